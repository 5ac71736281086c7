import {
  computed,
  Directive,
  ElementRef,
  inject,
  Injector,
  input,
  type InputSignal,
  runInInjectionContext,
  type Signal,
} from '@angular/core';
import { CanvasStyles, injectCanDraw, injectEffects, Log } from 'ngx-rive/app';
import { type FileStatus, invalidValue } from 'ngx-rive/common';
import { loadDom } from '../lazy-code';

/** An `<ngx-rive>`, or the directive on a canvas. */
export interface NgxRiveMirrorSource {
  /** The element whose picture is shown. */
  readonly canvas: HTMLCanvasElement;
  /** Where its loading stands. */
  readonly status: Signal<FileStatus>;
}

/**
 * Shows the picture of another Rive canvas, with no instance of its own. The source runs while any of
 * its mirrors is on screen.
 */
@Directive({
  selector: 'canvas[ngxRiveMirror]',
  host: { 'data-rive-size': 'fill' },
})
export class NgxRiveMirror {
  /** What to show. With none, the mirror is blank. */
  readonly ngxRiveMirror: InputSignal<NgxRiveMirrorSource | null | undefined> = input.required();

  private readonly canvas: HTMLCanvasElement = inject(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly effects = injectEffects();
  private readonly source = computed(() => this.ngxRiveMirror()?.canvas ?? null);
  private isStarted = false;

  constructor() {
    const styles = inject(CanvasStyles);
    const canDraw = injectCanDraw();
    const log = inject(Log);
    this.effects.watch(this.ngxRiveMirror, (given) => {
      styles.reach(this.canvas);
      if (given && !given.canvas) {
        const expected = 'an <ngx-rive>, or a directive as in #source="ngxRive"';
        log.warn(invalidValue('"ngxRiveMirror"', given, expected));
      }
    });
    this.effects.watch(
      () => this.source() && this.ngxRiveMirror()!.status(),
      (status) => status && canDraw && !this.isStarted && void this.start(),
    );
  }

  private async start(): Promise<void> {
    this.isStarted = true;
    // The source needs the same code. If it cannot be had, that says so, and its `reload()` tries again.
    const code = await loadDom().catch(() => null);
    this.isStarted = !!code;
    if (code && !this.effects.life.aborted) {
      runInInjectionContext(this.injector, () => new code.Reflection(this.canvas, this.source));
    }
  }
}
