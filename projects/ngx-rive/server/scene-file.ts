import type { AssetLoadCallback } from '@rive-app/canvas';
import type { Access, AppConfig, Bytes, Logger } from 'ngx-rive/common';
import {
  describeAsset,
  FileParser,
  hasWebGlPaints,
  MISSING_GLYPH_CURE,
  type ParsedFile,
  type Runtime,
  startRuntime,
  unknownName,
  UNSHOWABLE_IMAGE,
} from 'ngx-rive/engine';
import { listFeatures, needingWebGl, readNeeds } from 'ngx-rive/format';
import { PlainHost } from 'ngx-rive/hosting';
import { recordEffects } from './browser/record-effects';
import { installStillBrowser } from './browser/still-browser';
import { findInstalled, requireAfresh } from './installed';
import { loadRuntime } from './load-runtime';
import { codeOf, CRASH, NgxRiveRenderError } from './render-error';
import type { FileRequest } from './thread/messages';

/**
 * A parsed file, in a runtime that no other file touches. Scenes take turns to play it. It is never
 * freed: the whole runtime is dropped with it.
 */
export class SceneFile {
  private readonly life = new AbortController().signal;
  private readonly faults = new Map<string, Error>();
  private readonly missingAssets: string[] = [];
  /** Those of the scene that plays it now. */
  private readonly missingLetters = new Set<string>();
  private readonly parser: FileParser;
  private runtime?: Runtime;
  private needs!: ReturnType<typeof readNeeds>;

  /** Makes the work that is being attempted fail. */
  readonly onFault = (fault: Error): void => void this.faults.set(fault.message, fault);
  readonly host: PlainHost;
  parsed!: ParsedFile;

  private constructor(
    readonly request: FileRequest,
    /** How images and fonts are fetched. */
    readonly access: Access,
  ) {
    installStillBrowser();
    this.host = new PlainHost(
      {
        verbose: false,
        error: this.onFault,
        warn: this.onFault,
        debug: () => undefined,
        notice: this.onNotice,
      },
      { ...document, baseURI: request.site?.base ?? document.baseURI },
      // In development the parser warns of what the build lacks. Here that is no fault: the rest is drawn.
      false,
    );
    const { fallbackFonts } = request;
    this.parser = new FileParser(
      this.host,
      { ...access, fallbackFonts, woff2: findWoff2() },
      this.life,
    );
  }

  /** An error names the file and the cause. */
  static async parse(bytes: Bytes, request: FileRequest, access: Access): Promise<SceneFile> {
    const file = new SceneFile(request, access);
    file.parsed = await file.attempt(() => file.load(bytes));
    file.needs = readNeeds(bytes);
    return file;
  }

  /** Whether a scene leaves nothing in it for the next. A script's variables last as long as its file. */
  get isReusable(): boolean {
    return this.needs.isComplete && !this.needs.features.includes('scripts');
  }

  /** The loads of fallback fonts that text is waiting for. */
  get awaitedFonts(): ReadonlySet<Promise<unknown>> {
    return this.parser.fallbackFonts.awaited;
  }

  /** Call it before each scene, whose text must not be told of to the next. */
  forgetMissingLetters(): void {
    this.missingLetters.clear();
    this.parser.fallbackFonts.forgetMissingLetters();
  }

  /** What each of its pictures lacks. */
  warnings(): string[] {
    const { label, optionPrefix } = this.request;
    const warnings = this.missingAssets.map(
      (asset) =>
        `${label} does not hold its ${asset}, which is left out. Give it with ${optionPrefix}assets.`,
    );
    // No draw call tells of what the runtime itself lacks.
    const effects = needingWebGl(this.needs.features);
    if (effects.includes('shaders')) {
      warnings.push(`${label} needs WebGL for shaders. Whatever has that is left out.`);
    }
    const paints = effects.filter((each) => each !== 'shaders' && each !== 'image-meshes');
    if (paints.length && !hasWebGlPaints(this.runtime!)) {
      warnings.push(
        `${label} is drawn without its ${listFeatures(paints)}, as on a page. That needs @rive-app/canvas 2.50 or later.`,
      );
    }
    return [...warnings, ...this.missingLetters];
  }

  /** Runs a piece of work, and throws whatever the engine has reported by its end. */
  async attempt<Result>(work: () => Promise<Result>): Promise<Result> {
    const { label } = this.request;
    this.faults.clear();
    const result = await work().catch(this.onFault);
    if (this.runtime?.crash.hasHappened) {
      // Whatever else went wrong follows from that.
      throw new NgxRiveRenderError('damaged-file', `${label}: ${CRASH}`);
    }
    const [first] = this.faults.values();
    if (first) {
      const named = [...this.faults.keys()]
        .map((fault) => fault.replace(UNSHOWABLE_IMAGE, 'is no PNG, JPEG or WebP image.'))
        .map((fault) => (fault.includes(label) ? fault : `${label}: ${fault}`));
      throw new NgxRiveRenderError(codeOf(first) ?? 'renderer', named.join('\n'));
    }
    return result!;
  }

  private async load(bytes: Bytes): Promise<ParsedFile> {
    const { host, life } = this;
    const { label, assets } = this.request;
    const { module, native } = await loadRuntime();
    recordEffects(native);
    this.runtime = await startRuntime(module, undefined, undefined, host.log);
    const runtime = Promise.resolve(this.runtime);
    const options = {
      ...this.access,
      fixedAssets: assets.sources,
      enableRiveAssetCDN: false,
      assetLoader: this.noteMissing,
    };
    const file = await this.parser.parse(bytes, label, runtime, options, life);

    const unknown = Object.keys(assets.sources).find((name) => !file.assets!.has(name));
    if (assets.areNamed && unknown !== undefined) {
      const known = file.assets!.infos.map(({ name }) => name);
      throw unknownName('unknown-asset', 'asset', unknown, label, known);
    }
    return file;
  }

  private readonly onNotice: Logger['notice'] = ({ code, message }) => {
    if (code === 'missing-glyph') {
      const option = this.request.optionPrefix ? '--fallback-font' : 'fallbackFonts';
      this.missingLetters.add(
        message.replace(MISSING_GLYPH_CURE, `Give a font that does with ${option}.`),
      );
    }
  };

  /** The parser calls this for each asset that it was not given. */
  private readonly noteMissing: AssetLoadCallback = (asset, embedded) => {
    const { kind, location, name } = describeAsset(asset, embedded);
    if (kind !== 'audio' && location !== 'embedded') {
      this.missingAssets.push(`${kind} "${name}"`);
    }
    return false;
  };
}

/** The decoder that an app gives to `provideRive` cannot be sent to a thread, so its package is looked for. */
function findWoff2(): AppConfig['woff2'] {
  const script = findInstalled('woff-lib/woff2/decode');
  return script ? async () => requireAfresh(script) as never : undefined;
}
