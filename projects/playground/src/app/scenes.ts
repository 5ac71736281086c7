/** One of the playground's own Rive files. */
export interface Scene {
  readonly name: string;
  readonly url: string;
}

/** The files that `npm run scenes` writes. */
export const scenes: readonly Scene[] = [
  'dashboard',
  'character',
  'rating',
  'todo',
  'photo-card',
  'forecast',
  'calculator',
  'parallax',
  'flower',
  'greeting',
].map((name) => ({ name, url: `scenes/${name}.riv` }));
