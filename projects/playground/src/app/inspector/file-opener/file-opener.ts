import { ChangeDetectionStrategy, Component, inject, model, signal } from '@angular/core';
import { FileDrop } from '../../shell/file-drop';
import { type Scene, scenes } from '../../scenes';

/** One of the playground's scenes, or the bytes of a visitor's file. */
export interface OpenFile {
  /** Tells files apart. */
  readonly id: unknown;
  readonly name: string;
  readonly src?: string;
  readonly buffer?: ArrayBuffer;
}

export const openScene = ({ url }: Scene): OpenFile => ({ id: url, name: url, src: url });

/** The library's own default limit, checked here before the file is read into memory. */
const MAX_BYTES = 256 * 1024 * 1024;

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

  /** Counts choices, so that a slow read cannot replace a later one. */
  private choices = 0;

  protected readonly scenes = scenes;
  protected readonly problem = signal('');
  protected readonly files = inject(FileDrop);

  constructor() {
    this.files.received.subscribe(
      (files) => void this.open(files.find(({ name }) => /\.riv$/i.test(name)) ?? files[0]),
    );
  }

  protected pick(scene: Scene): void {
    this.problem.set('');
    this.choices++;
    this.file.set(openScene(scene));
  }

  private async open(file: File): Promise<void> {
    const id = ++this.choices;
    this.problem.set('');
    try {
      if (file.size > MAX_BYTES) throw new Error('It is larger than 256 MB.');
      const buffer = await file.arrayBuffer();
      if (id === this.choices) this.file.set({ id, name: file.name, buffer });
    } catch (error) {
      if (id !== this.choices) return;
      this.problem.set(`Could not read ${file.name}. ${(error as Error).message}`);
    }
  }
}
