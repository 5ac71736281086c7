export type { NgxRiveCueClock } from './clock';
export type { NgxRiveCue } from './cue';
export type { NgxRiveCueMap, NgxRiveCuesParams, NgxRiveCueTarget } from './params';
export { NgxRiveCueError } from './parsing/cue-error';
export { parseCues, type ParseCuesOptions } from './parsing/parse-cues';
export { riveCues, type NgxRiveCues } from './rive-cues';

// For ngx-rive/voice and the CLI only.
export { mapValue as ɵmapValue } from './map-value';
export { decodeBytes as ɵdecodeBytes } from './parsing/decode';
export { writerFor as ɵwriterFor } from './target-writer';
