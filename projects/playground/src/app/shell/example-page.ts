import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import type { Example } from '../examples';
import { type SourceFile, SourceView } from './source-view';

/** An example between its heading and its source. */
@Component({
  selector: 'app-example-page',
  imports: [RouterOutlet, SourceView],
  template: `
    <h1>{{ example().title }}</h1>
    <p>{{ example().summary }}</p>
    <router-outlet />
    <h2>Source</h2>
    @for (file of files(); track file.name) {
      <app-source-view [file]="file" />
    }
  `,
  styles: `
    p {
      margin: 0.4rem 0 1.5rem;
      color: var(--muted);
    }
    h2 {
      margin-top: 2.25rem;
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
}
