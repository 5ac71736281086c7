import { type DecodedFont, type NativeRuntime, onAbort } from 'ngx-rive/common';
import type { Runtime } from './members';

/**
 * Gives the font to try for a letter that the text's own lacks, or none.
 * @param tries How many have been tried for it already.
 */
export type FontFinder = (
  letter: number,
  tries: number,
  weight: number,
  languages: readonly string[],
) => DecodedFont | null | undefined;

// One WASM module has one finder, whatever the number of apps that use it.
const finders = new WeakMap<NativeRuntime, FontFinder>();

/**
 * Has the runtime ask `find` until `life` aborts. The public `RiveFont` does not tell how many fonts
 * were tried, and so not whether any had the letter.
 * @param hasFonts Without any, it yields to a callback of the app's, and to another app's fonts.
 */
export function findFontsWith(
  { module, native, guard }: Runtime,
  find: FontFinder,
  hasFonts: boolean,
  life: AbortSignal,
): void {
  const { RiveFont } = module;
  const appHasOwn = (): boolean =>
    !guard.has(RiveFont, '_fallbackFontCallback') ||
    !!Reflect.get(RiveFont, '_fallbackFontCallback');
  // A build with no text has no such function.
  if (!('setFallbackFontCb' in native) || ((appHasOwn() || finders.has(native)) && !hasFonts)) {
    return;
  }
  finders.set(native, find);
  native.setFallbackFontCallback(
    (letter, tries, weight, languages = []) =>
      find(letter, tries, weight, languages)?.nativeFont?.ptr() ?? null,
  );
  onAbort(life, () => {
    if (finders.get(native) === find) {
      finders.delete(native);
      if (!appHasOwn()) {
        native.setFallbackFontCallback(null as never);
      }
    }
  });
}

/** Whether `reshapeText` works. */
export function canReshapeText({ module: { RuntimeLoader }, guard }: Runtime): boolean {
  return 'setSystemLanguages' in RuntimeLoader && guard.has(RuntimeLoader, 'applySystemLanguages');
}

/** Has all text choose its fonts anew on its next frame. Nothing does that but a change of language. */
export function reshapeText(runtime: Runtime): void {
  if (canReshapeText(runtime)) {
    // The tag for "no language", and then the true ones again.
    runtime.native.setSystemLanguages(['zxx']);
    (
      runtime.module.RuntimeLoader as unknown as { applySystemLanguages(): void }
    ).applySystemLanguages();
  }
}
