import { basename, extname } from 'node:path';
import { parseArgs } from 'node:util';
import { Alignment, Fit } from 'ngx-rive/common';
import {
  COLOR_FORMS,
  type Format,
  MEDIA_TYPES,
  type Moment,
  readColor,
} from '../../server/thread/public-api';
import { onePath, readLimits, readNumber, SHARED_OPTIONS, somePaths } from '../shared-arguments';
import { FRAME_NUMBER } from './frame-folder';
import {
  countFrames,
  LIMITS,
  type LoopOptions,
  type RenderOptions,
  type SceneOptions,
  STANDARD_OUTPUT,
} from './options';

const DEFAULT_FPS = 30;
const FORMATS = Object.keys(MEDIA_TYPES) as Format[];
const TEXT = { type: 'string' } as const;
const NAMES = { type: 'string', multiple: true } as const;

const SCENE_FLAGS = {
  ...SHARED_OPTIONS,
  artboard: TEXT,
  'state-machine': NAMES,
  animation: NAMES,
  'view-model': TEXT,
  instance: TEXT,
  values: TEXT,
  inputs: TEXT,
  'text-runs': TEXT,
  assets: TEXT,
  'fallback-font': NAMES,
  time: TEXT,
  check: { type: 'boolean' },
} as const;

const RENDER_FLAGS = {
  ...SCENE_FLAGS,
  out: TEXT,
  format: TEXT,
  width: TEXT,
  height: TEXT,
  fit: TEXT,
  alignment: TEXT,
  background: TEXT,
  fps: TEXT,
  duration: TEXT,
  cues: TEXT,
  'cue-target': TEXT,
  'cue-map': TEXT,
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof RENDER_FLAGS }>>['values'];

/** Reads the arguments of `ngx-rive posters`. Throws if they make no sense. */
export function parsePosters(args: string[]): [inputs: string[], options: SceneOptions] {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: SCENE_FLAGS });
  return [somePaths(positionals), readScene(values)];
}

/** Reads the arguments of `ngx-rive loop`. Throws if they make no sense. */
export function parseLoop(args: string[]): [path: string, out: string, options: LoopOptions] {
  const options = { ...SCENE_FLAGS, out: TEXT, duration: TEXT };
  const { values: flags, positionals } = parseArgs({ args, allowPositionals: true, options });
  const path = onePath(positionals);
  const { out = '' } = flags;
  if (extname(out).toLowerCase() !== '.svg') {
    throw new Error(`--out takes a .svg file${out && `, not "${out}"`}.`);
  }
  const duration = readNumber('duration', flags.duration, 'seconds', 0.05, LIMITS.period);
  return [path, out, { ...readScene(flags), duration }];
}

/** Reads the arguments of `ngx-rive render`. Throws if they make no sense. */
export function parseRender(args: string[]): [path: string, options: RenderOptions] {
  const parsed = parseArgs({ args, allowPositionals: true, options: RENDER_FLAGS });
  const { values: flags, positionals } = parsed;
  const path = onePath(positionals);
  const { out = '' } = flags;
  const format = readFormat(flags, out);
  const { background } = flags;
  if (background !== undefined && !readColor(background)) {
    throw new Error(`--background takes ${COLOR_FORMS}, not "${background}".`);
  }
  const scene = readScene(flags);
  const options = {
    ...scene,
    out,
    format,
    background,
    width: readSide('width', flags.width),
    height: readSide('height', flags.height),
    layout: {
      fit: readChoice('fit', flags.fit, Object.values(Fit)),
      alignment: readChoice('alignment', flags.alignment, Object.values(Alignment)),
    },
    cues: readCues(flags),
    sequence: readSequence(flags, out, scene.time),
  };
  return [path, options];
}

function readScene(flags: Flags): SceneOptions {
  const { artboard, instance, values, inputs, assets, check = false } = flags;
  return {
    artboard,
    stateMachines: [...new Set(flags['state-machine'])],
    animations: [...new Set(flags.animation)],
    viewModel: flags['view-model'],
    instance,
    values,
    inputs,
    textRuns: flags['text-runs'],
    assets,
    fallbackFonts: flags['fallback-font'],
    time:
      flags.time === 'rest'
        ? 'rest'
        : readNumber('time', flags.time, 'rest, or seconds', 0, LIMITS.seconds),
    ...readLimits(flags),
    check,
  };
}

function readFormat(flags: Flags, out: string): Format {
  const named = readChoice('format', flags.format, FORMATS);
  if (out === STANDARD_OUTPUT) {
    if (!named) {
      throw new Error('--out - needs --format svg, png or webp.');
    }
    if (flags.check) {
      throw new Error('--check compares a file, and --out - names none.');
    }
    return named;
  }
  const format = FORMATS.find((each) => `.${each}` === extname(out).toLowerCase());
  if (!format) {
    throw new Error(`--out takes a .svg, .png or .webp file${out && `, not "${out}"`}.`);
  }
  if (named && named !== format) {
    throw new Error(`--format ${named} does not fit the name "${out}".`);
  }
  return format;
}

function readCues(flags: Flags): RenderOptions['cues'] {
  const { cues: file, 'cue-target': target, 'cue-map': map } = flags;
  if (file && target) {
    if (flags.time === 'rest') {
      throw new Error('Cues need a --time in seconds, not rest.');
    }
    return { file, target, map };
  }
  if ((file ?? target ?? map) !== undefined) {
    throw new Error('Give both --cues, the file, and --cue-target, the property that it moves.');
  }
  return undefined;
}

function readSequence(flags: Flags, out: string, start: Moment = 0): RenderOptions['sequence'] {
  const fps = readNumber('fps', flags.fps, 'a number', 0.01, LIMITS.fps);
  const duration = readNumber('duration', flags.duration, 'seconds', 0.001, LIMITS.seconds);
  if (!FRAME_NUMBER.test(basename(out))) {
    if ((fps ?? duration) !== undefined) {
      throw new Error("A sequence needs a place for the frame's number: --out frames/%04d.png");
    }
    return undefined;
  }
  if (flags.check) {
    throw new Error('--check compares one frame, not a sequence.');
  }
  if (start === 'rest') {
    throw new Error('A sequence begins at a --time in seconds, not at rest.');
  }
  if (duration !== undefined) {
    countFrames(start, duration, fps ?? DEFAULT_FPS);
  }
  return { fps: fps ?? DEFAULT_FPS, duration };
}

function readSide(flag: string, text: string | undefined): number | undefined {
  const unit = 'a whole number of pixels';
  return readNumber(flag, text, unit, 1, LIMITS.side, /^\d+$/);
}

function readChoice<T>(flag: string, text: string | undefined, choices: T[]): T | undefined {
  const choice = choices.find((each) => each === text);
  if (text !== undefined && !choice) {
    throw new Error(`--${flag} takes one of ${choices.join(', ')}, not "${text}".`);
  }
  return choice;
}
