import { readObjects } from 'ngx-rive/format';

const SOUND = 'has sounds, which a worker cannot play';
const KEYS = 'takes the focus, keys or a gamepad, which a worker cannot hear';
const WHEEL = 'scrolls, and only the main thread can keep the wheel from scrolling the page too';

/** The types of object that do not work in a worker. */
const NEEDS = new Map<number, string>([
  [/* AudioAsset */ 406, SOUND],
  [/* ScrollConstraint */ 521, WHEEL],
  [/* TextInput */ 569, KEYS],
  [/* FocusData */ 653, KEYS],
  [/* ListenerInputTypeKeyboard */ 665, KEYS],
  [/* ListenerInputTypeGamepad */ 973, KEYS],
]);

/** What a file does that needs the main thread, as the rest of a sentence about it. It never throws. */
export function needOfPage(bytes: Uint8Array): string | undefined {
  try {
    for (const { type } of readObjects(bytes)) {
      if (NEEDS.has(type)) {
        return NEEDS.get(type);
      }
    }
  } catch {
    // The parser says what is wrong with the file, or reads more of it than this can.
  }
  return undefined;
}
