import { ChangeDetectionStrategy, Component, inject, model } from '@angular/core';
import { FileDrop } from '../../shell/file-drop';
import { type Scene, scenes } from '../../scenes';

/** One of the playground's scenes, or a visitor's file. */
export interface OpenFile {
  /** Tells files apart. */
  readonly id: unknown;
  readonly name: string;
  readonly src?: string;
  readonly buffer?: File;
}

export const openScene = ({ url }: Scene): OpenFile => ({ id: url, name: url, src: url });

/** Offers the playground's scenes, and opens a file that is picked or dropped on the page. */
@Component({
  selector: 'app-file-opener',
  templateUrl: './file-opener.html',
  styleUrl: './file-opener.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  hostDirectives: [FileDrop],
  host: { '[class.dragging]': 'files.isDragging()' },
})
export class FileOpener {
  readonly file = model.required<OpenFile>();

  protected readonly scenes = scenes;
  protected readonly files = inject(FileDrop);

  constructor() {
    this.files.received.subscribe((files) => {
      const file = files.find(({ name }) => /\.riv$/i.test(name)) ?? files[0];
      this.file.set({ id: file, name: file.name, buffer: file });
    });
  }

  protected pick(scene: Scene): void {
    this.file.set(openScene(scene));
  }
}
