import assert from 'node:assert/strict';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from './create-app';
import { npx } from './shell';

/** What jest-preset-angular asks of any zoneless app. Nothing in it is for ngx-rive. */
const JEST_SETUP = {
  'jest.config.json': JSON.stringify({
    preset: 'jest-preset-angular',
    setupFilesAfterEnv: ['<rootDir>/setup-jest.ts'],
  }),
  'setup-jest.ts': `
    import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';
    setupZonelessTestEnv();`,
  'tsconfig.spec.json': JSON.stringify({
    extends: './tsconfig.json',
    compilerOptions: { module: 'commonjs', moduleResolution: 'node10', types: ['jest'] },
    include: ['src/**/*.spec.ts'],
  }),
};

/** Runs a user's component tests with the app's own `ng test`, which is Vitest. */
export async function checkNgTest(app: App): Promise<void> {
  rmSync(join(app.folder, 'src/app/app.spec.ts'));
  cpSync(join(__dirname, 'fixture/tests'), join(app.folder, 'src/app'), { recursive: true });

  assert.match(await npx(app, 'ng', 'test', '--watch=false'), /Tests +2 passed \(2\)/);
}

/** Moves the app to Jest and runs the same tests. */
export async function checkJest(app: App): Promise<void> {
  for (const [name, text] of Object.entries(JEST_SETUP)) {
    writeFileSync(join(app.folder, name), text);
  }

  assert.match(await npx(app, 'jest', '--no-cache'), /Tests: +2 passed, 2 total/);
}
