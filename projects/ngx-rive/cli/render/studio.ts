import type { AssetLoadCallback } from '@rive-app/canvas';
import { unknownName } from '../../core/engine/errors';
import { Log } from '../../core/engine/log';
import type { Bytes } from '../../core/files/bytes';
import type { NgxRiveArtboardInfo } from '../../core/files/file-contents';
import { UNSHOWABLE_IMAGE } from '../../core/lazy/files/asset-formats';
import { describeAsset } from '../../core/lazy/files/describe-file';
import type { FileAssets } from '../../core/lazy/files/file-assets';
import { FileParser } from '../../core/lazy/files/file-parser';
import { listFeatures, needingWebGl } from '../../core/lazy/files/needs/features';
import { readNeeds } from '../../core/lazy/files/needs/read-needs';
import { startRuntime } from '../../core/lazy/native/start-runtime';
import { readAtMost } from '../file-system';
import { loadRuntime } from '../load-runtime';
import type { Picture } from '../picture/picture';
import { localAccess } from '../scene/local-files';
import type { RecordingCanvas } from '../scene/recording-canvas';
import { Scene } from '../scene/scene';
import { createServices } from '../scene/services';
import { installStillBrowser } from '../scene/still-browser';
import { GivenAssets, readAssets, readObject } from './json-argument';
import { LIMITS, SceneOptions } from './options';

const CRASH = 'The runtime crashed. The file is damaged, or needs a newer @rive-app/canvas.';

/**
 * One file in a runtime of its own, so that its pictures do not depend on what was drawn before.
 * What a page would only log, such as a wrong name, is an error here.
 */
export class Studio {
  private readonly faults = new Set<string>();
  private readonly missingAssets: string[] = [];
  private bytes!: Bytes;
  private scene!: Scene;
  private spareCanvas!: RecordingCanvas;

  private constructor(private readonly path: string) {}

  /** Loads a file, up to the moment before its first frame. An error names the file and the cause. */
  static async open(path: string, options: SceneOptions): Promise<Studio> {
    const studio = new Studio(path);
    await studio.attempt(() => studio.load(options));
    return studio;
  }

  /** A linear animation's length in seconds. Null for a state machine. */
  get duration(): number | null {
    return this.scene.duration;
  }

  /** Goes on to a moment, and writes a value there. */
  writeAt(seconds: number, path: string, value: unknown): Promise<void> {
    return this.attempt(async () => {
      await this.scene.moveTo(seconds);
      this.scene.data.write(path, value);
      await this.scene.data.settle();
    });
  }

  /** Goes on to a moment, and draws it. */
  pictureAt(seconds: number): Promise<Picture> {
    return this.attempt(async () => {
      await this.scene.moveTo(seconds);
      return this.scene.picture();
    });
  }

  /** What the pictures so far lack. */
  warnings(): string[] {
    const { path, missingAssets } = this;
    const warnings = missingAssets.map(
      (asset) => `${path} does not hold its ${asset}, which is left out. Give it with --assets.`,
    );
    const { features, isComplete } = readNeeds(this.bytes);
    // Older runtimes ask for WebGL for any image, so asking alone does not show that an effect is lost.
    const effects = listFeatures(needingWebGl(features)) || (isComplete ? '' : 'an effect');
    // This build has no shaders at all, and so does not ask for those.
    if (effects && (this.spareCanvas.wantedWebGl || features.includes('shaders'))) {
      warnings.push(`${path} needs WebGL for ${effects}. Whatever has that is left out.`);
    }
    return warnings;
  }

  private async load(options: SceneOptions): Promise<void> {
    const { path } = this;
    const { maxFileBytes, layout = {} } = options;
    const data = {
      values: readObject('values', options.values, maxFileBytes),
      inputs: readObject('inputs', options.inputs, maxFileBytes),
      textRuns: readObject('text-runs', options.textRuns, maxFileBytes),
    };
    const assets = readAssets(options.assets, maxFileBytes);
    this.bytes = readAtMost(path, maxFileBytes);

    this.spareCanvas = installStillBrowser();
    const services = createServices(({ message }) => this.faults.add(message));
    const { module } = await loadRuntime();
    // Older runtimes ask for WebGL as they start.
    this.spareCanvas.wantedWebGl = false;
    const runtime = startRuntime(module, undefined, undefined, services.get(Log));
    const access = localAccess(maxFileBytes);
    const parsing = {
      ...access,
      fixedAssets: assets.urls,
      enableRiveAssetCDN: false,
      assetLoader: this.noteMissing,
    };
    const file = await services
      .get(FileParser)
      .parse(this.bytes, path, runtime, parsing, new AbortController().signal);
    this.checkAssetNames(file.assets!, assets);

    const artboard = file.artboard(options.artboard);
    const size = this.sizeOf(artboard, options);
    const staging = { ...options, ...data, ...size, artboard, layout, access };
    this.scene = await Scene.start(file, staging, services);
  }

  /** The library calls this for each asset that it was not given. */
  private readonly noteMissing: AssetLoadCallback = (asset, embedded) => {
    const { kind, location, name } = describeAsset(asset, embedded);
    if (kind !== 'audio' && location !== 'embedded') {
      this.missingAssets.push(`${kind} "${name}"`);
    }
    return false;
  };

  private checkAssetNames(assets: FileAssets, { urls, areNamed }: GivenAssets): void {
    const unknown = areNamed ? Object.keys(urls).find((name) => !assets.has(name)) : undefined;
    if (unknown !== undefined) {
      const known = assets.infos.map(({ name }) => name);
      throw unknownName('unknown-asset', 'asset', unknown, this.path, known);
    }
  }

  /** A side that is left out follows from the artboard's ratio. */
  private sizeOf(artboard: NgxRiveArtboardInfo, given: SceneOptions): Omit<Picture, 'marks'> {
    const scale = given.width
      ? given.width / artboard.width
      : (given.height ?? artboard.height) / artboard.height;
    const width = given.width ?? Math.round(artboard.width * scale);
    const height = given.height ?? Math.round(artboard.height * scale);
    if (![width, height].every((side) => side >= 1 && side <= LIMITS.side)) {
      throw new Error(
        `The artboard of ${this.path} is ${artboard.width} by ${artboard.height}, which gives no picture with sides of 1 to ${LIMITS.side} pixels. Use render with --width and --height.`,
      );
    }
    return { width, height };
  }

  /** Runs a piece of work, and throws whatever the library has reported by its end. */
  private async attempt<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = await work().catch((cause: unknown) => {
      this.faults.add(cause instanceof WebAssembly.RuntimeError ? CRASH : (cause as Error).message);
    });
    if (this.faults.size) {
      const named = [...this.faults]
        .map((fault) => fault.replace(UNSHOWABLE_IMAGE, 'is no PNG, JPEG or WebP image.'))
        .map((fault) => (fault.includes(this.path) ? fault : `${this.path}: ${fault}`));
      throw new Error(named.join('\n'));
    }
    return result!;
  }
}
