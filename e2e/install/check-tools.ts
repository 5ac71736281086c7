import assert from 'node:assert/strict';
import { type App, readFile } from './create-app';
import { npx } from './shell';

const EDITED = ['package.json', 'angular.json', 'src/app/app.config.ts'];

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

/** Writes the types that the app is built with, and tries the other commands. */
export async function checkCli(app: App): Promise<void> {
  const types = ['ngx-rive', 'types', 'public/lamp.riv', '--out', 'src/app/rive-types.ts'];

  await assert.rejects(npx(app, ...types, '--check'), /ended with 1:[^]*does not exist/);
  await npx(app, ...types);
  await npx(app, ...types, '--check');
  assert.match(
    await npx(app, 'ngx-rive', 'inspect', 'public/lamp.riv'),
    /bulb: viewModel \(Bulb\)/,
  );
}
