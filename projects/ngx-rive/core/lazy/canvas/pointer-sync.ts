import { Signal } from '@angular/core';
import type { Settings } from '../../canvas/settings';
import { invalidValue, runtimeTooOld } from '../../engine/errors';
import { onAbort } from '../../engine/lifetime';
import type { Reporter } from '../../engine/reporter';
import { select, watch } from '../../engine/signals';
import { styledBox } from '../../viewport/canvas-styles';
import { unwrap } from '../../viewport/helpers/container-size';
import type { ClientPoint } from '../native/pointer';
import { PointerTracker } from '../playback/pointer-tracker';
import { catchPresses } from '../playback/press-catcher';

/** What hears the pointer: a player, or whatever speaks for one in a worker. */
export interface PointerListener {
  readonly canHitTest: boolean;
  readonly listeners: { hearFrom(source: Element): void; hear(event: Event): void };
  answersPressAt(point: ClientPoint): boolean;
}

/** Keeps a canvas to `pointerSource`, `hoverCursor` and `clickThrough`. Needs an injection context. */
export class PointerSync {
  private tracker?: PointerTracker;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly player: Signal<PointerListener | null>,
    settings: Signal<Pick<Settings, 'pointer'>>,
    view: Signal<unknown>,
    private readonly reporter: Reporter,
  ) {
    const pointer = select(settings, 'pointer');
    watch(
      () => {
        const given = pointer();
        const isUsed = given.source || given.hoverCursor || given.clickThrough;
        return isUsed ? { ...given, current: player(), view: view() } : null;
      },
      (wanted, onCleanup) => {
        if (wanted) {
          const life = new AbortController();
          onCleanup(() => life.abort());
          this.start(wanted, wanted.current, life.signal);
        }
      },
    );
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
      catchPresses(canvas, { isOwn, hearTouch: (event) => player.listeners.hear(event) }, life);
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
    let found: Element | null | undefined;
    try {
      found = typeof given === 'string' ? this.canvas.closest(given) : unwrap(given);
    } catch {
      // It is no selector, which is reported below.
    }
    if (given && !found?.addEventListener) {
      const expected = 'an element, or the selector of one around the canvas';
      this.reporter.report('warning', invalidValue('"pointerSource"', given, expected));
      return null;
    }
    return (found as HTMLElement | undefined) ?? null;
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
