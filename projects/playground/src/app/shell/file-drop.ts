import { Directive, output, signal } from '@angular/core';

/** Takes the files that are dropped anywhere on the page, or picked with a file input. */
@Directive({
  host: {
    '(document:dragover)': 'drag($event)',
    '(document:dragleave)': 'isDragging.set(false)',
    '(document:drop)': 'drop($event)',
  },
})
export class FileDrop {
  /** Emits at least one file. */
  readonly received = output<File[]>();
  readonly isDragging = signal(false);

  browse(input: HTMLInputElement): void {
    if (input.files?.length) this.received.emit([...input.files]);
    // Otherwise choosing a file of the same name again would be no change.
    input.value = '';
  }

  protected drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.isDragging.set(true);
  }

  protected drop(event: DragEvent): void {
    this.isDragging.set(false);
    const files = [...(event.dataTransfer?.files ?? [])];
    if (!files.length) return;
    event.preventDefault();
    this.received.emit(files);
  }
}
