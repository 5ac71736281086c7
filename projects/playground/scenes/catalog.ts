import type { Fonts } from './fonts';
import type { Children } from './writer';

/** Every scene, by the name of its file. */
export const catalog: Record<string, (fonts: Fonts) => Children> = {};
