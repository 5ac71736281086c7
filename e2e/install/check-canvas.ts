import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { peerDependencies } from '../../package.json';
import { framed } from '../../projects/ngx-rive/test-support/fixtures';
import { installInto } from './create-app';
import { checkout } from './package';
import { run } from './shell';

/** Has the oldest `@napi-rs/canvas` of the peer range shrink thin stripes, which must blend to one grey. */
export async function checkOldestCanvas(folder: string): Promise<void> {
  await installInto({ folder }, `@napi-rs/canvas@${peerDependencies['@napi-rs/canvas'].slice(1)}`);
  const stripes = new PNG({ width: 128, height: 128 });
  const isBlack = (at: number): boolean => at % 32 < 3;
  stripes.data.forEach((_, at) => (stripes.data[at] = isBlack(at) ? 0 : 255));
  writeFileSync(join(folder, 'stripes.riv'), framed(PNG.sync.write(stripes)));

  const cli = join(checkout.folder, 'dist/ngx-rive/cli/main.mjs');
  await run({ folder }, 'node', cli, 'render', 'stripes.riv', '--width=11', '--out=small.png');

  const { data } = PNG.sync.read(readFileSync(join(folder, 'small.png')));
  const reds = [...data].filter((_, at) => at % 4 === 0);
  const sevenEighthsWhite = 223;
  assert.deepEqual(
    reds.filter((red) => Math.abs(red - sevenEighthsWhite) > 4),
    [],
  );
}
