import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, type TestInfo } from '@playwright/test';
import { allKindsFile } from '../../projects/ngx-rive/cli/test-support/loops';
import { changedShare, decodePng } from '../support/pixels';

/** Runs in the page. It shows an SVG in an `<img>`. */
async function show([svg, fragment]: string[]): Promise<void> {
  const image = Object.assign(new Image(), { width: 500 });
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' })) + fragment;
  document.body.replaceChildren(image);
  await image.decode();
}

/** The SVG plays the last half second before a moment, and stops there. So what a browser fails to redraw shows. */
function stoppingAt(svg: string, seconds: number): string {
  const clock = /(?: begin="([\d.]+)s")? dur="([\d.]+)s"( repeatCount="indefinite")?/g;
  return svg.replace(clock, (_, begin = 0, dur, repeats = '') => {
    const runs = seconds >= +begin && (repeats || seconds < +dur);
    const start = runs ? `${(begin - seconds + 0.5).toFixed(6)}s` : 'indefinite';
    return ` begin="${start}" dur="${dur}s" end="0.5s" fill="freeze"${repeats}`;
  });
}

/** Holds a loop with every kind of drawing against the runtime's frames, as one browser shows both. */
export async function checkLoop(
  info: TestInfo,
  evaluate: (script: typeof show, given: string[]) => Promise<unknown>,
  screenshot: () => Promise<Buffer>,
): Promise<void> {
  const file = info.outputPath('kinds.riv');
  writeFileSync(file, allKindsFile());
  const draw = async (command: string, seconds: number): Promise<string> => {
    const out = info.outputPath(`${command}-${seconds}.svg`);
    const args = [command, file, '--out', out, `--time=${seconds}`];
    await promisify(execFile)(process.execPath, ['dist/ngx-rive/cli/main.mjs', ...args]);
    return readFileSync(out, 'utf8');
  };
  const expectFrame = async (seconds: number, ...shown: string[]): Promise<void> => {
    await evaluate(show, [await draw('render', seconds), '']);
    const frame = decodePng(await screenshot());
    await evaluate(show, shown);
    const difference = async (): Promise<number> =>
      changedShare(frame, decodePng(await screenshot()), 48);
    await expect.poll(difference, `the picture at ${seconds} s`).toBeLessThan(0.003);
  };

  const loop = await draw('loop', 1.7);
  expect(loop).toContain('data-loop="0.5 2 1.7"');
  // In the intro, after the first lap's jumps, and across the seam.
  for (const seconds of [0.4, 1.45, 2.7]) {
    await expectFrame(seconds, stoppingAt(loop, seconds), '');
  }
  await expectFrame(1.7, stoppingAt(loop, 1), '#still');
}
