import { computed, signal, type Signal } from '@angular/core';
import { type Effects, listenUntil, sameEntries, type Settings } from 'ngx-rive/common';
import type { DomPage, PointerListener } from 'ngx-rive/dom';
import { type ClientPoint, type PointerSource, staysWithin, TOUCH_EVENTS } from 'ngx-rive/hosting';
import type { Line, Peer, PointerInWorker, PointerOnPage, PointerState } from 'ngx-rive/protocol';

const MOUSE_EVENTS = ['mouseover', 'mouseout', 'mousemove', 'mousedown', 'mouseup'];

/** A finger scrolls the page unless these are cancelled. */
const SCROLLING_EVENTS = ['touchstart', 'touchmove'];

/** Sends the pointer to a file in a worker, while that listens. */
export class PointerRelay implements PointerListener, PointerOnPage {
  readonly listeners = {
    hearFrom: (source: Element): void => this.source.set(source),
    hear: (event: Event): void => this.forward(event),
  };
  private readonly worker: Peer<PointerInWorker>;
  private readonly pagePointer: { update(): void };
  private readonly source = signal<Element | null>(null);
  private readonly isHeard = signal(false);
  private state: PointerState = { canHitTest: true, isHeard: false, isOver: false };
  private hovered: ClientPoint | null = null;

  constructor(
    line: Line,
    effects: Effects,
    private readonly page: DomPage,
    settings: Signal<Pick<Settings, 'interaction'>>,
    isRunning: Signal<boolean>,
  ) {
    this.worker = line.connect('pointer', this);
    this.pagePointer = page.followPlayer(computed(() => (isRunning() ? this : null)));
    const scrolls = computed(() => settings().interaction.isTouchScrollEnabled);
    effects.during(
      () =>
        isRunning() &&
        this.isHeard() && { source: this.source() ?? page.pointerArea.source, scrolls: scrolls() },
      (wanted, life) => this.listen(wanted.source, wanted.scrolls, life),
    );
  }

  get canHitTest(): boolean {
    return this.state.canHitTest;
  }

  /** The worker's last answer. It is asked again whenever that changes. */
  answersPressAt(point: ClientPoint): boolean {
    const hovered = this.page.pointerArea.mayContain(point) ? this.locator()(point) : null;
    if (!sameEntries(hovered, this.hovered)) {
      this.hovered = hovered;
      this.worker.tell('hover', hovered);
    }
    return !!hovered && this.state.isOver;
  }

  update(state: PointerState): void {
    this.state = state;
    this.isHeard.set(state.isHeard);
    this.pagePointer.update();
  }

  private listen(source: PointerSource, scrolls: boolean, life: AbortSignal): void {
    for (const type of [...MOUSE_EVENTS, ...TOUCH_EVENTS, 'pointercancel']) {
      const cancels = !scrolls && SCROLLING_EVENTS.includes(type);
      const listener = (event: Event): void => {
        if (cancels) {
          event.preventDefault();
        }
        if (!staysWithin(source, event)) {
          this.forward(event);
        }
      };
      listenUntil(source, type, listener, life, { passive: !cancels });
    }
  }

  private forward(event: Event): void {
    const locate = this.locator();
    const { type, timeStamp, changedTouches, touches } = event as TouchEvent;
    const { button, pointerType } = event as PointerEvent;
    const describe = (touch: Touch): ClientPoint & { identifier: number } => ({
      identifier: touch.identifier,
      ...locate(touch),
    });
    const details = changedTouches
      ? {
          changedTouches: Array.from(changedTouches, describe),
          touches: touches && Array.from(touches, ({ identifier }) => ({ identifier })),
        }
      : { button, pointerType, ...locate(event as MouseEvent) };
    this.worker.tell('hear', { type, timeStamp, ...details });
  }

  private locator(): (point: ClientPoint) => ClientPoint {
    const shareAt = this.page.pointerArea.shareOfPicture();
    return (point) => {
      const [clientX, clientY] = shareAt(point);
      return { clientX, clientY };
    };
  }
}
