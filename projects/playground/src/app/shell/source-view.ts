import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';

/** One of the playground's own files, highlighted when the app was built. */
export interface SourceFile {
  readonly name: string;
  readonly html: string;
}

/** A source file with a button that copies it. */
@Component({
  selector: 'app-source-view',
  template: `
    <div>
      <span class="name">{{ file().name }}</span>
      <span role="status">{{ outcome() }}</span>
      <button
        type="button"
        [attr.aria-label]="'Copy ' + file().name"
        (click)="copy(code)"
        (blur)="outcome.set('')"
      >
        Copy
      </button>
    </div>
    <pre
      tabindex="0"
      role="group"
      [attr.aria-label]="file().name"
    ><code #code [innerHTML]="file().html"></code></pre>
  `,
  styleUrl: './source-view.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SourceView {
  readonly file = input.required<SourceFile>();

  protected readonly outcome = signal('');

  protected async copy(code: HTMLElement): Promise<void> {
    try {
      await navigator.clipboard.writeText(code.textContent);
      this.outcome.set('Copied');
    } catch {
      getSelection()?.selectAllChildren(code);
      this.outcome.set('Selected: copy it by hand');
    }
  }
}
