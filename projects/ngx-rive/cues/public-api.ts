export type { NgxRiveCueClock } from './clock';
export type { NgxRiveCue } from './cue';
export type { NgxRiveCueMap, NgxRiveCuesParams, NgxRiveCueTarget } from './params';
export { NgxRiveCueError } from './parsing/cue-error';
export { parseCues, type ParseCuesOptions } from './parsing/parse-cues';
export { riveCues, type NgxRiveCues } from './rive-cues';

// For ngx-rive/voice only.
export { mapValue as ɵmapValue } from './map-value';
export { writerFor as ɵwriterFor } from './target-writer';
export { Timeline as ɵTimeline } from './timeline';
