import type { Rive } from '@rive-app/canvas';
import type { Host } from 'ngx-rive/common';
import type { Runtime } from './members';

/** The milliseconds that a frame advances by, or why it is not drawn. No frame follows a `still` one. */
export type FrameTime = number | 'still' | 'drop' | 'postpone';

/** Decides a frame's time from its timestamp, and the milliseconds since the last one was drawn. */
export type FrameTimer = (now: number, elapsed: number) => FrameTime;

interface Playable {
  playing: boolean;
}

interface PrivateRive {
  /** What the runtime asks to have called for each frame. */
  _boundDraw(time: number): void;
  /** Requests a frame, unless one is on its way. */
  scheduleRendering(): void;
  frameRequestId: number | null;
  /** At zero, the next frame advances by no time. */
  lastRenderTime: number;
  /** Called on every write and pointer event, by runtimes that can come to rest. */
  wake?(): void;
  _needsRedraw?: boolean;
  /** Takes note of the canvas's size. */
  _canvasSizeChanged?(): boolean;
  _explicitlyStoppedRendering?: boolean;
  /** While it is set, a frame advances and draws nothing. */
  _hasZeroSize?: boolean;
  animator?: { stateMachines?: Playable[]; animations?: Playable[]; advanceIfPaused(): void };
}

/** Whether this runtime can stop drawing at rest, and be woken again by our writes. */
export function canRest({ module: { Rive }, guard }: Runtime): boolean {
  return 'isSettled' in Rive.prototype && guard.has(Rive.prototype, 'wake');
}

/**
 * Stands between a new `Rive` and its frames, so that nothing draws or advances it unless `timer`
 * agrees. No frame is drawn before `open()`.
 */
export class FrameLoop {
  /** While it is set, the picture stays as it is, whatever happens to the artboard. */
  isSuspended = false;
  /** True while time passes in the runtime. */
  isAdvancing = false;
  /** Set by whatever may have changed the artboard: a write, an input or a new layout. */
  isStirred = false;
  /** Called before each frame or step advances. */
  beforeAdvance?: () => void;
  private readonly internals: PrivateRive;
  private readonly drawAt: (time: number) => void;
  private readonly drawNow: () => void;
  private isOpen = false;
  private isPainting = false;

  constructor(
    private readonly rive: Rive,
    private readonly runtime: Runtime,
    private readonly host: Host,
    private readonly timer: FrameTimer,
    private readonly onDropped: () => void,
  ) {
    const internals = rive as unknown as PrivateRive;
    this.internals = internals;

    // All canvases share one animation frame: one stray request from inside the zone would
    // otherwise pull every later frame in with it.
    const draw = internals._boundDraw;
    this.drawAt = (time) => {
      this.beforeAdvance?.();
      this.isAdvancing = true;
      try {
        runtime.crash.contain(() => draw(time));
      } finally {
        this.isAdvancing = false;
      }
    };
    internals._boundDraw = (time) => host.enter(() => this.onFrame(time));

    // By itself, the runtime wakes only an instance that is at rest, not one that is paused.
    const wake = internals.wake?.bind(rive);
    internals.wake = () => {
      wake?.();
      this.isStirred = true;
      if (this.canDraw && !internals.frameRequestId && !internals._explicitlyStoppedRendering) {
        host.enter(() => internals.scheduleRendering());
      }
    };

    // The runtime draws as soon as it has loaded, which is before our start values are in.
    const drawFrame = rive.drawFrame.bind(rive);
    this.drawNow = () => runtime.crash.contain(drawFrame);
    rive.drawFrame = () => this.canDraw && host.enter(this.drawNow);
  }

  /** Call it on `Load`, after which a paused runtime would run the state machine on unbound data. */
  skipFirstAdvance(): void {
    const { guard } = this.runtime;
    const { animator } = this.internals;
    if (guard.has(this.rive, 'animator') && animator) {
      guard.has(animator, 'advanceIfPaused', 'stateMachines', 'animations');
      animator.stateMachines?.forEach((machine) => guard.has(machine, 'playing'));
      animator.advanceIfPaused = () => undefined;
    }
  }

  /** Lets frames through. */
  open(): void {
    this.isOpen = true;
  }

  /** Lets no more frames through. */
  close(): void {
    this.isOpen = false;
  }

  /** Asks for a frame, even at rest or paused. With `repaint`, it is drawn though the artboard is unchanged. */
  requestFrame({ repaint = false } = {}): void {
    this.internals._needsRedraw ||= repaint;
    this.internals.wake?.();
  }

  /** Asks for a frame though nothing has changed, as after frames were dropped. */
  resume(): void {
    const { isStirred } = this;
    this.requestFrame();
    this.isStirred = isStirred;
  }

  /** Draws at once, with no time passing: a canvas that was just resized is blank. With `isLast`, no frame follows. */
  paint({ isLast }: { isLast: boolean }): void {
    if (!this.canDraw) {
      return;
    }
    const framesBefore = this.rive.frameCount;
    this.cancelFrame();
    this.internals._needsRedraw = true;
    // The runtime would notice a new size only on the next frame, and draw the same picture again.
    this.internals._canvasSizeChanged?.();
    this.isPainting = true;
    try {
      this.host.enter(() => (isLast ? this.drawStill(this.drawNow) : this.drawNow()));
    } finally {
      this.isPainting = false;
    }
    // The runtime draws at once only while the document's timeline runs, which a hidden tab's may not.
    if (this.rive.frameCount === framesBefore) {
      this.requestFrame();
    }
  }

  /** Advances by exactly so many seconds, even while paused, and draws nothing. */
  step(seconds: number): void {
    const { internals } = this;
    const { stateMachines = [], animations = [] } = internals.animator ?? {};
    const hadZeroSize = internals._hasZeroSize;
    internals._hasZeroSize = true;
    try {
      this.cancelFrame();
      this.asIfPlaying([...stateMachines, ...animations], () => {
        // The runtime advances by the difference of these two, and takes zero for no time at all.
        internals.lastRenderTime = 1;
        this.drawAt(1 + seconds * 1000);
      });
    } finally {
      internals._hasZeroSize = hadZeroSize;
    }
  }

  private get canDraw(): boolean {
    return this.isOpen && !this.isSuspended && !this.runtime.crash.hasHappened;
  }

  private onFrame(now: number): void {
    const { internals, drawAt: draw } = this;
    if (this.isPainting) {
      // Older runtimes paint through this callback too.
      draw(now);
      return;
    }
    const elapsed = internals.lastRenderTime ? now - internals.lastRenderTime : 0;
    const time = this.canDraw ? this.timer(now, elapsed) : 'drop';
    internals.frameRequestId = null;
    if (time === 'drop') {
      internals.lastRenderTime = 0;
      this.onDropped();
    } else if (time === 'postpone') {
      internals.scheduleRendering();
    } else if (this.rive.isPlaying && time !== 'still') {
      if (time !== elapsed) {
        internals.lastRenderTime = now - time;
      }
      draw(now);
    } else {
      this.drawStill(() => draw(now));
    }
  }

  // A paused state machine applies no writes, so it counts as playing for this one frame.
  private drawStill(draw: () => void): void {
    this.asIfPlaying(this.internals.animator?.stateMachines ?? [], draw);
  }

  /** Runs one frame, after which none follows. */
  private asIfPlaying(all: readonly Playable[], draw: () => void): void {
    const paused = all.filter(({ playing }) => !playing);
    paused.forEach((each) => (each.playing = true));
    this.internals.lastRenderTime = 0;
    try {
      draw();
    } finally {
      paused.forEach((each) => (each.playing = false));
      this.internals.lastRenderTime = 0;
      this.cancelFrame();
    }
  }

  private cancelFrame(): void {
    const { frameRequestId } = this.internals;
    if (frameRequestId) {
      this.runtime.native.cancelAnimationFrame(frameRequestId);
      this.internals.frameRequestId = null;
    }
  }
}
