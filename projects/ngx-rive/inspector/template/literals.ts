/** What a template expression can spell out. An object is a map, which takes any key. */
export type Literal =
  string | number | boolean | null | readonly Literal[] | ReadonlyMap<string, Literal>;

const MAX_INLINE_LENGTH = 56;

/** An input as an attribute where that is safe, and as a binding where it is not. */
export function attribute(name: string, value: Literal): string {
  const isPlain = typeof value === 'string' && /^[\p{L}\p{N} _.,:/?=%()+#@-]+$/u.test(value);
  return isPlain ? `${name}="${value}"` : `[${name}]="${expression(value)}"`;
}

/** An expression to put in a double-quoted attribute. */
export function expression(value: Literal): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return enclose('[', value.map(expression), ']', '');

  const entries = [...(value as ReadonlyMap<string, Literal>)].map(
    ([key, member]) => `${/^[a-z_]\w*$/i.test(key) ? key : quote(key)}: ${expression(member)}`,
  );
  return enclose('{', entries, '}', entries.length ? ' ' : '');
}

/** Moves each line of `text` right by one level. */
export function indent(text: string): string {
  return text.replace(/^/gm, '  ');
}

function enclose(open: string, parts: string[], close: string, padding: string): string {
  const inline = parts.join(', ');
  return inline.length <= MAX_INLINE_LENGTH && !inline.includes('\n')
    ? open + padding + inline + padding + close
    : `${open}\n${indent(parts.join(',\n'))}\n${close}`;
}

/**
 * Escapes for the expression, and then for HTML. No backslash, backtick or `${` is left, so the
 * result means the same in an .html file and in a component's inline template.
 */
function quote(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  // Not `\'`, after which Angular takes a `//` for the start of a comment.
  const escaped = text.replace(/['\\\p{Cc}\p{Cs}\p{Co}\p{Zl}\p{Zp}]/gu, (character) =>
    character === "'" && mark === '"' ? character : escapeCharacter(character),
  );
  return `${mark}${escaped}${mark}`.replace(
    /["&\\`]|\$(?=\{)|\{(?=\{)/g,
    (character) => ({ '"': '&quot;', '&': '&amp;' })[character] ?? `&#${character.charCodeAt(0)};`,
  );
}

function escapeCharacter(character: string): string {
  if (character === '\n') return '\\n';
  // Without the `u` flag, each half of a surrogate pair is matched by itself.
  return character.replace(
    /./gs,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
