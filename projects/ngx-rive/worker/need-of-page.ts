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

/** The types `ScriptAsset` and `ScriptModuleAsset`. */
const SCRIPTS = [529, 1071];

/** The runtime calls a script's handlers by name, so its compiled code holds those that it has. */
const HANDLERS = new Map<RegExp, string>([
  [/gamepad(Event|Connected|Disconnected)/, KEYS],
  [/pointerScroll/, WHEEL],
]);

/** What a file does that needs the main thread, as the rest of a sentence about it. It never throws. */
export function needOfPage(bytes: Uint8Array): string | undefined {
  let hasScripts = false;
  try {
    for (const { type } of readObjects(bytes)) {
      if (NEEDS.has(type)) {
        return NEEDS.get(type);
      }
      hasScripts ||= SCRIPTS.includes(type);
    }
  } catch {
    // The parser says what is wrong with the file, or reads more of it than this can.
  }
  const text = hasScripts ? new TextDecoder().decode(bytes) : '';
  return [...HANDLERS].find(([names]) => names.test(text))?.[1];
}
