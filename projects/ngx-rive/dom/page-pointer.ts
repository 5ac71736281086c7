import type { Signal } from '@angular/core';
import { findPointerSource, styledBox } from 'ngx-rive/app';
import {
  type Effects,
  invalidValue,
  listenUntil,
  onAbort,
  type Reporter,
  type Settings,
} from 'ngx-rive/common';
import { type ClientPoint, runtimeTooOld, select, type StageContext } from 'ngx-rive/hosting';
import { catchPresses } from './press-catcher';

/** What hears the pointer: a player, or whatever speaks for one in a worker. */
export interface PointerListener {
  readonly canHitTest: boolean;
  readonly listeners: { hearFrom(source: Element): void; hear(event: Event): void };
  answersPressAt(point: ClientPoint): boolean;
}

/** Keeps a canvas to `pointerSource`, `hoverCursor` and `clickThrough`. */
export class PagePointer {
  private readonly canvas: HTMLCanvasElement;
  private readonly reporter: Reporter;
  private tracker?: PointerTracker;

  /** @param view The window that the canvas is in. */
  constructor(
    { canvas, settings, reporter, takeMissedEvents }: StageContext,
    effects: Effects,
    private readonly player: Signal<PointerListener | null>,
    view: Signal<unknown>,
  ) {
    this.canvas = canvas;
    this.reporter = reporter;
    const pointer = select(settings, 'pointer');
    effects.during(
      () => {
        const given = pointer();
        const isUsed = given.source || given.hoverCursor || given.clickThrough;
        return isUsed ? { ...given, current: player(), view: view() } : null;
      },
      (wanted, life) => this.start(wanted, wanted.current, life),
    );
    effects.watch(player, (current) => {
      for (const event of (current && takeMissedEvents?.()) || []) {
        current!.listeners.hear(event);
      }
    });
  }

  /** Looks again at what is under the pointer. */
  update(): void {
    this.tracker?.update();
  }

  private start(
    wanted: Settings['pointer'],
    player: PointerListener | null,
    life: AbortSignal,
  ): void {
    const source = player && this.find(wanted.source);
    if (source) {
      player.listeners.hearFrom(source);
      onAbort(life, () => player.listeners.hearFrom(this.canvas));
    }
    if (!wanted.hoverCursor && !wanted.clickThrough) {
      return;
    }
    if (player && !player.canHitTest) {
      this.reporter.report('warning', runtimeTooOld('"hoverCursor" and "clickThrough"', HIT_TESTS));
      return;
    }

    const { canvas } = this;
    const box = styledBox(canvas);
    const cursor = styleSwitch(source ?? canvas, 'cursor', wanted.hoverCursor, life);
    const passing = styleSwitch(box, 'pointer-events', wanted.clickThrough ? 'none' : '', life);
    const isHit = (point: ClientPoint): boolean => !!this.player()?.answersPressAt(point);
    const onChange = (isOver: boolean): void => {
      cursor(isOver);
      passing(!isOver);
    };
    onChange(false);
    this.tracker = new PointerTracker(canvas.ownerDocument, { isHit, onChange }, life);
    onAbort(life, () => (this.tracker = undefined));

    if (wanted.clickThrough && player) {
      const isOwn = (point: ClientPoint): boolean => isHit(point) && this.isOnTop(point, box);
      catchPresses(canvas, { isOwn, hear: (event) => player.listeners.hear(event) }, life);
    }
  }

  /** Whether nothing, such as a dialog, covers the canvas here. */
  private isOnTop({ clientX, clientY }: ClientPoint, box: HTMLElement): boolean {
    const before = box.style.pointerEvents;
    box.style.pointerEvents = 'auto';
    const top = (this.canvas.getRootNode() as Document).elementFromPoint(clientX, clientY);
    box.style.pointerEvents = before;
    return top === this.canvas;
  }

  private find(given: Settings['pointer']['source']): HTMLElement | null {
    const found = findPointerSource(this.canvas, given);
    if (given && !found) {
      const expected = 'an element, or the selector of one around the canvas';
      this.reporter.report('warning', invalidValue('"pointerSource"', given, expected));
    }
    return found;
  }
}

/** The first version of the runtime that tells what is under the pointer. */
const HIT_TESTS = '2.52';

/** Gives a function that turns an inline style on and off. When it is off, the app's own is back. */
function styleSwitch(
  { style }: HTMLElement,
  name: string,
  value: string | undefined,
  life: AbortSignal,
): (isOn: boolean) => void {
  let own: string | undefined;
  const turn = (isOn: boolean): void => {
    if (isOn && value) {
      own ??= style.getPropertyValue(name);
      style.setProperty(name, value);
    } else if (own !== undefined) {
      style.setProperty(name, own);
      own = undefined;
    }
  };
  onAbort(life, () => turn(false));
  return turn;
}

/** What a tracker asks, and what it tells. */
interface Tracking {
  /** Whether something in the file would answer a press here. */
  isHit(point: ClientPoint): boolean;
  /** The pointer has come onto such a thing, or has left it. */
  onChange(isOver: boolean): void;
}

/**
 * Follows whether a mouse or a pen is over something that answers a press. It listens on the
 * document, since a canvas that lets the pointer through hears nothing.
 */
class PointerTracker {
  private point: ClientPoint | null = null;
  private isOver = false;
  /** A press that began on such a thing keeps to it until it ends, so that a drag goes on. */
  private isDragging = false;

  constructor(
    document: Document,
    private readonly tracking: Tracking,
    life: AbortSignal,
  ) {
    const options = { capture: true, passive: true };
    const onPointer = (event: Event): void => this.onPointer(event as PointerEvent);
    for (const name of ['over', 'move', 'down', 'up', 'out', 'cancel']) {
      listenUntil(document, `pointer${name}`, onPointer, life, options);
    }
    listenUntil(document, 'scroll', () => this.update(), life, options);
  }

  /** Looks again, since the picture may have moved under the pointer. */
  update(): void {
    const isOver = this.isDragging || (!!this.point && this.tracking.isHit(this.point));
    if (isOver !== this.isOver) {
      this.isOver = isOver;
      this.tracking.onChange(isOver);
    }
  }

  private onPointer(event: PointerEvent): void {
    const { type, pointerType, relatedTarget, clientX, clientY, buttons } = event;
    const isGone = pointerType === 'touch' || (type === 'pointerout' && !relatedTarget);
    this.point = isGone ? null : { clientX, clientY };
    this.isDragging &&= buttons > 0 && !isGone;
    this.update();
    this.isDragging ||= type === 'pointerdown' && this.isOver;
  }
}
