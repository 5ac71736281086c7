import type { NgZone } from '@angular/core';
import type { Rive } from '@rive-app/canvas';
import { sameEntries } from '../../engine/signals';

/** How the canvas answers the pointer and the keyboard. */
export interface Interaction {
  readonly isTouchScrollEnabled: boolean;
  readonly shouldDisableRiveListeners: boolean;
  readonly automaticallyHandleEvents: boolean;
}

/** Keeps a new `Rive` from hearing any input until `apply` allows it. The runtime takes these settings only at the start. */
export class Listeners {
  private applied?: Interaction;

  constructor(
    private readonly rive: Rive,
    zone: NgZone,
    signal: AbortSignal,
  ) {
    Object.assign(rive, { shouldDisableRiveListeners: true });

    // `play()` sets the listeners up again, from whichever zone it is called in.
    const setUp = rive.setupRiveListeners.bind(rive);
    rive.setupRiveListeners = (options) => {
      if (!signal.aborted && this.applied?.shouldDisableRiveListeners === false) {
        zone.runOutsideAngular(() => setUp(options));
      } else {
        rive.removeRiveListeners();
      }
    };
  }

  /** Changes how it answers, without starting over. */
  apply(interaction: Interaction): void {
    if (!sameEntries(interaction, this.applied)) {
      this.applied = interaction;
      Object.assign(this.rive, interaction);
      this.rive.setupRiveListeners();
    }
  }
}
