// The engine's host on a page: a canvas's life cycle, file, size, visibility, pointer, theme and mirrors.

export { DomPage } from './dom-page';
export { areaOf, boxesOf, ownTransform } from './element-boxes';
export { LifeCycle, type Prelude } from './life-cycle';
export { NearnessObserver } from './nearness';
export type { PointerListener } from './page-pointer';
export * from './parse-cache';
export { Poller } from './poller';
export { CopySurface, Reflection, smoothingAt } from './reflection';
