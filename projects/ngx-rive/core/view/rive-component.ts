import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DoCheck,
  input,
  OnInit,
  Signal,
  viewChild,
} from '@angular/core';
import type { Rive } from '@rive-app/canvas';
import type { NgxRiveUntyped } from '../binding/refs/schema';
import { HostAria } from './host-aria';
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
  host: {
    // The role belongs to the canvas. Here it would hide Rive's own semantics, which sit beside it.
    '[attr.role]': 'null',
    '[attr.data-rive-size]': 'fitCanvasToArtboardHeight() ? "artboard" : "fill"',
  },
  templateUrl: './rive-component.html',
})
export class NgxRiveComponent<Values extends object = NgxRiveUntyped>
  extends NgxRiveBase<Values>
  implements OnInit, DoCheck
{
  /** The canvas's accessible name. */
  readonly ariaLabel = input<string | null>();
  /* eslint-disable @angular-eslint/no-input-rename -- They are the attributes' own names. */
  /** The same as `ariaLabel`. */
  readonly ariaLabelAttribute = input<string | null | undefined>(null, { alias: 'aria-label' });
  /** The ids of the elements that name the canvas. */
  readonly ariaLabelledby = input<string | null | undefined>(null, { alias: 'aria-labelledby' });
  /** The ids of the elements that describe the canvas. */
  readonly ariaDescribedby = input<string | null | undefined>(null, { alias: 'aria-describedby' });
  /* eslint-enable @angular-eslint/no-input-rename */
  /** The canvas's role. `presentation` or `none` hides it from screen readers. */
  readonly role = input<string | null>('img');

  /** The directive on the canvas, with its bindings and methods. */
  readonly directive: Signal<NgxRiveDirective<Values>> =
    viewChild.required<NgxRiveDirective<Values>>(NgxRiveDirective);
  /** The runtime's instance. Null until ready, between files and on the server. */
  readonly rive: Signal<Rive | null> = computed(() => this.directive().rive());

  protected readonly decorative = computed(() => /^(presentation|none)$/.test(this.role() ?? ''));

  private readonly hostAria = new HostAria();
  protected readonly aria = computed(() => {
    const bound = this.hostAria.values();
    return this.decorative()
      ? null
      : {
          label: this.ariaLabel() ?? this.ariaLabelAttribute() ?? bound.label,
          labelledby: this.ariaLabelledby() ?? bound.labelledby,
          describedby: this.ariaDescribedby() ?? bound.describedby,
        };
  });

  ngDoCheck(): void {
    this.hostAria.read();
  }

  ngOnInit(): void {
    // Listeners in the template would make the canvas work for events that the app does not want.
    this.directive().outputs.relayTo(this.outputs);
  }
}
