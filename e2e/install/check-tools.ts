import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type App, readFile } from './create-app';
import { npx } from './shell';

const EDITED = ['package.json', 'angular.json', 'ngx-rive.json', 'src/app/app.config.ts'];

/** Runs `ng add` twice. The build and the browser show later that its edits work. */
export async function checkNgAdd(app: App): Promise<void> {
  const ngAdd = async () => {
    const output = await npx(app, 'ng', 'add', 'ngx-rive', '--skip-confirmation');
    return { output, files: EDITED.map((path) => readFile(app, path)) };
  };
  // Without the package in place, `ng add` would take an unrelated one from the registry.
  assert.match(readFile(app, 'node_modules/ngx-rive/package.json'), /"schematics"/);

  const first = await ngAdd();
  const { dependencies } = JSON.parse(readFile(app, 'package.json'));
  assert.equal(dependencies['@rive-app/canvas'], app.oldRuntime ?? '^2.37.0');
  assert.match(readFile(app, 'src/app/app.config.ts'), /provideRive\(/);

  const second = await ngAdd();
  assert.deepEqual(second.files, first.files);
  assert.doesNotMatch(second.output, /UPDATE|CREATE/);
}

/** Adds the worker. The browser shows later that a canvas draws there. */
export async function checkWorkerSchematic(app: App): Promise<void> {
  const output = await npx(app, 'ng', 'generate', 'ngx-rive:worker');
  assert.match(output, /CREATE src\/app\/rive\.worker\.ts[^]*UPDATE src\/app\/app\.config\.ts/);
}

/** Writes the app's types and manifest by the config that `ng add` gave it, and tries the other commands. */
export async function checkCli(app: App): Promise<void> {
  const sync = (...more: string[]) => npx(app, 'ngx-rive', 'sync', ...more);

  await assert.rejects(sync('--check'), /ended with 1:[^]*rive-types\.ts is missing/);
  await sync();
  await sync('--check');
  assert.match(readFile(app, JSON.parse(readFile(app, 'ngx-rive.json')).$schema), /"originals"/);
  assert.match(await npx(app, 'ngx-rive', 'posters', 'public/lamp.riv'), /lamp\.poster\.svg/);
  // It comes only now, since the command refuses a folder with such a file in it.
  writeFileSync(join(app.folder, 'public/page.riv'), '<!doctype html>');
  assert.match(
    await npx(app, 'ngx-rive', 'inspect', 'public/lamp.riv'),
    /bulb: viewModel \(Bulb\)/,
  );
}
