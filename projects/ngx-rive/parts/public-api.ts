export type { NgxRivePartValues } from './artboard-parts';
export type { NgxRivePart } from './rig';
export { NgxRiveAnchor } from './rive-anchor';
export { rivePart } from './rive-part';
export { NgxRiveParts } from './rive-parts';
