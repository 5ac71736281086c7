export { NgxRiveControl } from './rive-control';
export type { NgxRiveRange } from './widget';
