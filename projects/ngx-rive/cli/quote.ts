/** Spells out the characters that could end a line, steer a terminal or reorder text unseen. */
export function escapeInvisible(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Any text as a TypeScript string literal. */
export function quote(text: string): string {
  return `'${escapeInvisible(text.replace(/['\\]/g, '\\$&'))}'`;
}

/** Any text as a doc comment, which it can neither end nor add a tag to. */
export function docComment(text: string): string {
  return `/** ${escapeInvisible(text).replaceAll('*/', '*\\/').replaceAll('@', '\\u0040')} */`;
}
