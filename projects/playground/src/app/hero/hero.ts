import { ChangeDetectionStrategy, Component, input, viewChild } from '@angular/core';
import { NgxRiveComponent } from 'ngx-rive';

/** The home page's animation, which it shows beside this template. */
@Component({
  selector: 'app-hero',
  imports: [NgxRiveComponent],
  templateUrl: './hero.html',
  styles: `
    :host {
      display: contents;
    }
    ngx-rive {
      grid-area: picture;
      height: 17.5rem;
    }
    button {
      grid-area: button;
      border-color: var(--brand);
      color: var(--brand);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Hero {
  readonly color = input.required<string>();
  /** The pointer anywhere over this counts as over the picture. */
  readonly card = input.required<HTMLElement>();
  readonly rive = viewChild(NgxRiveComponent);
}
