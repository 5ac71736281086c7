import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Inspection } from '../model/inspection';
import type { Property } from '../model/properties';

/** The control for an image, font or artboard property. */
@Component({
  selector: 'ngx-rive-inspector-source',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'nri-control' },
  template: `
    @let path = property().path;
    @if (property().kind === 'artboard') {
      <select #select [attr.aria-label]="path" (change)="chooseArtboard(select.value)">
        <option disabled [selected]="chosen() === undefined">Choose an artboard</option>
        @for (name of artboards(); track $index) {
          <option [value]="name" [selected]="name === chosen()">{{ name }}</option>
        }
      </select>
    } @else {
      <input
        #file
        type="file"
        hidden
        [accept]="property().kind === 'image' ? 'image/*' : '.ttf,.otf,.woff,.woff2'"
        (change)="takeFile(file)"
      />
      <button
        type="button"
        class="nri-fill"
        [attr.aria-label]="caption() + ' for ' + path"
        (click)="file.click()"
      >
        {{ caption() }}
      </button>
      <button type="button" [attr.aria-label]="'Clear ' + path" (click)="chooseFile(null)">
        Clear
      </button>
      @if (isRefused()) {
        <p class="nri-error">That file was refused.</p>
      }
    }
  `,
})
export class SourcePicker {
  readonly inspection = input.required<Inspection>();
  readonly property = input.required<Property>();

  protected readonly chosen = computed(() => this.inspection().chosen.get(this.property()));
  protected readonly caption = computed(() => this.chosen() ?? `Choose ${this.property().kind}`);
  /** The inspector's alert says why, but may be far up the page. */
  protected readonly isRefused = computed(() => {
    const { chosen } = this.inspection();
    return chosen.isRefused(chosen.choicesFor(this.property()).at(-1));
  });
  /** An artboard cannot be put inside itself. */
  protected readonly artboards = computed(() =>
    (this.inspection().contents()?.artboards ?? [])
      .filter((artboard) => artboard !== this.inspection().artboard())
      .map(({ name }) => name),
  );

  protected chooseArtboard(artboard: string): void {
    const { owner, name } = this.property();
    owner.artboard(name).setValue(artboard);
    this.inspection().chosen.set(this.property(), artboard);
  }

  protected takeFile(input: HTMLInputElement): void {
    if (input.files?.length) this.chooseFile(input.files[0]);
    // Otherwise choosing the same file again would be no change.
    input.value = '';
  }

  protected chooseFile(file: File | null): void {
    const { owner, kind, name } = this.property();
    (kind === 'image' ? owner.image(name) : owner.font(name)).setValue(file);
    this.inspection().chosen.set(this.property(), file);
  }
}
