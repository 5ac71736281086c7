import { RuntimeLoader, useRive } from '@rive-app/react-canvas';
import { createElement } from 'react';
import { start } from './host';

function Cell() {
  const { stateMachine, autoBind } = benchSetup;
  const { RiveComponent } = useRive({ src: 'scene.riv', autoplay: true, stateMachine, autoBind });
  return createElement(RiveComponent, { className: 'cell' });
}

RuntimeLoader.setWasmUrl('rive.wasm');
RuntimeLoader.setWasmFallbackUrl(null);
start(Cell);
