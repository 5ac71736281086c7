import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';

export const repository = join(__dirname, '../../../..');

/** Files made in the Rive editor. They are not part of the repository. */
export const samples = join(repository, '../shared/riv');

/** `describe`, or a skip that says why, where the editor's files are absent. */
export function describeWithSamples(name: string, body: () => void): void {
  if (existsSync(samples)) {
    describe(name, body);
  } else {
    process.stderr.write(`Skipped "${name}": ../shared/riv is absent.\n`);
    describe.skip(name, body);
  }
}

/** Builds the CLI for a spec file, and gives each test an empty folder to run it in. */
export function useSandbox() {
  let root: string;
  let folder: string;

  beforeAll(() => {
    // Inside the checkout, where the runtime is installed.
    mkdirSync(join(repository, 'tmp'), { recursive: true });
    root = mkdtempSync(join(repository, 'tmp/cli-'));
    buildSync({
      entryPoints: [join(__dirname, '../main.ts')],
      outdir: root,
      outExtension: { '.js': '.mjs' },
      bundle: true,
      format: 'esm',
      platform: 'node',
    });
  });
  beforeEach(() => (folder = mkdtempSync(join(root, 'project-'))));
  afterAll(() => rmSync(root, { recursive: true }));

  const path = (name: string) => join(folder, name);
  const spawn = (cli: string, args: string[], cwd = folder) => {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [join(cli, 'main.mjs'), ...args],
      {
        cwd,
        encoding: 'utf8',
      },
    );
    return { status, stdout, stderr };
  };
  return {
    path,
    script: () => join(root, 'main.mjs'),
    /** Runs it in a project that has these packages alone. Give whole paths. */
    runWithOnly(packages: string[], ...args: string[]) {
      const project = mkdtempSync(join(tmpdir(), 'ngx-rive-cli-'));
      try {
        for (const name of readdirSync(root).filter((each) => each.endsWith('.mjs'))) {
          copyFileSync(join(root, name), join(project, name));
        }
        for (const name of packages) {
          const link = join(project, 'node_modules', name);
          mkdirSync(dirname(link), { recursive: true });
          symlinkSync(join(repository, 'node_modules', name), link, 'junction');
        }
        return spawn(project, args, project);
      } finally {
        rmSync(project, { recursive: true });
      }
    },
    read: (name: string) => readFileSync(path(name), 'utf8'),
    write(name: string, contents: string | Uint8Array) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), contents);
    },
    run: (...args: string[]) => spawn(root, args),
  };
}
