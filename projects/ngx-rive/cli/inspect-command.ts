import { parseArgs } from 'node:util';
import { loadRuntime, readContents } from '../server/public-api';
import { readAtMost } from './file-system';
import { judgeBuilds } from './judge-builds';
import { printTree } from './print-tree';
import { onePath, readLimit, SHARED_OPTIONS } from './shared-arguments';

/** The options of `ngx-rive inspect`. */
interface InspectOptions {
  readonly json?: boolean;
  readonly maxFileBytes: number;
}

/** Reads the arguments of `ngx-rive inspect`. Throws if they make no sense. */
export function parseInspect(args: string[]): [path: string, options: InspectOptions] {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...SHARED_OPTIONS, json: { type: 'boolean' } },
  });
  const path = onePath(positionals);
  return [path, { json: values.json, maxFileBytes: readLimit(values['max-file-bytes']) }];
}

/** Runs `ngx-rive inspect`, and gives what to print. */
export async function inspectCommand(
  path: string,
  { json, maxFileBytes }: InspectOptions,
): Promise<string> {
  const runtime = await loadRuntime();
  const bytes = readAtMost(path, maxFileBytes);
  const report = { ...(await readContents(runtime, bytes, path)), ...judgeBuilds(bytes) };
  return `${json ? JSON.stringify(report, null, 2) : printTree(path, report)}\n`;
}
