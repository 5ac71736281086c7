export type { NgxRiveCueClock } from './clock';
export type { NgxRiveCue } from './cue';
export type { NgxRiveCueMap, NgxRiveCuesParams, NgxRiveCueTarget } from './params';
export { NgxRiveCueError } from './parsing/cue-error';
export { parseCues, type ParseCuesOptions } from './parsing/parse-cues';
export { riveCues, type NgxRiveCues } from './rive-cues';
