// What it takes to host a stage, on a page, in a worker or in Node.

export type * from './any-stage';
export { Audience, audienceOf, type LiveArtboard, type PartsFollower } from './audience';
export * from './following';
export { PlainHost } from './plain-host';
export * from './pointer';
export { runtimeTooOld, shortestDecimal } from './runtime-limits';
export * from './sizes';
export { StartQueue, yieldToPage } from './start-queue';
