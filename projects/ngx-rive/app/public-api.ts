// What the tags and the code that loads later both need of an Angular app.

export { AppHost, injectEffects } from './app-host';
export { keepAppRatio } from './app-ratio';
export { Attempts } from './attempts';
export { addServerRule, CanvasStyles, sizingOf, styledBox } from './canvas-styles';
export { NGX_RIVE_CONFIG } from './config-token';
export * from './injection';
export { Log } from './log';
export * from './runtime';
export * from './visitor';
