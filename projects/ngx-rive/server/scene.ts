import type { WritableSignal } from '@angular/core';
import type { AssetLoadCallback } from '@rive-app/canvas';
import {
  type Access,
  BindingSet,
  type Bytes,
  invalidValue,
  type LayoutSettings,
  type NgxRiveArtboardInfo,
  type NgxRiveSize,
  type Reporter,
  signal,
} from 'ngx-rive/common';
import {
  ASSET_PATIENCE_MS,
  describeAsset,
  FileParser,
  NO_ELEMENT,
  type ParsedFile,
  type Runtime,
  Stage,
  type StageSettings,
  startRuntime,
  unknownName,
  UNSHOWABLE_IMAGE,
} from 'ngx-rive/engine';
import { listFeatures, needingWebGl, readNeeds } from 'ngx-rive/format';
import { PlainHost, type PlayIntent, StartQueue } from 'ngx-rive/hosting';
import { RecordingCanvas } from './browser/recording-canvas';
import { installStillBrowser } from './browser/still-browser';
import { loadRuntime } from './load-runtime';
import { COLOR_FORMS } from './picture/css-color';
import type { Picture } from './picture/picture';

/** What is said of a trap in the WASM. */
export const CRASH = 'The runtime crashed. The file is damaged, or needs a newer @rive-app/canvas.';

/** The longest side of a picture, in pixels. */
export const MAX_SIDE = 8192;

/** What a scene plays, with which data, and how it lies in its picture. */
export interface SceneRequest {
  readonly bytes: Bytes;
  /** How messages name the file. */
  readonly label: string;
  readonly artboard?: string;
  readonly stateMachines: readonly string[];
  readonly animations: readonly string[];
  readonly viewModel?: string;
  readonly instance?: string;
  readonly values?: object;
  readonly inputs?: object;
  readonly textRuns?: object;
  readonly assets: {
    readonly urls: Readonly<Record<string, string>>;
    /** Whether each was named by hand, so that one that the file lacks is a mistake. */
    readonly areNamed: boolean;
  };
  /** How images and fonts are fetched. */
  readonly access: Access;
  readonly width?: number;
  readonly height?: number;
  readonly layout?: Pick<LayoutSettings, 'fit' | 'alignment'>;
  /** Is called after each step of a move, which tells a long move from a hang. */
  readonly onStep?: () => void;
}

/**
 * One file on a `Stage` that moves only when it is told to. It has a runtime of its own, so that its
 * pictures do not depend on what was drawn before. What a page would only log is an error here.
 */
export class Scene {
  private readonly faults = new Set<string>();
  private readonly missingAssets: string[] = [];
  private readonly spareCanvas = installStillBrowser();
  private readonly canvas = new RecordingCanvas();
  /** Nothing is ever freed: the whole runtime is dropped with the scene. */
  private readonly life = new AbortController().signal;
  private readonly onFault = ({ message }: Error): void => void this.faults.add(message);
  private readonly host = new PlainHost(
    { verbose: false, error: this.onFault, warn: this.onFault, debug: () => undefined },
    document,
    // In development the parser warns of what the build lacks. Here that is no fault: the rest is drawn.
    false,
  );
  private readonly settings: WritableSignal<StageSettings>;
  private artboard!: NgxRiveArtboardInfo;
  private stage!: Stage;
  private runtime?: Runtime;

  private constructor(private readonly request: SceneRequest) {
    this.settings = signal(settingsFor(request));
  }

  /** Loads a file, up to the moment before its first frame. An error names the file and the cause. */
  static async open(request: SceneRequest): Promise<Scene> {
    const scene = new Scene(request);
    await scene.attempt(async () => scene.start(await scene.parse()));
    return scene;
  }

  /** A linear animation's length in seconds. Null for a state machine. */
  get duration(): number | null {
    return this.stage.duration();
  }

  /** Goes on to a moment, and writes to the view model's property at `path`, or else to the input. */
  writeAt(seconds: number, path: string, value: unknown): Promise<void> {
    return this.attempt(async () => {
      await this.moveTo(seconds);
      const { data } = this.stage;
      const inputs = this.artboard.stateMachines.flatMap((machine) => machine.inputs);
      const isInput = !data.shown?.kindAt(path) && inputs.some(({ name }) => name === path);
      this.change(
        isInput
          ? { inputs: { ...this.request.inputs, [path]: value } }
          : { values: { [path]: value } },
      );
      await data.waitForAssets(ASSET_PATIENCE_MS);
    });
  }

  /** Goes on to a moment, and draws it. */
  pictureAt(seconds: number): Promise<Picture> {
    return this.attempt(async () => {
      await this.moveTo(seconds);
      const player = this.stage.player()!;
      player.start();
      // Otherwise each later move would draw too, and its picture would be drawn twice.
      player.freeze();
      return this.canvas.picture();
    });
  }

  /** What the pictures so far lack. */
  warnings(): string[] {
    const { bytes, label } = this.request;
    const warnings = this.missingAssets.map(
      (asset) => `${label} does not hold its ${asset}, which is left out. Give it with --assets.`,
    );
    const { features, isComplete } = readNeeds(bytes);
    // Older runtimes ask for WebGL for any image, so asking alone does not show that an effect is lost.
    const effects = listFeatures(needingWebGl(features)) || (isComplete ? '' : 'an effect');
    // This build has no shaders at all, and so does not ask for those.
    if (effects && (this.spareCanvas.wantedWebGl || features.includes('shaders'))) {
      warnings.push(`${label} needs WebGL for ${effects}. Whatever has that is left out.`);
    }
    return warnings;
  }

  private async parse(): Promise<ParsedFile> {
    const { host, life } = this;
    const { bytes, label, access, assets } = this.request;
    const { module } = await loadRuntime();
    // Older runtimes ask for WebGL as they start.
    this.spareCanvas.wantedWebGl = false;
    this.runtime = await startRuntime(module, undefined, undefined, host.log);
    const runtime = Promise.resolve(this.runtime);
    const options = {
      ...access,
      fixedAssets: assets.urls,
      enableRiveAssetCDN: false,
      assetLoader: this.noteMissing,
    };
    const file = await new FileParser(host, {}, life).parse(bytes, label, runtime, options, life);

    const unknown = Object.keys(assets.urls).find((name) => !file.assets!.has(name));
    if (assets.areNamed && unknown !== undefined) {
      const known = file.assets!.infos.map(({ name }) => name);
      throw unknownName('unknown-asset', 'asset', unknown, label, known);
    }
    return file;
  }

  /** The parser calls this for each asset that it was not given. */
  private readonly noteMissing: AssetLoadCallback = (asset, embedded) => {
    const { kind, location, name } = describeAsset(asset, embedded);
    if (kind !== 'audio' && location !== 'embedded') {
      this.missingAssets.push(`${kind} "${name}"`);
    }
    return false;
  };

  private async start(file: ParsedFile): Promise<void> {
    const { host, life, settings } = this;
    const idle = (): void => undefined;
    this.artboard = file.artboard(this.request.artboard);
    const size = sizeOf(this.artboard, this.request);
    const canvas = Object.assign(this.canvas, size) as unknown as HTMLCanvasElement;
    const reporter: Reporter = {
      // An asset that nobody supplies is left out, and `warnings` names it.
      report: (_, error, cause) => cause === file.assets || this.onFault(error),
      clear: idle,
      acceptProblemsUntil: idle,
    };
    const context = {
      host,
      life,
      canvas,
      settings,
      reporter,
      intent: signal<PlayIntent>('playing'),
      bindings: new BindingSet(host, reporter),
      events: { hasListeners: () => false, emit: idle },
      queue: new StartQueue(document),
    };
    this.stage = new Stage(context, {
      drawsOnRequest: true,
      pointerArea: NO_ELEMENT,
      isSeen: () => true,
      fit: () => ({ ...size, pixelRatio: 1 }),
      followColor: (text) =>
        this.onFault(invalidValue('With no page, a colour', text, COLOR_FORMS)),
    });
    await this.stage.start(file, { signal: life, isCurrent: () => true, succeed: idle });
    this.stage.rive()?.on(file.runtime.module.EventType.Advance, this.request.onStep ?? idle);
  }

  /** As `[time]` does. The moment must not lie before the last one. */
  private moveTo(seconds: number): Promise<void> {
    this.change({ clock: { speed: 1, time: seconds } });
    return this.stage.arrival();
  }

  private change(change: Partial<StageSettings>): void {
    this.settings.update((settings) => ({ ...settings, ...change }));
    this.host.flush();
  }

  /** Runs a piece of work, and throws whatever the engine has reported by its end. */
  private async attempt<Result>(work: () => Promise<Result>): Promise<Result> {
    const { label } = this.request;
    const result = await work().catch(this.onFault);
    if (this.runtime?.crash.hasHappened) {
      // Whatever else went wrong follows from that.
      throw new Error(`${label}: ${CRASH}`);
    }
    if (this.faults.size) {
      const named = [...this.faults]
        .map((fault) => fault.replace(UNSHOWABLE_IMAGE, 'is no PNG, JPEG or WebP image.'))
        .map((fault) => (fault.includes(label) ? fault : `${label}: ${fault}`));
      throw new Error(named.join('\n'));
    }
    return result!;
  }
}

/** What a template would say for this scene. */
function settingsFor(request: SceneRequest): StageSettings {
  const { artboard, stateMachines, animations, viewModel, instance } = request;
  const { values, inputs, textRuns, access, layout = {} } = request;
  const options = { useOffscreenRenderer: false };
  return {
    file: { config: access },
    instance: { artboard, stateMachines, animations, autoBind: true, options },
    playback: {
      autoplay: true,
      pausesForReducedMotion: false,
      stopsOffScreen: false,
      maxFps: undefined,
      volume: 1,
    },
    interaction: {
      isTouchScrollEnabled: false,
      shouldDisableRiveListeners: true,
      automaticallyHandleEvents: false,
    },
    clock: { speed: 1, time: undefined },
    shown: { viewModel, instance },
    assets: null,
    layout,
    values,
    inputs,
    textRuns,
  };
}

/** A side that is left out follows from the artboard's ratio. */
function sizeOf(artboard: NgxRiveArtboardInfo, given: SceneRequest): NgxRiveSize {
  const scale = given.width
    ? given.width / artboard.width
    : (given.height ?? artboard.height) / artboard.height;
  const width = given.width ?? Math.round(artboard.width * scale);
  const height = given.height ?? Math.round(artboard.height * scale);
  if (![width, height].every((side) => side >= 1 && side <= MAX_SIDE)) {
    throw new Error(
      `The artboard of ${given.label} is ${artboard.width} by ${artboard.height}, which gives no picture with sides of 1 to ${MAX_SIDE} pixels. Use render with --width and --height.`,
    );
  }
  return { width, height };
}
