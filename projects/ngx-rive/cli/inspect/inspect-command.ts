import { parseArgs } from 'node:util';
import { readAtMost } from '../file-system';
import { reportOn } from './inspect-report';
import { listContents } from '../thread/list-contents';
import { printTree } from './print-tree';
import { type FileLimits, onePath, readLimits, SHARED_OPTIONS } from '../shared-arguments';

/** The options of `ngx-rive inspect`. */
interface InspectOptions extends FileLimits {
  readonly json?: boolean;
}

/** Reads the arguments of `ngx-rive inspect`. Throws if they make no sense. */
export function parseInspect(args: string[]): [path: string, options: InspectOptions] {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...SHARED_OPTIONS, json: { type: 'boolean' } },
  });
  const path = onePath(positionals);
  return [path, { json: values.json, ...readLimits(values) }];
}

/** Runs `ngx-rive inspect`, and gives what to print. */
export async function inspectCommand(
  path: string,
  { json, maxFileBytes, timeout }: InspectOptions,
): Promise<string> {
  const bytes = readAtMost(path, maxFileBytes);
  const report = reportOn(bytes, await listContents(bytes, path, timeout));
  return `${json ? JSON.stringify(report, null, 2) : printTree(path, report)}\n`;
}
