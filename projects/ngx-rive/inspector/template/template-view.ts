import { ChangeDetectionStrategy, Component, computed, input, linkedSignal } from '@angular/core';
import type { Inspection } from '../model/inspection';
import { writeTemplate } from './write-template';

/** The template that reproduces a canvas, with a button to copy it. */
@Component({
  selector: 'ngx-rive-inspector-template',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (template(); as template) {
      <div class="nri-actions">
        <button type="button" (click)="copy(template.text, code)">Copy template</button>
        <span class="nri-note" role="status">{{ outcome() }}</span>
      </div>
      <pre
        #code
        class="nri-scroll"
        role="region"
        aria-label="Template"
        tabindex="0"
        [textContent]="template.text"
      ></pre>
      @for (omission of template.omissions.slice(0, 5); track $index) {
        <p class="nri-note">Leaves out {{ omission }}.</p>
      }
      @if (template.omissions.length > 5) {
        <p class="nri-note">Leaves out {{ template.omissions.length - 5 }} more.</p>
      }
    }
  `,
})
export class TemplateView {
  readonly inspection = input.required<Inspection>();
  readonly src = input.required<string>();

  protected readonly template = computed(() => writeTemplate(this.inspection(), this.src()));
  private readonly text = computed(() => this.template()?.text);
  /** Cleared by a change, after which the clipboard no longer holds what is shown. */
  protected readonly outcome = linkedSignal({ source: this.text, computation: () => '' });

  protected async copy(text: string, code: HTMLElement): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.outcome.set('Copied.');
    } catch {
      // There is no clipboard on a page served over plain HTTP, and a browser may refuse it.
      getSelection()?.selectAllChildren(code);
      this.outcome.set('The browser refused. The text is selected: copy it with the keyboard.');
    }
  }
}
