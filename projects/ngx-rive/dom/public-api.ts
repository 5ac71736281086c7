// The engine's host on a page: a canvas's life cycle, file, size, visibility, pointer, theme and mirrors.

export { DomPage } from './dom-page';
export { areaOf, boxesOf, ownTransform } from './element-boxes';
export { LifeCycle, type Prelude } from './life-cycle';
export type { PointerListener } from './page-pointer';
export * from './parse-cache';
export { CopySurface, Reflection, smoothingAt } from './reflection';
export { NearnessObserver, Poller } from './visibility';
