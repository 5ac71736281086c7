import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { examples, home } from '../examples';
import { pathOf } from '../shell/navigation';
import { type Block, Prose } from './prose';

interface Heading {
  readonly id: string;
  readonly text: string;
  readonly depth: number;
}

/** A page of the manual, as `render-manual.mjs` writes it. */
interface RenderedPage {
  readonly heading: Heading;
  readonly blocks: readonly Block[];
  readonly contents: readonly Heading[];
}

/** A page of the manual, with its contents and its live examples. */
@Component({
  selector: 'app-manual-page',
  imports: [Prose, RouterLink],
  templateUrl: './manual-page.html',
  styleUrl: './manual-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ManualPage {
  readonly path = input.required<string>();
  readonly page = input.required<RenderedPage>();

  protected readonly examples = computed(() =>
    [home, ...examples].filter(({ explainedIn }) => explainedIn.map(pathOf).includes(this.path())),
  );
}
