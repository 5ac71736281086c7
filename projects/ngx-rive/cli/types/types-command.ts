import { dirname, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { readPartNames } from 'ngx-rive/format';
import { readAtMost, readExisting, replaceFile } from '../file-system';
import { listContents } from '../thread/list-contents';
import { predatesParts } from './print-files';
import { printTypes, type RiveSource } from './print-types';
import { findRiveFiles, forEachFile, isWithin, portablePath } from '../rive-files';
import { type FileLimits, readLimits, SHARED_OPTIONS, somePaths } from '../shared-arguments';

const LINES_SHOWN = 10;

/** The options of `ngx-rive types`. */
interface TypesOptions extends FileLimits {
  readonly out?: string;
  readonly check?: boolean;
  /** The folder that is served as the site's root. */
  readonly root?: string;
}

/** Reads the arguments of `ngx-rive types`. Throws if they make no sense. */
export function parseTypes(args: string[]): [inputs: string[], options: TypesOptions] {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...SHARED_OPTIONS,
      root: { type: 'string' },
      out: { type: 'string' },
      check: { type: 'boolean' },
    },
  });
  const inputs = somePaths(positionals);
  if (values.out !== undefined && !/\.[cm]?ts$/.test(values.out)) {
    throw new Error(`--out takes a .ts file, not "${values.out}".`);
  }
  if (values.check && !values.out) {
    throw new Error('--check needs --out, the file to compare with.');
  }
  return [inputs, { ...values, ...readLimits(values) }];
}

/** Runs `ngx-rive types`, and gives what to print. */
export async function typesCommand(
  inputs: readonly string[],
  options: TypesOptions,
): Promise<string> {
  const { out, check } = options;
  const sources = await readAll(findRiveFiles(inputs), options);
  if (!out) {
    return printTypes(sources);
  }

  // Git may check the file out with CRLF line ends.
  const existing = readExisting(out)?.toString().replaceAll('\r\n', '\n') ?? null;
  const types = printTypes(sources, { withParts: !(check && predatesParts(existing ?? '')) });
  if (existing === types) {
    return `${out} is up to date.\n`;
  }
  if (check) {
    const problem = existing === null ? 'does not exist.' : `is stale.${changes(existing, types)}`;
    throw new Error(`${out} ${problem}\nRun this command without --check to write it.`);
  }
  replaceFile(out, types);
  return `Wrote ${out}.\n`;
}

/** Reads every file, so that one run names all the bad ones. */
async function readAll(
  paths: readonly string[],
  { root, maxFileBytes, timeout }: TypesOptions,
): Promise<RiveSource[]> {
  const shared = commonFolder(paths.map((path) => resolve(path)));
  const sources: RiveSource[] = [];
  await forEachFile(paths, async (path) => {
    const label = portablePath(shared, path);
    const url = root === undefined ? undefined : urlOf(path, root);
    const bytes = readAtMost(path, maxFileBytes);
    const contents = await listContents(bytes, path, timeout);
    sources.push({ label, url, contents, parts: readPartNames(bytes) });
  });
  return sources;
}

function urlOf(path: string, root: string): string {
  const url = portablePath(root, path);
  if (!url || !isWithin(root, path)) {
    throw new Error(`${path} is not in the --root folder ${root}, so it has no URL.`);
  }
  return url;
}

function commonFolder(paths: readonly string[]): string {
  let folder = dirname(paths[0]);
  while (folder !== dirname(folder) && !paths.every((path) => path.startsWith(folder + sep))) {
    folder = dirname(folder);
  }
  return folder;
}

/** The first lines that only one of the two texts has. */
function changes(before: string, after: string): string {
  const only = (sign: string, text: string, other: string): string[] => {
    const others = new Set(other.split('\n'));
    return text
      .split('\n')
      .filter((line) => !others.has(line))
      .slice(0, LINES_SHOWN)
      .map((line) => `\n${sign} ${line.trim()}`);
  };
  return [...only('-', before, after), ...only('+', after, before)].join('');
}
