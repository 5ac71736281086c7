import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  TransferState,
} from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import { manual } from '../../generated/manual';
import type { Example } from '../examples';
import { IS_STATIC } from './is-static';
import { type SourceFile, SourceView } from './source-view';

/** An example between its heading and its source. */
@Component({
  selector: 'app-example-page',
  imports: [RouterLink, RouterOutlet, SourceView],
  template: `
    <h1>{{ example().title }}</h1>
    <p class="summary">{{ example().summary }}</p>
    @if (isStatic && example().needsServer) {
      <p class="panel">
        <span>
          This example needs a server, and this copy of the site has none. To try it, run
          <code>npm start</code> in the repository.
        </span>
      </p>
    } @else {
      <router-outlet />
    }
    <p class="related">
      In the manual:
      @for (link of links(); track $index) {
        <a [routerLink]="'/' + link.path" [fragment]="link.fragment">{{ link.title }}</a>
      }
    </p>
    <h2>Source</h2>
    @for (file of files(); track file.name) {
      <app-source-view [file]="file" />
    }
  `,
  styles: `
    .summary {
      margin: 0.4rem 0 1.5rem;
      color: var(--muted);
    }
    .related,
    h2 {
      margin-top: 1.5rem;
    }
    app-source-view {
      margin-top: 0.75rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExamplePage {
  readonly example = input.required<Example>();
  readonly files = input.required<SourceFile[]>();

  protected readonly isStatic = inject(TransferState).get(IS_STATIC, false);
  protected readonly links = computed(() =>
    this.example().explainedIn.map((link) => {
      const [path, fragment] = link.split('#');
      return { path, fragment, title: manual.find((page) => page.path === path)?.title };
    }),
  );
}
