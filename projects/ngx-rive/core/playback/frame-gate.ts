import type { NgZone } from '@angular/core';
import type { Rive } from '@rive-app/canvas';
import type { NativeRuntime } from '../engine/runtime-types';
import { internalsOf, RiveInternals } from './rive-internals';

/** Frame times jitter, and a frame that is this early still counts as due. */
const JITTER_MS = 2;

/**
 * Stands between a `Rive` and its frames, so that nothing can restart it behind our back. Each
 * frame that it asks for is dropped while held, drawn with no time passing while paused, put off
 * when over the frame rate, and otherwise drawn.
 */
export class FrameGate {
  /** The least time between two frames, in milliseconds. */
  interval = 0;
  private readonly internals: RiveInternals;
  private readonly drawNow: () => void;
  private opened = false;
  private held = false;
  private painting = false;
  private due = 0;

  constructor(
    private readonly rive: Rive,
    private readonly native: NativeRuntime,
    private readonly zone: NgZone,
    private readonly onDropped: () => void,
  ) {
    const internals = (this.internals = internalsOf(rive));
    const draw = internals._boundDraw;
    // All canvases share one animation frame: one stray request from inside the zone would
    // otherwise pull every later frame in with it.
    internals._boundDraw = (time) => zone.runOutsideAngular(() => this.onFrame(draw, time));

    const wake = internals.wake?.bind(rive);
    internals.wake = () => {
      wake?.();
      if (this.opened && !internals.frameRequestId && !internals._explicitlyStoppedRendering) {
        zone.runOutsideAngular(() => internals.scheduleRendering());
      }
    };

    // The runtime draws as soon as it has loaded, which is before our start values are in.
    this.drawNow = rive.drawFrame.bind(rive);
    rive.drawFrame = () => this.opened && zone.runOutsideAngular(this.drawNow);
  }

  /** Draws the first frame, and lets the others through. */
  open(): void {
    this.opened = true;
    this.paint();
  }

  /** Lets no more frames through. */
  close(): void {
    this.opened = false;
  }

  /** Stops time, or lets it go on from where it stopped. */
  hold(held: boolean): void {
    if (held !== this.held) {
      this.held = held;
      this.invalidate();
    }
  }

  /** Shows a change on the next frame, even at rest or paused. `repaint` if Rive cannot know of it. */
  invalidate(repaint = false): void {
    this.internals._needsRedraw ||= repaint;
    this.internals.wake!();
  }

  /** Hiding the tab cancels a frame that is on its way. The runtime asks again only while playing. */
  catchUp(): void {
    if (this.opened && !document.hidden && !this.rive.isPlaying) {
      this.invalidate();
    }
  }

  /** Draws at once, with no time passing: a canvas that was just resized is blank. */
  paint(): void {
    if (!this.opened) {
      return;
    }
    this.cancelFrame();
    this.internals._needsRedraw = true;
    // The runtime would notice a new size only on the next frame, and draw the same picture again.
    this.internals._canvasSizeChanged?.();
    this.painting = true;
    try {
      this.zone.runOutsideAngular(
        this.rive.isPlaying && !this.held ? this.drawNow : () => this.still(this.drawNow),
      );
    } finally {
      this.painting = false;
    }
    // The runtime draws at once only while the document's timeline runs, which a hidden tab's may not.
    if (this.internals._needsRedraw) {
      this.invalidate();
    }
  }

  private onFrame(draw: (time: number) => void, time: number): void {
    const { internals } = this;
    if (this.painting) {
      draw(time);
    } else if (this.held || !this.opened) {
      internals.frameRequestId = null;
      internals.lastRenderTime = 0;
      this.onDropped();
    } else if (!this.rive.isPlaying) {
      this.still(() => draw(time));
    } else if (time < this.due - JITTER_MS && this.due - time <= this.interval) {
      internals.frameRequestId = null;
      internals.scheduleRendering();
    } else {
      // Counting from when the frame was due keeps the average right on any screen.
      this.due = (Math.abs(time - this.due) < this.interval ? this.due : time) + this.interval;
      draw(time);
    }
  }

  // A paused state machine applies no writes, so it counts as playing for this one frame.
  private still(draw: () => void): void {
    const paused = this.internals.animator.stateMachines.filter((machine) => !machine.playing);
    paused.forEach((machine) => (machine.playing = true));
    this.internals.lastRenderTime = 0;
    try {
      draw();
    } finally {
      paused.forEach((machine) => (machine.playing = false));
      this.internals.lastRenderTime = 0;
      this.cancelFrame();
    }
  }

  private cancelFrame(): void {
    const { frameRequestId } = this.internals;
    if (frameRequestId) {
      this.native.cancelAnimationFrame(frameRequestId);
      this.internals.frameRequestId = null;
    }
  }
}
