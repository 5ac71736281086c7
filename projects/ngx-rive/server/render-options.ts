import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  Alignment,
  DEFAULT_MAX_BYTES,
  distinctNames,
  Fit,
  invalidValue,
  isBytes,
  viewOf,
} from 'ngx-rive/common';
import { COLOR_FORMS, readColor } from './picture/css-color';
import { NgxRiveRenderError } from './render-error';
import { MEDIA_TYPES, type PictureRequest, SCENE_LIMITS } from './thread/messages';

/** What to draw. An option that is also an input of `<ngx-rive>` means the same. */
export interface NgxRiveRenderOptions {
  /** The path of a `.riv` file, from the working folder. Give this or `buffer`. */
  src?: string;
  /** A file's bytes. */
  buffer?: ArrayBuffer | ArrayBufferView;
  /** The default is `svg`. The others need the package `@napi-rs/canvas`. */
  format?: 'svg' | 'png' | 'webp';
  artboard?: string;
  stateMachine?: string | readonly string[];
  animation?: string | readonly string[];
  viewModel?: string;
  instance?: string;
  /** An image or a font is given as bytes. A string is never a path or a URL. */
  values?: object;
  globals?: object;
  inputs?: object;
  textRuns?: object;
  /** The bytes of images and fonts, by the names that they have in the editor. */
  assets?: Readonly<Record<string, ArrayBuffer | ArrayBufferView>>;
  /** The bytes of fonts, which are tried in this order for a letter that the file's own lack. */
  fallbackFonts?: readonly (ArrayBuffer | ArrayBufferView)[];
  /** The moment to draw, in seconds, or `rest` for the picture that the file comes to rest on. The default is 0. */
  time?: number | 'rest';
  /** In pixels. The default is the artboard's size, and one side alone keeps its ratio. */
  width?: number;
  /** In pixels, as `width`. */
  height?: number;
  fit?: `${Fit}`;
  alignment?: `${Alignment}`;
  /** A CSS colour to put behind the artboard. Without it, the picture is transparent there. */
  background?: string;
  /** The size past which a file is refused. The default is 256 MB. */
  maxFileBytes?: number;
  /** Rejects the promise when it aborts. */
  signal?: AbortSignal;
}

/** A picture, as the contents of a file. */
export interface NgxRivePicture {
  readonly bytes: Buffer;
  /** Its media type, such as `image/png`. */
  readonly type: string;
  readonly width: number;
  readonly height: number;
  /** What it lacks, such as an image that nobody supplied. */
  readonly warnings: readonly string[];
}

/** What an option takes, in words and as a test. */
export type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown): value is string => typeof value === 'string';
const isObject = (value: unknown): value is object =>
  typeof value === 'object' && !Array.isArray(value);
const oneOf = (choices: unknown[]): Rule => [
  `one of ${choices.join(', ')}`,
  (value) => choices.includes(value),
];

/** The rule for a count. */
export function wholeNumber(least: number, most = Infinity): Rule {
  return [
    `a whole number from ${least} ${most === Infinity ? 'up' : `to ${most}`}`,
    (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
  ];
}

/** Throws for an option that has no rule, or breaks it. One that is null counts as left out. */
export function checkOptions<Options extends object>(
  options: Options,
  rules: Record<keyof Options, Rule>,
): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).join(', ');
      throw new NgxRiveRenderError('invalid-value', `There is no option "${name}", only ${known}.`);
    }
    const [expected, accepts] = rules[name as keyof Options];
    if (value !== undefined && value !== null && !accepts(value)) {
      throw new NgxRiveRenderError('invalid-value', invalidValue(name, value, expected).message);
    }
  }
}

function optionRules(): Record<keyof NgxRiveRenderOptions, Rule> {
  const name: Rule = ['a name', isText];
  const names: Rule = ['a name or a list of names', (value) => [value].flat().every(isText)];
  const object: Rule = ['an object', isObject];
  return {
    src: ["a file's path", isText],
    buffer: ['bytes', isBytes],
    format: oneOf(Object.keys(MEDIA_TYPES)),
    artboard: name,
    stateMachine: names,
    animation: names,
    viewModel: name,
    instance: name,
    values: object,
    globals: object,
    inputs: object,
    textRuns: object,
    assets: ['bytes by name', (value) => isObject(value) && Object.values(value).every(isBytes)],
    fallbackFonts: [
      'a list of fonts as bytes',
      (value) => Array.isArray(value) && value.every(isBytes),
    ],
    time: [
      `seconds from 0 to ${SCENE_LIMITS.seconds}, or "rest"`,
      (value) =>
        value === 'rest' ||
        (typeof value === 'number' && value >= 0 && value <= SCENE_LIMITS.seconds),
    ],
    width: wholeNumber(1),
    height: wholeNumber(1),
    fit: oneOf(Object.values(Fit)),
    alignment: oneOf(Object.values(Alignment)),
    background: [COLOR_FORMS, (value) => isText(value) && !!readColor(value)],
    maxFileBytes: wholeNumber(1),
    signal: ['an AbortSignal', (value) => isObject(value) && 'aborted' in value],
  };
}

/** Checks the options, and gives what to ask of a thread. */
export function toPictureRequest(options: NgxRiveRenderOptions): PictureRequest {
  checkOptions(options, optionRules());
  const { src, buffer, values, inputs, textRuns, width, height, fit, alignment } = options;
  if (!src === !buffer) {
    throw new NgxRiveRenderError('invalid-value', 'Give either src or buffer.');
  }
  if (Math.max(width ?? 0, height ?? 0) > SCENE_LIMITS.side) {
    const message = `A picture's width and height may each be ${SCENE_LIMITS.side} pixels at most.`;
    throw new NgxRiveRenderError('too-large', message);
  }
  const label = src || 'the buffer';
  const maxFileBytes = options.maxFileBytes ?? DEFAULT_MAX_BYTES;
  const source = src ? findFile(src) : viewOf(buffer!);
  if (source.byteLength > maxFileBytes) {
    const message = `${label} is larger than maxFileBytes (${maxFileBytes} bytes).`;
    throw new NgxRiveRenderError('too-large', message);
  }
  const assets = { sources: options.assets ?? {}, areNamed: true };
  return {
    source,
    file: { label, optionPrefix: '', maxFileBytes, assets, fallbackFonts: options.fallbackFonts },
    scene: {
      artboard: options.artboard || undefined,
      stateMachines: distinctNames(options.stateMachine),
      animations: distinctNames(options.animation),
      viewModel: options.viewModel || undefined,
      instance: options.instance || undefined,
      values,
      globals: options.globals,
      inputs,
      textRuns,
      width,
      height,
      layout: { fit: fit as Fit, alignment: alignment as Alignment },
    },
    frame: {
      time: options.time ?? 0,
      formats: [options.format ?? 'svg'],
      background: options.background,
    },
  };
}

function findFile(src: string): { path: string; version: string; byteLength: number } {
  const path = resolve(src);
  let problem = 'is not a file.';
  try {
    const stats = statSync(path);
    if (stats.isFile()) {
      const version = [stats.ino, stats.mtimeMs, stats.ctimeMs].join();
      return { path, version, byteLength: stats.size };
    }
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    problem = code === 'ENOENT' ? 'does not exist.' : `cannot be read: ${message}`;
  }
  throw new NgxRiveRenderError('unreadable-file', `${path} ${problem}`);
}
