/** A type that needs a name. */
export interface NameRequest {
  /** The name that it would like, in any characters. */
  readonly name: string;
  /** Words from its file's path to put in front when another file wants the name too, nearest last. */
  readonly qualifiers: readonly string[];
  readonly file: string;
}

/** Where Unicode still adds letters, which Node may know before the user's TypeScript does. */
const GROWING_BLOCKS =
  /[\u1ab0-\u1cff\u0880-\u08ff\u0c5c\u0cdc\ua720-\ua7ff\u{10000}-\u{10ffff}]/gu;

/**
 * Gives each request its own identifier.
 * @param kept Those that some already have, to which the others give way.
 */
export function chooseTypeNames<T extends NameRequest>(
  requests: readonly T[],
  kept: ReadonlyMap<T, string> = new Map(),
): Map<T, string> {
  const taken = new Set(kept.values());
  const claims = requests
    .filter((request) => !kept.has(request))
    .map((request) => ({
      request,
      name: pascalCase(request.name) || 'Unnamed',
      spare: [...request.qualifiers],
    }));

  // Every side of a clash gives way, so that a name never moves silently from one file to another.
  for (;;) {
    const clashing = claims.filter(
      ({ request, name, spare }) =>
        spare.length > 0 &&
        (taken.has(identifier(name, 1)) ||
          claims.some((other) => other.name === name && other.request.file !== request.file)),
    );
    if (clashing.length === 0) {
      break;
    }
    clashing.forEach((claim) => (claim.name = pascalCase(claim.spare.pop() ?? '') + claim.name));
  }

  const names = new Map(kept);
  for (const { request, name } of claims) {
    let use = 1;
    while (taken.has(identifier(name, use))) {
      use++;
    }
    taken.add(identifier(name, use));
    names.set(request, identifier(name, use));
  }
  return names;
}

function identifier(name: string, use: number): string {
  return `${/^\p{L}/u.test(name) ? '' : '_'}${name}${use > 1 ? `_${use}` : ''}`;
}

// The capital also keeps clear of TypeScript's reserved words, which are all in lower case.
function pascalCase(text: string): string {
  const words = text.normalize().match(/(?:(?=\p{ID_Continue})[\p{L}\p{M}\p{Nd}])+/gu) ?? [];
  const capitalised = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase()));
  return capitalised.join('').replace(GROWING_BLOCKS, '');
}
