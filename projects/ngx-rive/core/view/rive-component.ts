import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  Signal,
  viewChild,
} from '@angular/core';
import type { Rive } from '@rive-app/canvas';
import type { NgxRiveUntyped } from '../binding/schema';
import { OutputChannels, WRAPPER_CHANNELS } from './output-channels';
import { NgxRiveBase } from './rive-base';
import { NgxRiveDirective } from './rive-directive';

/**
 * A Rive file in a block of its own. Content marked `ngxRivePlaceholder` shows until the file does,
 * and content marked `ngxRiveError` after a failure.
 */
@Component({
  selector: 'ngx-rive',
  imports: [NgxRiveDirective],
  changeDetection: ChangeDetectionStrategy.OnPush,
  viewProviders: [{ provide: WRAPPER_CHANNELS, useFactory: () => new OutputChannels() }],
  host: {
    // The role belongs to the canvas. Here it would hide Rive's own semantics, which sit beside it.
    '[attr.role]': 'null',
    '[class.ngx-rive-follows-artboard]': 'fitCanvasToArtboardHeight()',
  },
  template: `
    <canvas
      #inner="ngxRive"
      ngxRive
      [attr.role]="decorative() ? null : role()"
      [attr.aria-label]="decorative() ? null : ariaLabel()"
      [attr.aria-hidden]="decorative() || null"
      [src]="src()"
      [buffer]="buffer()"
      [riveFile]="riveFile()"
      [artboard]="artboard()"
      [stateMachine]="stateMachine()"
      [stateMachines]="stateMachines()"
      [animations]="animations()"
      [autoplay]="autoplay()"
      [autoBind]="autoBind()"
      [layout]="layout()"
      [fit]="fit()"
      [alignment]="alignment()"
      [layoutScaleFactor]="layoutScaleFactor()"
      [useDevicePixelRatio]="useDevicePixelRatio()"
      [customDevicePixelRatio]="customDevicePixelRatio()"
      [shouldResizeCanvasToContainer]="shouldResizeCanvasToContainer()"
      [fitCanvasToArtboardHeight]="fitCanvasToArtboardHeight()"
      [shouldUseIntersectionObserver]="shouldUseIntersectionObserver()"
      [isTouchScrollEnabled]="isTouchScrollEnabled()"
      [automaticallyHandleEvents]="automaticallyHandleEvents()"
      [shouldDisableRiveListeners]="shouldDisableRiveListeners()"
      [enableRiveAssetCDN]="enableRiveAssetCDN()"
      [assetLoader]="assetLoader()"
      [useOffscreenRenderer]="useOffscreenRenderer()"
      [riveOptions]="riveOptions()"
      [values]="values()"
      [assets]="assets()"
      [paused]="paused()"
      [volume]="volume()"
      [maxFps]="maxFps()"
      [reducedMotion]="reducedMotion()"
      [loading]="loading()"
      [priority]="priority()"
      [riveId]="riveId()"
    ></canvas>
    @if (inner.status() === 'failed') {
      <ng-content select="[ngxRiveError]" />
    } @else if (inner.status() !== 'success') {
      <ng-content select="[ngxRivePlaceholder]" />
    }
  `,
})
export class NgxRiveComponent<Values extends object = NgxRiveUntyped> extends NgxRiveBase<Values> {
  /** The canvas's accessible name. */
  readonly ariaLabel = input<string | null>();
  /** The canvas's role. `presentation` or `none` hides it from screen readers. */
  readonly role = input<string | null>('img');

  /** The directive on the canvas, with its bindings and methods. */
  readonly directive: Signal<NgxRiveDirective<Values>> =
    viewChild.required<NgxRiveDirective<Values>>('inner');
  /** The runtime's instance. Null until ready, between files and on the server. */
  readonly rive: Signal<Rive | null> = computed(() => this.directive().rive());

  protected readonly decorative = computed(() => /^(presentation|none)$/.test(this.role() ?? ''));
}
