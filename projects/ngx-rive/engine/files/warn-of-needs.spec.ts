import * as angular from '@angular/core';
import { readFileSync } from 'node:fs';
import { featureFiles } from '../../test-support/feature-files';
import { setUp } from '../../test-support/mount';

jest.mock('@angular/core', () => ({
  ...jest.requireActual('@angular/core'),
  isDevMode: jest.fn(),
}));

const files = Object.fromEntries(
  Object.entries(featureFiles).map(([name, { bytes }]) => [`/${name}.riv`, bytes]),
);

function setUpWith(build: string, { isDevMode = true } = {}) {
  jest.mocked(angular.isDevMode).mockReturnValue(isDevMode);
  jest.spyOn(console, 'log').mockImplementation(() => undefined);
  return setUp({
    files,
    runtime: () => import(`@rive-app/${build}`),
    wasmBinary: Uint8Array.from(readFileSync(`node_modules/@rive-app/${build}/rive.wasm`)),
  });
}

describe('a file that needs what the loaded build lacks', () => {
  it('plays on, with one warning that names the feature and the cure', async () => {
    const { show, logged } = setUpWith('canvas-lite');

    const views = [await show({ src: '/text.riv' }), await show({ src: '/text.riv' })];

    expect(views.map(({ component }) => [component.status(), component.error()])).toEqual([
      ['success', null],
      ['success', null],
    ]);
    expect(logged.warn).toEqual([
      expect.stringMatching(
        /^\[ngx-rive: renderer\] .*text\.riv uses text, which @rive-app\/canvas-lite@[\d.]+ leaves out\. Switch builds with "ng add ngx-rive --runtime canvas"\.$/,
      ),
    ]);
  });

  it('is sent to the smallest build that has all that it needs', async () => {
    const { show, logged } = setUpWith('canvas-lite');

    await show({ src: '/shader.riv' });

    expect(logged.warn).toEqual([expect.stringMatching(/uses shaders, .*--runtime webgl2"/)]);
  });

  it('is told to upgrade a canvas build that predates feathering', async () => {
    const { show, logged } = setUpWith('canvas');
    await show({ src: '/shapes.riv' });
    const native = await (await import('@rive-app/canvas')).RuntimeLoader.awaitInstance();
    const paints = Object.getOwnPropertyDescriptor(native, 'makeWebGL2Paint')!;
    Reflect.deleteProperty(native, 'makeWebGL2Paint');

    await show({ src: '/feather.riv' }).finally(() =>
      Object.defineProperty(native, 'makeWebGL2Paint', paints),
    );

    expect(logged.warn).toEqual([
      expect.stringMatching(/runtime-too-old.* uses feathering, .*@rive-app\/canvas@latest/),
    ]);
  });

  it('says nothing in production', async () => {
    const { show, logged } = setUpWith('canvas-lite', { isDevMode: false });

    await show({ src: '/text.riv' });

    expect(logged.warn).toEqual([]);
  });
});

it.each([
  ['canvas-lite', 'shapes'],
  ['canvas', 'text'],
  ['canvas', 'feather'],
])('%s plays "%s" with no warning', async (build, name) => {
  const { show, logged } = setUpWith(build);

  await show({ src: `/${name}.riv` });

  expect(logged.warn).toEqual([]);
});
