import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { artboard, encode, imageAsset, riv } from '../../../playground/scenes/writer';
import { Playback } from '../../server/loop/playback';
import { png } from '../../test-support/fixtures';
import { bendingFile, boundFile, restlessFile, timedFiles } from '../test-support/loops';
import { cardFile } from '../test-support/painted-files';
import { useSandbox } from '../test-support/sandbox';
import { readLoopTimes } from './loop-command';

const { path, read, run, runWithOnly, write } = useSandbox();

function loopOf(file: Uint8Array, ...flags: string[]) {
  write('a.riv', file);
  return run('loop', 'a.riv', '--out', 'a.svg', ...flags);
}

const times = () => readLoopTimes(Buffer.from(read('a.svg')))!;

/** Where the written SVG has its front shape at each of these moments. */
function placesAt(...moments: number[]) {
  const playback = new Playback({ svg: read('a.svg'), stamps: new Map() });
  return moments.map((seconds) => Math.round(playback.pictureAt(seconds).marks.at(-1)!.matrix[4]));
}

describe('ngx-rive loop', () => {
  it.each(Object.entries(timedFiles))('follows %s', (_, { file, intro, period, places }) => {
    expect(loopOf(file())).toMatchObject({ status: 0, stderr: '' });
    expect(times().intro).toBeCloseTo(intro, 3);
    expect(times().period).toBeCloseTo(period, 3);
    expect(placesAt(...places.map(([seconds]) => seconds))).toEqual(places.map(([, x]) => x));
  });

  it('takes values, needs no other package, and gives the same bytes again', () => {
    const flags = ['--values', '{ "tint": "#123456" }', '--time', '2.25'];
    expect(loopOf(boundFile(), ...flags).stdout).toMatch(
      /period is 1 s\..*\n.*weighs 0\.\d KB gzipped, which saves 99\.9%/,
    );
    expect(read('a.svg')).toContain('fill="#123456"');
    expect(times().still).toBe(0.25);
    const again = ['loop', path('a.riv'), '--out', path('a.svg'), '--check', ...flags];
    expect(runWithOnly(['@rive-app/canvas'], ...again).stdout).toContain('is up to date');
  });

  it('refuses a file with no period, and cuts it to a --duration', () => {
    expect(loopOf(restlessFile())).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a\.riv has no period.*--duration/),
    });
    expect(existsSync(path('a.svg'))).toBe(false);
    expect(loopOf(restlessFile(), '--duration', '1.5').stderr).toContain('jumps back');
    expect(times()).toMatchObject({ intro: 0, period: 1.5 });
    expect(placesAt(1.501)).toEqual([50]);
  });

  it('refuses an image that bends', () => {
    expect(loopOf(bendingFile()).stderr).toMatch(/bends an image.*play the file itself/);
  });

  it('refuses a loop that is heavier than the file with the runtime', () => {
    const grain = createHash('shake256', { outputLength: 1_500_000 }).digest();
    write('images/tile.png', Buffer.concat([png(255, 0, 0, 60), grain]));
    const file = encode(
      artboard(
        { name: 'Photo', width: 60, height: 60 },
        riv.Image({ assetId: imageAsset('tile') }),
      ),
    );
    expect(loopOf(file, '--assets', 'images').stderr).toMatch(/would weigh .* as a loop.*slim/);
  });

  it('draws a still picture of a file that does not move', () => {
    expect(loopOf(cardFile()).stderr).toContain('does not move');
    expect(read('a.svg')).toContain('#ff0000');
    expect(times()).toBeUndefined();
  });

  it('is what sync draws for "loop": true, with its times in the manifest', () => {
    write('public/a.riv', boundFile());
    write('ngx-rive.json', '{ "files": { "a.riv": { "poster": { "loop": true, "time": 0.5 } } } }');
    expect(run('sync').stdout).toContain('Wrote public/a.loop.svg. Its period is 1 s.');
    expect(read('src/rive-manifest.ts')).toMatch(
      /path: 'a\.loop\.svg', hash: '\w+', loop: { intro: 0, period: 1, still: 0\.5 }/,
    );
    expect(run('sync', '--check').status).toBe(0);
  });
});
