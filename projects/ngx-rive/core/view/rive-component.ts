import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  Signal,
  OnChanges,
  SimpleChanges,
} from '@angular/core';
import type { Rive } from '@rive-app/canvas';
import type { NgxRiveUntyped } from '../binding/schema';
import { NgxRiveBase } from './rive-base';
import { NgxRiveDirective } from './rive-directive';
import { declareWrapper } from './wrapper';

/**
 * A Rive file in a block of its own. Content marked `ngxRivePlaceholder` shows until the file does,
 * and content marked `ngxRiveError` after a failure.
 */
@Component({
  selector: 'ngx-rive',
  imports: [NgxRiveDirective],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    // The role belongs to the canvas. Here it would hide Rive's own semantics, which sit beside it.
    '[attr.role]': 'null',
    '[attr.data-rive-size]': 'fitCanvasToArtboardHeight() ? "artboard" : "fill"',
  },
  template: `
    <canvas
      ngxRive="wrapped"
      [attr.role]="decorative() ? null : role()"
      [attr.aria-label]="decorative() ? null : ariaLabel()"
      [attr.aria-hidden]="decorative() || null"
    ></canvas>
    @if (directive().status() === 'failed') {
      <ng-content select="[ngxRiveError]" />
    } @else if (directive().status() !== 'success') {
      <ng-content select="[ngxRivePlaceholder]" />
    }
  `,
})
export class NgxRiveComponent<Values extends object = NgxRiveUntyped>
  extends NgxRiveBase<Values>
  implements OnChanges
{
  /** The canvas's accessible name. */
  readonly ariaLabel = input<string | null>();
  /** The canvas's role. `presentation` or `none` hides it from screen readers. */
  readonly role = input<string | null>('img');

  /** The directive on the canvas, with its bindings and methods. */
  readonly directive: Signal<NgxRiveDirective<Values>> = computed(() => this.worker()!);
  /** The runtime's instance. Null until ready, between files and on the server. */
  readonly rive: Signal<Rive | null> = computed(() => this.directive().rive());

  protected readonly decorative = computed(() => /^(presentation|none)$/.test(this.role() ?? ''));

  constructor() {
    super();
    declareWrapper(NgxRiveComponent);
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.directive().ngOnChanges(changes);
  }
}
