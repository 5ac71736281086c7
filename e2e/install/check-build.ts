import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type App, editFile, readFile } from './create-app';
import { npx } from './shell';

export const BROWSER_FOLDER = 'dist/demo/browser';

/** Only the runtime's script has this text. */
const RUNTIME_MARK = 'Could not load Rive WASM file from';

/** The path that an app is served under. */
export const baseHref = (app: App) => (app.ssr ? '/' : '/shop/');

/** Builds for production, and checks that Rive's runtime is in a lazy chunk only. */
export async function checkBuild(app: App): Promise<void> {
  if (app.oldRuntime) {
    // What is wrong with a property is logged only in development mode, or with `debug`.
    editFile(app, 'src/app/app.config.ts', (text) => text.replace('wasmUrl', 'debug: true, $&'));
  }
  const output = await npx(app, 'ng', 'build', '--base-href', baseHref(app));
  assert.doesNotMatch(output, /warning|error/i);

  const read = (name: string) => readFile(app, join(BROWSER_FOLDER, name));
  const names = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, it]) => it);
  const initial = new Set(names(read('index.html'), /(?:src|href)="([^"]+\.js)"/g));
  for (const script of initial) {
    names(read(script), /(?:from|import) ?"\.\/([^"]+\.js)"/g).forEach((it) => initial.add(it));
  }
  const withRuntime = readdirSync(join(app.folder, BROWSER_FOLDER)).filter(
    (name) => name.endsWith('.js') && read(name).includes(RUNTIME_MARK),
  );

  assert.ok(
    [...initial].some((script) => read(script).includes('ngxRivePlaceholder')),
    'The component is in the initial bundle',
  );
  assert.equal(withRuntime.length, 2, "One chunk holds the page's runtime, and one the worker's");
  assert.ok(!withRuntime.some((it) => initial.has(it)), 'The runtime is not in the initial bundle');
  if (app.ssr) {
    assert.match(read('rooms/hall/index.html'), /<canvas[^]*Warming up/);
  }
}
