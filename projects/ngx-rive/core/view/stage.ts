import {
  computed,
  createEnvironmentInjector,
  effect,
  EnvironmentInjector,
  inject,
  NgZone,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import { NgxRiveError, toRiveError } from '../engine/errors';
import { outcomeOf } from '../engine/outcome';
import { Reporter } from '../engine/reporter';
import type { ParsedFile } from '../files/parsed-file';
import { Player } from '../playback/player';
import { playlistParameters } from '../playback/playlist';
import { StartQueue } from '../playback/start-queue';
import type { CanvasState } from './canvas-state';
import { InstanceSetup, readInteraction, readSetup, sameSetup } from './instance-setup';
import { LiveData } from './live-data';
import { LiveEvents } from './live-events';
import { LiveLayout } from './live-layout';
import { LivePlayback } from './live-playback';
import { channelOf } from './outputs';

export { takeSnapshot } from './snapshot';

/** One try at an instance. A change to any of these makes a new one. */
interface Attempt {
  readonly file: ParsedFile;
  readonly setup: InstanceSetup;
  readonly restarts: { readonly data: number };
}

interface Outcome {
  readonly attempt: Attempt;
  readonly player?: Player;
  readonly failure?: NgxRiveError;
}

/**
 * Gives a canvas its stage. The stage has an injector of its own, so that its effects also run for
 * a view that change detection has left, such as a route that is kept for reuse.
 */
export function createStage(state: CanvasState, parent: EnvironmentInjector): Stage {
  const injector = createEnvironmentInjector([], parent);
  return runInInjectionContext(injector, () => new Stage(state));
}

/** Takes a canvas from a loaded file to a running instance, and again whenever its setup changes. */
export class Stage {
  private readonly injector = inject(EnvironmentInjector);
  private readonly zone = inject(NgZone);
  private readonly reporter = inject(Reporter);
  private readonly queue = inject(StartQueue);

  private readonly setup = computed(() => readSetup(this.state.inputs), { equal: sameSetup });
  private readonly attempt = computed<Attempt | null>(() => {
    const file = this.state.resource.file();
    return file && { file, setup: this.setup(), restarts: this.state.restarts() };
  });
  private readonly latest = signal<Outcome | null>(null);
  private readonly outcome = outcomeOf(this.attempt, this.latest);
  private readonly player = computed(() => this.outcome()?.player ?? null);

  readonly rive = computed(() => this.player()?.rive ?? null);
  /** Why there is no instance, though the file has loaded. */
  readonly failure = computed(() => this.outcome()?.failure ?? null);
  readonly data: LiveData;
  readonly layout: LiveLayout;
  readonly playback: LivePlayback;

  private readonly events: LiveEvents;
  private begun: Attempt | null = null;

  constructor(private readonly state: CanvasState) {
    this.playback = new LivePlayback(state, this.player);
    this.layout = new LiveLayout(state, this.player, this.playback.offScreen);
    this.events = new LiveEvents(state.inputs, this.player);
    this.data = new LiveData(state, this.player, () => this.attempt() !== this.begun);

    effect((onCleanup) => {
      const attempt = this.attempt();
      const life = new AbortController();
      onCleanup(() => this.outside(() => life.abort()));
      this.outside(() => this.begin(attempt, life));
    });
  }

  /** Frees everything, at whatever stage it is. */
  destroy(): void {
    this.injector.destroy();
    this.latest.set(null);
    this.outside(() => this.data.release());
  }

  private outside(work: () => void): void {
    untracked(() => this.zone.runOutsideAngular(work));
  }

  private begin(attempt: Attempt | null, life: AbortController): void {
    this.latest.set(null);
    const sameFile = this.data.file === attempt?.file;
    if (this.data.file && !sameFile) {
      this.layout.clear();
    }
    if (!sameFile || attempt?.restarts.data !== this.begun?.restarts.data) {
      this.data.release();
    }
    this.begun = attempt;
    if (attempt) {
      void this.start(attempt, life.signal).catch((cause: unknown) => {
        if (!life.signal.aborted) {
          life.abort();
          const failure = toRiveError(cause, 'renderer', `Could not start ${attempt.file.label}`);
          this.layout.clear();
          this.latest.set({ attempt, failure });
          this.state.report(failure);
        }
      });
    }
  }

  private async start(attempt: Attempt, signal: AbortSignal): Promise<void> {
    const { file, setup } = attempt;
    const artboard = file.artboard(setup.artboard);
    const playlist = playlistParameters(file, artboard, setup);
    await this.layout.prepare(artboard);

    let player!: Player;
    await this.inTurn(signal, async () => {
      const { inputs, canvas } = this.state;
      player = new Player(
        file,
        {
          ...setup.options,
          ...readInteraction(inputs),
          ...playlist,
          // Until it is shown: the pointer would run the state machine before its start values are in.
          shouldDisableRiveListeners: true,
          canvas,
          artboard: setup.artboard,
          autoplay: this.playback.wanted(),
        },
        {
          changed: () => this.data.poll(),
          playingChanged: (now) => this.playback.onRuntimeChange(now),
        },
        this.zone,
        signal,
      );
      await player.loaded;
      if (!signal.aborted) {
        this.data.attach(player, { artboard, autoBind: setup.autoBind });
      }
    });
    await this.showInTurn(attempt, player, signal);
  }

  // A turn of its own: until canvases are drawn on, the frames between slices cost next to nothing.
  private async showInTurn(attempt: Attempt, player: Player, signal: AbortSignal): Promise<void> {
    const { waits } = this.data;
    let shown = false;
    while (!shown && !signal.aborted) {
      if (waits.size) {
        await Promise.all(waits);
      }
      await this.inTurn(signal, async () => {
        // The app may have written another image meanwhile.
        if (!waits.size) {
          shown = true;
          this.show(attempt, player);
        }
      });
    }
  }

  private inTurn(signal: AbortSignal, work: () => Promise<void>): Promise<void> {
    return this.queue.add({
      visible: this.playback.visible,
      run: async () => (signal.aborted ? undefined : work()),
    });
  }

  private show(attempt: Attempt, player: Player): void {
    this.playback.startWithOthers(this.queue);
    this.playback.apply(player);
    this.layout.apply(player);
    this.events.listen(player);
    this.latest.set({ attempt, player });
    this.reporter.debug(`Started ${attempt.file.label}.`);
    channelOf(this.state.inputs.riveReady).emit(player.rive);
    // The handler may have destroyed the canvas, or paused it.
    if (!player.signal.aborted) {
      this.playback.apply(player);
      player.frames.open();
    }
  }
}
