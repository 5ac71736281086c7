// The shoal on the bare runtime: a canvas and an instance for each, moved by a CSS transform.
import { Rive, RiveFile, RuntimeLoader } from '@rive-app/canvas';
import { placeOf, shoal } from '../shoal';

RuntimeLoader.setWasmUrl('rive.wasm');
RuntimeLoader.setWasmFallbackUrl(null);

const { count, stateMachine, autoBind } = benchSetup;
const { size } = shoal;
const canvases = Array.from({ length: count }, () => {
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  canvas.style.cssText = `position: fixed; margin: ${-size / 2}px; width: ${size}px; height: ${size}px`;
  return canvas;
});
document.querySelector('bench-root').append(...canvases);

function move(now) {
  canvases.forEach((canvas, index) => {
    const { x, y } = placeOf(index, now);
    canvas.style.transform = `translate(${x}px, ${y}px)`;
  });
  requestAnimationFrame(move);
}
move(0);

const riveFile = new RiveFile({ src: 'scene.riv' });
riveFile.init().then(() => {
  for (const canvas of canvases) {
    new Rive({ canvas, riveFile, stateMachine, autoBind, autoplay: true });
  }
});
