import { loadRuntime } from './load-runtime';
import { printTree } from './print-tree';
import { readContents } from './read-contents';

/** Runs `ngx-rive inspect`, and gives what to print. */
export async function inspectCommand(
  path: string,
  { json, maxFileBytes }: { json?: boolean; maxFileBytes?: number },
): Promise<string> {
  const contents = await readContents(await loadRuntime(), path, maxFileBytes);
  return `${json ? JSON.stringify(contents, null, 2) : printTree(path, contents)}\n`;
}
