import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { NgxRiveLoopTimes } from 'ngx-rive/common';
import { findInstalled, type Loop } from '../../server/thread/public-api';
import type { LoopOptions } from './options';
import { writeOrCheck } from './output';
import { readRequest } from './scene-thread';
import { kilobytes, weigh } from '../weights';
import { warn } from '../terminal';
import { soundThread } from '../thread/cli-thread';

/** A loop, with its weight and that of the file with the runtime. Both are gzipped. */
interface WeighedLoop extends Loop {
  readonly bytes: Buffer;
  readonly weight: number;
  readonly rival: number;
}

let runtimeWeight: number | undefined;

/** Runs `ngx-rive loop`, and gives what to print. */
export async function loopCommand(
  path: string,
  out: string,
  options: LoopOptions,
): Promise<string> {
  const loop = await drawLoop(path, options);
  loop.warnings.forEach(warn);
  return writeOrCheck(out, loop.bytes, options.check) + describeLoop(loop);
}

/** Turns a file into an SVG that moves. Throws if that would be unfaithful, or no saving. */
export async function drawLoop(path: string, options: LoopOptions): Promise<WeighedLoop> {
  const [file, ...request] = readRequest(path, options);
  const chosen = { period: options.duration, still: options.time };
  const loop = await soundThread(options.timeout).run(path, 'loop', file, ...request, chosen);
  const bytes = Buffer.from(loop.svg);
  const [weight, rival] = [weigh(bytes), weigh(file) + (runtimeWeight ??= weighRuntime())];
  if (weight > rival) {
    throw new Error(
      `${path} would weigh ${kilobytes(weight)} as a loop, and weighs only ${kilobytes(rival)} with the runtime, gzipped. ` +
        'Try a shorter --duration, or smaller images with ngx-rive slim. Otherwise play the file itself.',
    );
  }
  return { ...loop, bytes, weight, rival };
}

/** The times that a loop's SVG gives on its root. Undefined for any other picture. */
export function readLoopTimes(svg: Buffer): NgxRiveLoopTimes | undefined {
  const found = /^<svg [^>]*data-loop="([\d.]+) ([\d.]+) ([\d.]+)"/.exec(
    svg.toString('latin1', 0, 400),
  );
  const [intro, period, still] = found?.slice(1).map(Number) ?? [];
  return intro + period + still >= 0 ? { intro, period, still } : undefined;
}

/** A loop's period, weight and saving, as lines to print. */
export function describeLoop({ intro, period, difference, weight, rival }: WeighedLoop): string {
  const seconds = (count: number): string => `${+count.toFixed(3)} s`;
  const plays = period
    ? `Its period is ${seconds(period)}${intro ? `, after an intro of ${seconds(intro)}` : ''}.`
    : `It has no period: it plays once, for ${seconds(intro)}.`;
  const checked = `${plays} At most ${(difference * 100).toFixed(2)}% of it differed from the runtime.\n`;
  const saving = `${Math.floor((1 - weight / rival) * 1000) / 10}%`;
  return `${intro + period ? checked : ''}It weighs ${kilobytes(weight)} gzipped, which saves ${saving} of the ${kilobytes(rival)} of the file with the runtime.\n`;
}

function weighRuntime(): number {
  const script = findInstalled('@rive-app/canvas')!;
  return weigh(readFileSync(script)) + weigh(readFileSync(join(dirname(script), 'rive.wasm')));
}
