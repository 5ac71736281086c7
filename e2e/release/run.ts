// `npm run test:release`: checks that what worked with each release works with dist/ngx-rive.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { files } from './files';

const root = join(__dirname, '../..');
const build = join(root, 'dist/ngx-rive');

/** Each type file in recorded/, with the arguments that it was written for. */
const TYPES = {
  'shop.ts': ['art/shop.riv'],
  'awkward.ts': ['art/2 odd names.riv'],
  'two-files.ts': ['art/plain.riv', 'art/dark/ui.riv'],
  'folder.ts': ['art'],
  'root.ts': ['art', '--root', 'art'],
};

/** Each picture in recorded/, with the arguments of `render` that it was drawn for. */
const PICTURES = {
  'badge.svg': ['scenes/badge.riv'],
  'badge-later.svg': ['scenes/badge.riv', '--time', '0.25', '--values', '{"tint":"#3fdcb0"}'],
  'badge-wide.svg': ['scenes/badge.riv', '--width', '90', '--height', '30', '--fit', 'cover'],
};

/** Each output of `inspect --json` in recorded/, with the file that it describes. */
const INSPECTIONS = {
  'shop.json': 'art/shop.riv',
  'awkward.json': 'art/2 odd names.riv',
  'plain.json': 'art/plain.riv',
};

/** Fills a folder as a user's project, with the package where its `exports` decide every import. */
function createProject(project: string): void {
  cpSync(build, join(project, 'node_modules/ngx-rive'), { recursive: true });
  for (const folder of ['program', 'recorded']) {
    cpSync(join(__dirname, folder), join(project, folder), { recursive: true });
  }
  // Without a manifest of its own, the project would take `ngx-rive` to mean the checkout.
  for (const [path, contents] of Object.entries({ ...files, 'package.json': '{}' })) {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), contents);
  }
}

/** Runs a script in the project and gives what it printed. Throws if it fails. */
function node(project: string, script: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [script, ...args], {
    cwd: project,
    encoding: 'utf8',
  });
  if (status !== 0) throw error ?? new Error(`${stdout}${stderr}`.trim());
  return stdout;
}

/** The script behind a package's command. */
function bin(folder: string, command: string): string {
  return join(folder, JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).bin[command]);
}

/** Says where `now` lacks or changes what `before` has. Only objects may gain something. */
function losses(before: unknown, now: unknown, path: string): string[] {
  const comparable = Array.isArray(before)
    ? Array.isArray(now) && now.length === before.length
    : isObject(before) && isObject(now) && !Array.isArray(now);
  if (comparable) {
    return Object.entries(before as object).flatMap(([key, value]) =>
      losses(value, (now as Record<string, unknown>)[key], `${path}.${key}`),
    );
  }
  return before === now ? [] : [`${path} was ${JSON.stringify(before)}, is ${JSON.stringify(now)}`];
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function runChecks(project: string): void {
  const counts = { passed: 0, failed: 0 };
  const check = (name: string, body: () => void): void => {
    try {
      body();
      counts.passed++;
      console.log(`ok     ${name}`);
    } catch (error) {
      counts.failed++;
      console.log(`FAILED ${name}\n${(error as Error).message}\n`);
    }
  };
  const ngc = bin(join(root, 'node_modules/@angular/compiler-cli'), 'ngc');
  const cli = bin(join(project, 'node_modules/ngx-rive'), 'ngx-rive');

  check('the program compiles', () => node(project, ngc, '--project', 'program/tsconfig.json'));

  for (const [name, inputs] of Object.entries(TYPES)) {
    check(`types --check accepts ${name}`, () =>
      node(project, cli, 'types', ...inputs, '--out', `recorded/${name}`, '--check'),
    );
  }

  for (const [name, args] of Object.entries(PICTURES)) {
    check(`render --check accepts ${name}`, () =>
      node(project, cli, 'render', ...args, '--out', `recorded/${name}`, '--check'),
    );
  }

  check('posters --check accepts badge.poster.svg', () => {
    cpSync(join(project, 'recorded/badge.poster.svg'), join(project, 'scenes/badge.poster.svg'));
    node(project, cli, 'posters', 'scenes/badge.riv', '--check');
  });

  for (const [name, input] of Object.entries(INSPECTIONS)) {
    check(`inspect --json gives all of ${name}`, () => {
      const before: unknown = JSON.parse(readFileSync(join(project, 'recorded', name), 'utf8'));
      const lost = losses(before, JSON.parse(node(project, cli, 'inspect', input, '--json')), '$');
      if (lost.length > 0) throw new Error(lost.join('\n'));
    });
  }

  console.log(`release: ${counts.passed} passed, ${counts.failed} failed`);
  process.exitCode = counts.failed > 0 ? 1 : 0;
}

if (!existsSync(join(build, 'types'))) {
  console.error('There is no build to check. Run `npm run build:lib` first.');
  process.exit(1);
}

// The project is inside the checkout, where it finds Angular and the runtime.
mkdirSync(join(root, 'tmp'), { recursive: true });
const project = mkdtempSync(join(root, 'tmp/release-'));
try {
  createProject(project);
  runChecks(project);
} finally {
  rmSync(project, { recursive: true });
}
