import type { Signal } from '@angular/core';
import type { Logger } from './host';
import type { Settings } from './settings';

/** A poster's URL, and perhaps that of an empty picture of its size, for an image that is not seen. */
export type PosterUrls = readonly (string | null | undefined)[];

/** What `provideRiveServer` provides. As a class it is its own token, and so needs no framework. */
export abstract class PosterServer {
  /** Keeps a tag's poster drawn for its settings, or for none. Needs the tag's injection context. */
  abstract follow(settings: () => Settings | null, log: Logger): Signal<PosterUrls>;
}

/** In a loop's URL, this fragment makes it stand still. */
export const STILL = '#still';
