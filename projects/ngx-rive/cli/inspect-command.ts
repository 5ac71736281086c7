import { DEFAULT_MAX_BYTES } from '../core/files/download';
import { readAtMost } from './file-system';
import { judgeBuilds } from './judge-builds';
import { loadRuntime } from './load-runtime';
import { printTree } from './print-tree';
import { parseContents } from './read-contents';

/** Runs `ngx-rive inspect`, and gives what to print. */
export async function inspectCommand(
  path: string,
  { json, maxFileBytes = DEFAULT_MAX_BYTES }: { json?: boolean; maxFileBytes?: number },
): Promise<string> {
  const runtime = await loadRuntime();
  const bytes = readAtMost(path, maxFileBytes);
  const report = { ...(await parseContents(runtime, bytes, path)), ...judgeBuilds(bytes) };
  return `${json ? JSON.stringify(report, null, 2) : printTree(path, report)}\n`;
}
