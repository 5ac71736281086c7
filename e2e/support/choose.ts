/** The names that a comma-separated list picks, or all of them without one. */
export function choose<Name extends string>(
  option: string,
  list: string | undefined,
  names: readonly Name[],
): Name[] {
  const wanted = list?.split(',').filter(Boolean) ?? [];
  const unknown = wanted.find((name) => !names.includes(name as Name));
  if (unknown) throw new Error(`${option} names "${unknown}". Choose from: ${names.join(', ')}.`);
  return names.filter((name) => wanted.length === 0 || wanted.includes(name));
}
