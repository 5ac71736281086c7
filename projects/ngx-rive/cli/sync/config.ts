import { existsSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { readExisting, readText } from '../file-system';
import { DEFAULT_QUALITY } from '../slim/images';
import { checkGlyphs } from '../slim/letters';
import type { SlimOptions } from '../slim/slim';
import { isWithin } from '../rive-files';
import { ConfigText } from './config-text';

/** The name of the config, unless another is given. */
export const CONFIG_NAME = 'ngx-rive.json';

/** In `files`, this stands for every file. */
const EVERY_FILE = '*';

const LARGEST_CONFIG = 16 * 1024 * 1024;

/** What one poster shows. */
export interface PosterOptions {
  readonly artboard?: string;
  readonly stateMachine?: string | readonly string[];
  readonly animation?: string | readonly string[];
  readonly viewModel?: string;
  readonly instance?: string;
  readonly values?: object;
  readonly inputs?: object;
  readonly textRuns?: object;
  readonly assets?: string | object;
  readonly fallbackFonts?: readonly string[];
  readonly time?: number | 'rest';
  readonly loop?: boolean;
  readonly duration?: number;
}

interface FileOptions {
  readonly poster?: PosterOptions | PosterOptions[] | boolean;
  readonly slim?: Partial<SlimOptions> | boolean;
}

/** What the schema allows. */
interface Written {
  readonly root?: string;
  readonly originals?: string;
  readonly types?: string | false;
  readonly manifest?: string | false;
  readonly files?: Readonly<Record<string, FileOptions>>;
}

/** A config, with the defaults for what it leaves out. Its paths have forward slashes. */
export class Config {
  readonly root: string;
  readonly originals: string | null;
  readonly types: string | null;
  readonly manifest: string | null;
  private readonly text: ConfigText;
  /** By a file's path from the root. */
  private readonly files = new Map<string, FileOptions & { readonly key: string }>();

  /** Reads the file in the working folder, if it is there. Throws if it makes no sense. */
  constructor(readonly name: string) {
    this.text = new ConfigText(existsSync(name) ? readText(name, LARGEST_CONFIG) : '{}', name);
    const written = this.text.value as Written;
    this.root = tidy(written.root ?? usualRoot());
    this.originals = written.originals ? tidy(written.originals) : null;
    this.types = written.types === false ? null : tidy(written.types ?? usualTypes());
    const { manifest = 'src/rive-manifest.ts' } = written;
    this.manifest = manifest ? tidy(manifest) : null;
    this.checkPaths(written);
    Object.entries(written.files ?? {}).forEach(([key, options]) => this.addFile(key, options));
  }

  /** The posters of a file. */
  postersOf(url: string): PosterOptions[] {
    const poster = this.optionOf(url, 'poster');
    return poster === false ? [] : [poster === true ? {} : poster].flat();
  }

  /** How a file is slimmed. Null if it is only copied. */
  slimOf(url: string): SlimOptions | null {
    const slim = this.optionOf(url, 'slim');
    const { glyphs, imageQuality = DEFAULT_QUALITY } = typeof slim === 'object' ? slim : {};
    return slim ? { glyphs: checkGlyphs(glyphs, '"glyphs"'), imageQuality } : null;
  }

  /** Where a file's poster is asked for. Null if it has one only because every file does. */
  placeOfPoster(url: string): string | null {
    const { key, poster } = this.files.get(url) ?? {};
    return poster ? this.text.placeOf('files', key!, 'poster') : null;
  }

  /** A message for each entry that has no file to apply to. */
  strayEntries(served: readonly string[], originals: readonly string[]): string[] {
    return [...this.files].flatMap(([url, { key, slim }]) => {
      if (url === EVERY_FILE || originals.includes(url)) {
        return [];
      }
      if (!served.includes(url)) {
        const folders = [this.root, this.originals ?? []].flat().join(' or ');
        return `${this.text.placeOf('files', key)}: There is no ${url} in ${folders}. Give the path from there, or remove this entry.`;
      }
      const cure = this.originals ? `to ${this.originals}` : 'to a folder that "originals" names';
      return slim
        ? `${this.text.placeOf('files', key, 'slim')}: Only an original is slimmed. Move ${url} from ${this.root} ${cure}.`
        : [];
    });
  }

  private optionOf<Name extends keyof FileOptions>(
    url: string,
    name: Name,
  ): NonNullable<FileOptions[Name]> | true {
    return this.files.get(url)?.[name] ?? this.files.get(EVERY_FILE)?.[name] ?? true;
  }

  private checkPaths(written: Written): void {
    const { root, originals, types, manifest } = this;
    const fail = (key: keyof Written, message: string): never => {
      throw new Error(written[key] ? `${this.text.placeOf(key)}: ${message}` : message);
    };
    const [key, source] = originals
      ? (['originals', originals] as const)
      : (['root', root] as const);
    if (!statSync(source, { throwIfNoEntry: false })?.isDirectory()) {
      fail(
        key,
        `There is no folder "${source}". Create it, or name another as "${key}" in ${this.name}.`,
      );
    }
    if (originals && (isWithin(root, originals) || isWithin(originals, root))) {
      fail(
        'originals',
        `${originals} and ${root} overlap. Keep the originals outside what is served.`,
      );
    }
    if (types && types.replace(/\.d\.ts$/, '.ts') === manifest) {
      fail('types', 'The types and the manifest need a file each.');
    }
  }

  private addFile(key: string, options: FileOptions): void {
    const url = tidy(key).replace(/^\//, '').normalize();
    if (this.files.has(url)) {
      throw new Error(`${this.text.placeOf('files', key)}: ${url} is listed twice. Join the two.`);
    }
    this.files.set(url, { ...options, key });
    if (typeof options.slim === 'object') {
      const place = this.text.placeOf('files', key, 'slim', 'glyphs');
      checkGlyphs(options.slim.glyphs, `${place}: "glyphs"`);
    }
    if (this.postersOf(url).some(({ loop, duration }) => duration && !loop) && options.poster) {
      const place = this.text.placeOf('files', key, 'poster');
      throw new Error(`${place}: Only a poster with "loop": true has a "duration".`);
    }
    const artboards = this.postersOf(url).map(({ artboard }) => artboard || '');
    if (new Set(artboards).size < artboards.length) {
      const place = this.text.placeOf('files', key, 'poster');
      throw new Error(`${place}: Each poster in a list needs an "artboard" of its own.`);
    }
  }
}

/** A path as Windows users write it too. */
function tidy(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/')).replace(/(?<=.)\/$/, '');
}

/** An app from before Angular 18 serves `src/assets` as `assets`. */
function usualRoot(): string {
  return !existsSync('public') && existsSync('src/assets') ? 'src' : 'public';
}

/** Before Angular 20, an app compiles a file that nothing imports only if it is a declaration. */
function usualTypes(): string {
  const [source, declaration] = ['src/rive-types.ts', 'src/rive-types.d.ts'];
  const included = readExisting('tsconfig.app.json')?.toString() ?? '';
  const needsDeclaration = included.includes('*.d.ts"') && !included.includes('*.ts"');
  return !existsSync(source) && (existsSync(declaration) || needsDeclaration)
    ? declaration
    : source;
}
