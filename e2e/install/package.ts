import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npx, run } from './shell';

/** The repository's root. */
export const checkout = { folder: join(__dirname, '../..') };

/** Packs dist/ngx-rive into `folder`, and gives the tarball's path. */
export async function packTarball(folder: string): Promise<string> {
  const built = join(checkout.folder, 'dist/ngx-rive');
  return join(folder, (await run({ folder }, 'npm', 'pack', '--silent', built)).trim());
}

/** Commits the working tree, as it is now, to a new repository, and gives its git URL. */
export async function publishToGit(folder: string): Promise<string> {
  const listed = await run(checkout, 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const path of listed.split('\0').filter(Boolean)) {
    if (existsSync(join(checkout.folder, path))) {
      cpSync(join(checkout.folder, path), join(folder, path));
    }
  }
  const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'];
  const git = (...args: string[]) =>
    run({ folder }, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--message', 'Snapshot');
  return `git+${pathToFileURL(folder)}`;
}

/** Runs publint on a tarball or an installed package, with warnings as errors. */
export async function lintPackage(path: string): Promise<void> {
  await npx(
    checkout,
    'publint',
    path,
    '--strict',
    ...(path.endsWith('.tgz') ? [] : ['--pack=false']),
  );
}

/** Checks that an installed package has the licence, and all that its README and llms.txt link to. */
export function checkPapers(installed: string): void {
  for (const index of ['README.md', 'llms.txt']) {
    const text = readFileSync(join(installed, index), 'utf8');
    const links = text.match(/(?<=\]\()(?!\w+:)[^)#]+/g) ?? [];
    const missing = links.filter((link) => !existsSync(join(installed, link)));
    assert.match(text, /\]\(docs\/api\.md\)/);
    assert.deepEqual(missing, [], `${index} links to files that are not installed`);
  }
  assert.match(readFileSync(join(installed, 'LICENSE'), 'utf8'), /MIT License/);
}

/** Checks that a git install, which uses the root manifest, promises what the tarball does. */
export function checkManifestsAgree(): void {
  const [root, library] = ['.', 'projects/ngx-rive'].map((folder) => {
    const manifest = JSON.parse(
      readFileSync(join(checkout.folder, folder, 'package.json'), 'utf8'),
    );
    const { name, version, license, sideEffects, dependencies, peerDependencies } = manifest;
    return { name, version, license, sideEffects, dependencies, peerDependencies };
  });
  assert.deepEqual(root, library);
}
