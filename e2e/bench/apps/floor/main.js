// The least that a page can do: the bare runtime, one shared file, and settling.
import { Rive, RiveFile, RuntimeLoader } from '@rive-app/canvas';

RuntimeLoader.setWasmUrl('rive.wasm');
RuntimeLoader.setWasmFallbackUrl(null);

const { count, stateMachine, autoBind } = benchSetup;
const canvases = Array.from({ length: count }, () =>
  Object.assign(document.createElement('canvas'), { className: 'cell', width: 90, height: 70 }),
);
document.querySelector('bench-root').append(...canvases);

const riveFile = new RiveFile({ src: 'scene.riv' });
riveFile.init().then(() => {
  const [first] = canvases.map(
    (canvas) =>
      new Rive({ canvas, riveFile, stateMachine, autoBind, autoplay: true, enableSettling: true }),
  );

  window.describeScene = () => ({
    stateMachine: first.stateMachineNames[0],
    autoBind: first.viewModelCount > 0 && first.defaultViewModel() !== null,
  });

  window.watchNumber = (path, onChange) => {
    const property = first.viewModelInstance.number(path);
    property.on(onChange);
    return (value) => (property.value = value);
  };
});
