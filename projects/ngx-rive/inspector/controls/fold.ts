import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  contentChild,
  input,
  model,
  TemplateRef,
} from '@angular/core';

/** A disclosure whose template is rendered only while it is open, so that a ring has an end. */
@Component({
  selector: 'ngx-rive-inspector-fold',
  imports: [NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <details #details [open]="open()" (toggle)="open.set(details.open)">
      <summary>
        {{ label() }} <span class="nri-note">{{ note() }}</span>
      </summary>
      @if (open()) {
        <div class="nri-stack"><ng-container [ngTemplateOutlet]="content()" /></div>
      }
    </details>
  `,
})
export class Fold {
  readonly label = input.required<string>();
  readonly note = input<string>();
  readonly open = model(false);

  protected readonly content = contentChild.required(TemplateRef, { descendants: false });
}
