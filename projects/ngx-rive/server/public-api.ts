// Draws pictures in Node. The engine runs in threads, whose script is `thread/main.ts`.

/// <reference types="node" />

export { type NgxRiveServerOptions, provideRiveServer } from './provide-rive-server';
export { NgxRiveRenderError, type NgxRiveRenderErrorCode } from './render-error';
export type { NgxRivePicture, NgxRiveRenderOptions } from './render-options';
export {
  createRiveRenderer,
  type NgxRiveRenderer,
  type NgxRiveRendererOptions,
  renderRive,
} from './renderer';
