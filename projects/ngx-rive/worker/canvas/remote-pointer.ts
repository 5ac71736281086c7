import type { Signal } from '@angular/core';
import { sameEntries, untracked } from 'ngx-rive/common';
import { mouseEvent, type Player } from 'ngx-rive/engine';
import type { ClientPoint } from 'ngx-rive/hosting';
import type {
  Line,
  Peer,
  PlainPointerEvent,
  PointerInWorker,
  PointerOnPage,
  PointerState,
} from 'ngx-rive/protocol';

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
    // The page has cancelled it, if need be.
    const fields = { ...plain, preventDefault: () => undefined };
    this.player()?.listeners.hear(plain.changedTouches ? (fields as Event) : mouseEvent(fields));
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
