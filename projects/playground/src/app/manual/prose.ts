import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import { Router } from '@angular/router';
import { manual } from '../../generated/manual';
import { pathOf } from '../shell/navigation';
import { type SourceFile, SourceView } from '../shell/source-view';

/** HTML or code, as `render-manual.mjs` writes them. */
export type Block = string | SourceFile;

/** Text of the manual, whose links go through the router. */
@Component({
  selector: 'app-prose',
  imports: [SourceView],
  template: `
    @for (part of parts(); track $index) {
      @if (part.code) {
        <app-source-view [file]="part.code" />
      } @else {
        <div [innerHTML]="part.html"></div>
      }
    }
  `,
  styleUrl: './prose.css',
  // Encapsulated styles would not reach into innerHTML.
  encapsulation: ViewEncapsulation.None,
  host: { '(click)': 'follow($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Prose {
  readonly blocks = input.required<readonly Block[]>();

  private readonly router = inject(Router);
  private readonly sanitizer = inject(DomSanitizer);

  protected readonly parts = computed(() =>
    this.blocks().map((block) =>
      // It is the repository's own Markdown, and the sanitizer would take the headings' ids.
      typeof block === 'string'
        ? { html: this.sanitizer.bypassSecurityTrustHtml(block) }
        : { code: block },
    ),
  );

  protected follow(event: MouseEvent): void {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (!href || opensElsewhere || !manual.some(({ path }) => path === pathOf(href))) return;
    event.preventDefault();
    void this.router.navigateByUrl(href);
  }
}
