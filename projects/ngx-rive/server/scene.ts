import type { WritableSignal } from '@angular/core';
import {
  type Access,
  BindingSet,
  invalidValue,
  type NgxRiveArtboardInfo,
  NgxRiveError,
  type NgxRiveSize,
  type Reporter,
  signal,
} from 'ngx-rive/common';
import { ASSET_PATIENCE_MS, NO_ELEMENT, Stage, type StageSettings } from 'ngx-rive/engine';
import { type PlayIntent, StartQueue } from 'ngx-rive/hosting';
import { RecordingCanvas } from './browser/recording-canvas';
import { HeaderImage } from './browser/still-browser';
import { COLOR_FORMS } from './picture/css-color';
import type { Picture } from './picture/picture';
import type { SceneFile } from './scene-file';
import { type FileRequest, type Moment, SCENE_LIMITS, type SceneRequest } from './thread/messages';

/** A file on a `Stage` that moves only when it is told to. What a page would only log is an error here. */
export class Scene {
  private readonly canvas = new RecordingCanvas();
  private readonly problems = new Set<string>();
  private readonly life = new AbortController();
  private readonly intent = signal<PlayIntent>('playing');
  private readonly settings: WritableSignal<StageSettings>;
  private artboard!: NgxRiveArtboardInfo;
  private stage!: Stage;

  private constructor(
    private readonly file: SceneFile,
    private readonly request: SceneRequest,
  ) {
    this.settings = signal(settingsFor(request, file.access));
  }

  /**
   * Starts a file, up to the moment before its first frame. An error names the file and the cause.
   *
   * @param onStep Is called after each step of a move, which tells a long move from a hang.
   */
  static async open(file: SceneFile, request: SceneRequest, onStep?: () => void): Promise<Scene> {
    const scene = new Scene(file, request);
    file.forgetMissingLetters();
    try {
      await file.attempt(() => scene.start(onStep));
      return scene;
    } catch (error) {
      scene.close();
      throw error;
    }
  }

  /** How messages name its file. */
  get label(): string {
    return this.file.request.label;
  }

  /** A linear animation's length in seconds. Null for a state machine. */
  get duration(): number | null {
    return this.stage.duration();
  }

  /** Whether more time would change nothing. */
  get isAtRest(): boolean {
    const rive = this.stage.rive();
    return !!(rive?.isSettled || rive?.isStopped);
  }

  /** Goes on by so many seconds, and draws nothing. */
  advance(seconds: number): Promise<void> {
    return this.file.attempt(() => this.stage.player()!.time.advance(seconds));
  }

  /** Goes on to a moment, and writes to the view model's property at `path`, or else to the input. */
  writeAt(seconds: number, path: string, value: unknown): Promise<void> {
    return this.file.attempt(async () => {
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

  /** Goes on to a moment, and by so many seconds more, and draws that. */
  pictureAt(moment: Moment, later = 0): Promise<Picture> {
    return this.file.attempt(async () => {
      await this.moveTo(moment);
      const player = this.stage.player()!;
      if (later) {
        await player.time.advance(later);
      }
      player.start();
      // A fallback font is loaded only once text has needed it, and may leave a letter to the next.
      while (this.file.awaitedFonts.size) {
        await Promise.all(this.file.awaitedFonts);
        player.paint();
      }
      // The runtime loads an emoji's bitmap only once it has tried to draw it.
      if (HeaderImage.loading.size) {
        await Promise.all(HeaderImage.loading);
        player.paint();
      }
      // Otherwise each later move would draw too, and its picture would be drawn twice.
      player.freeze();
      const picture = this.canvas.picture();
      for (const what of picture.omitted) {
        this.problems.add(
          `${this.label} draws ${what} in a way that ngx-rive cannot follow, so that is left out. ` +
            'Update ngx-rive, or install an earlier @rive-app/canvas.',
        );
      }
      return picture;
    });
  }

  /** What the pictures so far lack. */
  warnings(): string[] {
    return [...this.file.warnings(), ...this.problems];
  }

  /** Frees all that it has put in the runtime. */
  close(): void {
    // There is no stage if the start failed early.
    this.stage?.drop('everything');
    this.life.abort();
  }

  private async start(onStep?: () => void): Promise<void> {
    const { settings } = this;
    const { host, parsed: file, onFault } = this.file;
    const life = this.life.signal;
    const idle = (): void => undefined;
    this.artboard = file.artboard(this.request.artboard);
    const size = sizeOf(this.artboard, this.request, this.file.request);
    const canvas = Object.assign(this.canvas, size) as unknown as HTMLCanvasElement;
    const isLenient = !!this.file.request.site;
    const reporter: Reporter = {
      report: (severity, error, cause) => {
        // An asset that nobody supplies is left out, and the file's warnings name it.
        if (cause !== file.assets && !isLenient) {
          onFault(error);
        } else if (cause !== file.assets && severity === 'problem') {
          this.problems.add(error.message);
        }
      },
      clear: idle,
      acceptProblemsUntil: idle,
    };
    const context = {
      host,
      life,
      canvas,
      settings,
      reporter,
      intent: this.intent,
      bindings: new BindingSet(host, reporter),
      events: { hasListeners: () => false, emit: idle },
      queue: new StartQueue(document),
    };
    this.stage = new Stage(context, {
      drawsOnRequest: true,
      pointerArea: NO_ELEMENT,
      isSeen: () => true,
      fit: () => ({ ...size, pixelRatio: 1 }),
      // A colour that nobody tells leaves the file's own in place.
      followColor: (text) =>
        isLenient || onFault(invalidValue('With no page, a colour', text, COLOR_FORMS)),
    });
    await this.stage.start(file, { signal: life, isCurrent: () => true, succeed: idle });
    this.stage.rive()?.on(file.runtime.module.EventType.Advance, onStep ?? idle);
  }

  /** As `[time]` does. The moment must not lie before the last one. */
  private moveTo(moment: Moment): Promise<void> {
    if (moment === 'rest') {
      // As for a visitor who asks for less motion: the player then jumps to rest when it starts.
      this.intent.set('still');
    }
    this.change({ clock: { speed: 1, time: moment === 'rest' ? undefined : moment } });
    return this.stage.arrival();
  }

  private change(change: Partial<StageSettings>): void {
    this.settings.update((settings) => ({ ...settings, ...change }));
    this.file.host.flush();
  }
}

/** What a template would say for this scene. */
function settingsFor(request: SceneRequest, access: Access): StageSettings {
  const { artboard, stateMachines, animations, autoBind = true, viewModel, instance } = request;
  const { values, globals, inputs, textRuns, layout = {} } = request;
  const options = { useOffscreenRenderer: false };
  return {
    file: { config: access },
    instance: { artboard, stateMachines, animations, autoBind, options },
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
    globals,
    inputs,
    textRuns,
  };
}

/** A side that is left out follows from the artboard's ratio. */
function sizeOf(
  artboard: NgxRiveArtboardInfo,
  given: SceneRequest,
  file: FileRequest,
): NgxRiveSize {
  const scale = given.width
    ? given.width / artboard.width
    : (given.height ?? artboard.height) / artboard.height;
  const width = given.width ?? Math.round(artboard.width * scale);
  const height = given.height ?? Math.round(artboard.height * scale);
  const { side: limit } = SCENE_LIMITS;
  if (![width, height].every((side) => side >= 1 && side <= limit)) {
    const { label, optionPrefix: prefix } = file;
    throw new NgxRiveError(
      Math.max(width, height) > limit ? 'too-large' : 'invalid-value',
      `The artboard of ${label} is ${artboard.width} by ${artboard.height}, which gives no picture with sides of 1 to ${limit} pixels. Use render with ${prefix}width and ${prefix}height.`,
    );
  }
  return { width, height };
}
