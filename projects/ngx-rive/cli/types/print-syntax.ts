import { quote } from '../quote';

/** An object type with one member a line. */
export function members<T extends { name: string }>(
  items: readonly T[],
  type: (item: T) => string,
): string {
  const key = (name: string): string => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name));
  const line = (item: T): string =>
    `  ${key(item.name)}: ${type(item).replaceAll('\n', '\n  ')};\n`;
  return `{\n${items.map(line).join('')}}`;
}

/** A union of string literals. */
export function union(names: readonly string[]): string {
  return [...new Set(names)].map(quote).join(' | ') || 'never';
}

/** Of several things with one name, the runtime finds the first. */
export function firstOfEachName<T extends { name: string }>(items: readonly T[]): T[] {
  return items.filter((item) => items.find(({ name }) => name === item.name) === item);
}
