import { Signal, untracked } from '@angular/core';
import { sameEntries } from '../../core/engine/signals';
import type { Line } from '../../core/lazy/canvas/remote/line';
import type {
  PlainPointerEvent,
  PointerInWorker,
  PointerOnPage,
  PointerState,
} from '../../core/lazy/canvas/remote/protocol';
import type { Peer } from '../../core/lazy/engine/channel';
import type { ClientPoint } from '../../core/lazy/native/pointer';
import type { PointerArea } from '../../core/lazy/playback/geometry';
import type { Player } from '../../core/lazy/playback/player';

/** An area whose points are shares of the picture already. Its source has no events of its own. */
export const SHARES: PointerArea = {
  source: { addEventListener: idle, removeEventListener: idle } as unknown as Element,
  mayContain: () => true,
  shareOfPicture:
    () =>
    ({ clientX, clientY }) => [clientX, clientY],
};

/** Gives a player the pointer's events that the page sends, and tells the page what is under it. */
export class RemotePointer implements PointerInWorker {
  private readonly page: Peer<PointerOnPage>;
  private hovered: ClientPoint | null = null;
  private told?: PointerState;

  /** @param update Asks for `report` to be called soon. */
  constructor(
    line: Line,
    private readonly player: Signal<Player | null>,
    readonly update: () => void,
  ) {
    this.page = line.connect('pointer', this);
  }

  hear(plain: PlainPointerEvent): void {
    // The runtime tells a mouse from a finger by the event's class. The page has cancelled it, if need be.
    const kind = plain.changedTouches ? Object.prototype : MouseEvent.prototype;
    const event = Object.assign(Object.create(kind), plain, { preventDefault: idle });
    this.player()?.listeners.hear(event);
    this.update();
  }

  hover(point: ClientPoint | null): void {
    this.hovered = point;
    this.update();
  }

  /** Tells the page what has changed. */
  report(): void {
    const player = untracked(this.player);
    const state = player && {
      canHitTest: player.canHitTest,
      isHeard: player.listeners.hearPointer,
      isOver: !!this.hovered && player.canHitTest && player.answersPressAt(this.hovered),
    };
    if (state && !sameEntries(state, this.told)) {
      this.told = state;
      this.page.tell('update', state);
    }
  }
}

function idle(): void {
  // There is nothing for it to act on.
}
