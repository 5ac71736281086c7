import { ApplicationRef, DestroyRef, getDebugNode, inject } from '@angular/core';
import { NgxRiveDirective, ɵLog } from 'ngx-rive/core';
import { FakeFrames } from './fake-frames';
import { fakeGraphics } from './fake-graphics';
import { FakeScreen } from './fake-screen';
import { builtin } from './node-builtins';
import { Patches } from './patches';
import { StrictLog } from './strict-log';

const FRAME_MS = 1000 / 60;
const PATIENCE_MS = 30_000;

/** The part of a `ComponentFixture` that this needs. */
interface Fixture {
  detectChanges(): void;
  readonly componentRef: { readonly hostView: { readonly destroyed: boolean } };
}

/** Stands in for the browser in a test. Inject it after `provideRiveTesting()`. */
export class NgxRiveTesting {
  private readonly app = inject(ApplicationRef);
  private readonly log = inject(ɵLog);
  private readonly patches = new Patches();
  private readonly frames = new FakeFrames(this.patches);
  private readonly screen = new FakeScreen(this.patches);
  private readonly decodes = new Set<Promise<unknown>>();
  private fixture?: Fixture;

  /** It comes from `provideRiveTesting()`. */
  constructor(
    /** Every URL that the library has asked for, in order. */
    readonly requests: readonly string[],
  ) {
    fakeGraphics(this.patches, (work) => {
      this.decodes.add(work);
      void work.finally(() => this.decodes.delete(work));
    });
    inject(DestroyRef).onDestroy(() => {
      this.patches.restore();
      this.throwIfStrict();
    });
  }

  /**
   * Waits until no canvas is loading, and no image is being decoded. The fixture, if given, has its
   * changes detected now and at each later step.
   */
  async ready(fixture?: Fixture): Promise<void> {
    this.fixture = fixture ?? this.fixture;
    await this.until(() => !this.decodes.size && !this.isLoading());
  }

  /** Lets the app run, with no frames, until a condition holds. */
  async until(condition: () => boolean): Promise<void> {
    const deadline = Date.now() + PATIENCE_MS;
    // Twice in a row, because one step of a load may have just handed over to the next.
    for (let streak = 0; streak < 2; streak = condition() ? streak + 1 : 0) {
      if (Date.now() > deadline) {
        throw new Error(`Gave up waiting for ${condition}`);
      }
      await this.flush();
    }
  }

  /** Runs frames, each a sixtieth of a second unless told otherwise. */
  async step(frames = 1, milliseconds = FRAME_MS): Promise<void> {
    await this.flush();
    for (let frame = 0; frame < frames; frame++) {
      this.frames.step(milliseconds);
      await this.flush();
    }
  }

  /** Runs the frames of so many seconds. */
  advance(seconds: number): Promise<void> {
    return this.step(Math.round((seconds * 1000) / FRAME_MS));
  }

  /** Scrolls an element, and all that is in it, off the screen or back. All start on screen. */
  setVisible(element: Element, visible: boolean): void {
    this.screen.setVisible(element, visible);
  }

  /** Gives an element a size in CSS pixels. Each starts at 300 by 150, at the page's origin. */
  resize(element: Element, width: number, height: number): void {
    this.screen.resize(element, width, height);
  }

  /** Changes the screen's pixel ratio. */
  setPixelRatio(ratio: number): void {
    this.screen.setPixelRatio(ratio);
  }

  /** Changes whether the visitor asks for less motion. */
  setReducedMotion(reduced: boolean): void {
    this.screen.setReducedMotion(reduced);
  }

  private isLoading(): boolean {
    return [...document.querySelectorAll('canvas')].some(
      (canvas) =>
        getDebugNode(canvas)?.injector.get(NgxRiveDirective, null)?.status() === 'loading',
    );
  }

  private async flush(): Promise<void> {
    this.detectChanges();
    // Node's own timer, which a test's fake ones leave alone.
    await new Promise<void>((resolve) => builtin('timers').setTimeout(resolve));
    this.detectChanges();
    this.throwIfStrict();
  }

  private throwIfStrict(): void {
    if (this.log instanceof StrictLog) {
      this.log.throwFaults();
    }
  }

  private detectChanges(): void {
    if (this.fixture && !this.fixture.componentRef.hostView.destroyed) {
      this.fixture.detectChanges();
    }
    this.app.tick();
  }
}
