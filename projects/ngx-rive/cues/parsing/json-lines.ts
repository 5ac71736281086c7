// JSON.parse tells nothing of where a value stood, and each browser words its errors differently.
// So once something is known to be wrong, the text is walked again to find the line.

export type JsonPath = readonly (string | number)[];

const TOKEN =
  /[ \t\n]*("[^"\\\n\t]*(?:\\["\\/bfnrtu][^"\\\n\t]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|[^ \t\n])/gy;

/** The line on which the value at `path` starts. */
export function lineOfValue(json: string, path: JsonPath): number | null {
  return walk(json, (at) => at.length === path.length && at.every((key, i) => key === path[i]));
}

/** The line on which the text stops being JSON. */
export function lineOfSyntaxError(json: string): number | null {
  return walk(json, () => false);
}

/** The line of the first value that is `wanted`, or of the first token that is out of place. */
function walk(json: string, wanted: (path: JsonPath) => boolean): number | null {
  const lineAt = (offset: number): number => json.slice(0, offset).split('\n').length;
  /** An index for each open list and a key for each open object. */
  const path: (string | number)[] = [];
  let expected: 'value' | 'key' | 'colon' | 'comma' = 'value';
  let previous = '';
  let end = 0;

  for (const [spaced, token] of json.matchAll(TOKEN)) {
    end += spaced.length;
    const last = path.length - 1;
    const key = path[last];
    const [opener, closer] = typeof key === 'number' ? '[]' : '{}';

    if (last >= 0 && token === closer && (expected === 'comma' || previous === opener)) {
      path.pop();
      expected = 'comma';
    } else if (expected === 'comma' && token === ',' && last >= 0) {
      if (typeof key === 'number') path[last] = key + 1;
      expected = typeof key === 'number' ? 'value' : 'key';
    } else if (expected === 'key' && /^".*"$/.test(token)) {
      path[last] = token.slice(1, -1);
      expected = 'colon';
    } else if (expected === 'colon' && token === ':') {
      expected = 'value';
    } else if (expected === 'value' && (token.length > 1 || /[[{\d]/.test(token))) {
      if (wanted(path)) return lineAt(end);
      if (token === '[') path.push(0);
      else if (token === '{') path.push('');
      expected = token === '[' ? 'value' : token === '{' ? 'key' : 'comma';
    } else {
      return lineAt(end);
    }
    previous = token;
  }
  return path.length > 0 ? lineAt(end) : null;
}
