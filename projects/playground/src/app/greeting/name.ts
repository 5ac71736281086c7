/** The name to greet, from whatever a URL's query holds. */
export function readName(given: unknown): string {
  const name = typeof given === 'string' ? given.replace(/\s+/g, ' ').trim() : '';
  return [...name].slice(0, 40).join('') || 'friend';
}
