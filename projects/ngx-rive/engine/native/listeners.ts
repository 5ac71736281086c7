import type { Rive } from '@rive-app/canvas';
import { type Host, sameEntries } from 'ngx-rive/common';
import type { PointerBridge } from './pointer';
import type { TabStop } from './tab-stop';

/** How the canvas answers the pointer and the keyboard. */
export interface Interaction {
  readonly isTouchScrollEnabled: boolean;
  readonly shouldDisableRiveListeners: boolean;
  readonly automaticallyHandleEvents: boolean;
}

interface PrivateRive {
  shouldDisableRiveListeners: boolean;
  cleanupGamepadInteractions?(): void;
}

/**
 * Lets a `Rive` hear input only while it plays, and only once `apply` allows it. The runtime takes
 * these settings only at the start.
 */
export class Listeners {
  /** Whether the file hears input now. */
  areOn = false;
  private applied?: Interaction;

  constructor(
    private readonly rive: Rive,
    private readonly pointer: PointerBridge,
    tabStop: TabStop,
    host: Host,
    signal: AbortSignal,
    onChange: () => void,
  ) {
    const internals = rive as unknown as PrivateRive;
    internals.shouldDisableRiveListeners = true;

    const setUp = rive.setupRiveListeners.bind(rive);
    const update = (options: Parameters<typeof setUp>[0]): void => {
      const wereOn = this.areOn;
      const isPlaying = !signal.aborted && rive.isPlaying;
      this.areOn = isPlaying && this.applied?.shouldDisableRiveListeners === false;
      // The file does not hear how a gesture ends while it is deaf. It is told as soon as it plays.
      const endsGestures = isPlaying && pointer.gestures.areUnderWay && !(wereOn && this.areOn);
      if (this.areOn || endsGestures) {
        internals.shouldDisableRiveListeners = false;
        pointer.intercept(() => setUp(options));
      }
      if (endsGestures) {
        pointer.gestures.end();
      }
      if (!this.areOn) {
        // Without this flag, each frame would bring keys and gamepads back.
        internals.shouldDisableRiveListeners = true;
        rive.removeRiveListeners();
        internals.cleanupGamepadInteractions?.();
      }
      // It may be in the middle of a change of artboard.
      queueMicrotask(onChange);
    };
    // `play()` sets the listeners up again, from whichever zone it is called in.
    rive.setupRiveListeners = (options) =>
      host.enter(() => (this.applied ? tabStop.decideBy(() => update(options)) : update(options)));
  }

  /** Whether the pointer's events would reach anything in the file now. */
  get hearPointer(): boolean {
    return this.pointer.isHeard;
  }

  /** Has the file hear this element's pointer. */
  hearFrom(source: Element): void {
    this.pointer.source = source;
    if (this.areOn) {
      this.pointer.gestures.end();
      this.rive.setupRiveListeners();
    }
  }

  /** Has the file hear a pointer event that did not reach its element. */
  hear(event: Event): void {
    this.pointer.forward(event);
  }

  /** Changes how it answers, without starting over. */
  apply(interaction: Interaction): void {
    if (!sameEntries(interaction, this.applied)) {
      this.applied = interaction;
      Object.assign(this.rive, interaction);
      this.pointer.gestures.touchScrolls = interaction.isTouchScrollEnabled;
      this.rive.setupRiveListeners();
    }
  }
}
