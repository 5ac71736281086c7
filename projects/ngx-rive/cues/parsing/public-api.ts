// Reads files of cues. It needs no Angular, so the CLI can use it too.

export type { NgxRiveCue } from '../cue';
export { decodeBytes } from './decode';
export { parseCues } from './parse-cues';
