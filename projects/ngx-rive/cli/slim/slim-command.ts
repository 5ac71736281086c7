import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { readAtMost, replaceFile } from '../file-system';
import { type FileLimits, onePath, readLimits, SHARED_OPTIONS } from '../shared-arguments';
import { DEFAULT_QUALITY, type ImageQuality } from './images';
import { checkGlyphs } from './letters';
import { slim, type Slimmed, type SlimOptions } from './slim';
import { kilobytes, weigh } from '../weights';

const LETTERS_SHOWN = 60;

type CommandOptions = SlimOptions & FileLimits & { readonly out: string };

/** Reads the arguments of `ngx-rive slim`. Throws if they make no sense. */
export function parseSlim(args: string[]): [path: string, options: CommandOptions] {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...SHARED_OPTIONS,
      out: { type: 'string' },
      glyphs: { type: 'string', multiple: true },
      'image-quality': { type: 'string' },
    },
  });
  const path = onePath(positionals);
  const { out = '', 'image-quality': quality } = values;
  if (!/\.riv$/i.test(out)) {
    throw new Error(`--out takes a .riv file${out && `, not "${out}"`}.`);
  }
  const options = {
    out,
    glyphs: checkGlyphs(values.glyphs?.join(), '--glyphs'),
    imageQuality: readQuality(quality),
  };
  return [path, { ...options, ...readLimits(values) }];
}

function readQuality(text = `${DEFAULT_QUALITY}`): ImageQuality {
  if (text !== 'lossless' && !/^([1-9]\d?|100)$/.test(text)) {
    throw new Error(`--image-quality takes 1 to 100 or "lossless", not "${text}".`);
  }
  return text === 'lossless' ? text : Number(text);
}

/** Runs `ngx-rive slim`, and gives what to print. */
export async function slimCommand(path: string, options: CommandOptions): Promise<string> {
  const { out } = options;
  const file = readAtMost(path, options.maxFileBytes);
  if (isSameFile(path, out)) {
    throw new Error(
      `${out} is the original, and what is cut from it would be lost. Give another --out.`,
    );
  }
  const slimmed = await slim(file, path, options);
  replaceFile(out, slimmed.bytes);
  return `Wrote ${out}: ${describeSlimmed(file, slimmed, options)}`;
}

/** What the file and each of its assets saved, and which letters are left. */
export function describeSlimmed(
  file: Uint8Array,
  { bytes, outcomes, extraLetters }: Slimmed,
  { glyphs }: SlimOptions,
): string {
  const saving = (before: Uint8Array, after: Uint8Array): string =>
    `${kilobytes(weigh(before))} → ${kilobytes(weigh(after))}`;
  const lines = [...outcomes].map(([{ kind, name, bytes: before }, outcome]) =>
    typeof outcome === 'string'
      ? `${kind} "${name}": left at ${kilobytes(weigh(before))}, because ${outcome}`
      : `${kind} "${name}": ${saving(before, outcome)}`,
  );
  if ([...outcomes].some(([{ kind }, outcome]) => kind === 'font' && typeof outcome !== 'string')) {
    const extra = extraLetters.match(/[\p{L}\p{N}\p{P}\p{S}\p{Co}]/gu) ?? [];
    const more = extra.length > LETTERS_SHOWN ? ` and ${extra.length - LETTERS_SHOWN} more` : '';
    const own = extra.length
      ? `, and the file's own ${extra.slice(0, LETTERS_SHOWN).join('')}`
      : '';
    lines.push(
      `Letters left: ${glyphs}${own}${more}. Text that the app sets may need more glyphs.`,
    );
  }
  return [`${saving(file, bytes)}, gzipped.`, ...lines].join('\n  ') + '\n';
}

/** By identity, since a link or another case of letters may lead to the same file. */
function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) =>
    statSync(path, { bigint: true, throwIfNoEntry: false }),
  );
  return first?.ino === second?.ino && first?.dev === second?.dev;
}
