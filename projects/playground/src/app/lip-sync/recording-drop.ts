import { ChangeDetectionStrategy, Component, output, signal } from '@angular/core';

/** Takes a recording that is picked, or dropped anywhere on the page. */
@Component({
  selector: 'app-recording-drop',
  template: `
    <input #picker type="file" accept="audio/*,video/*" hidden (change)="browse(picker)" />
    <button type="button" [class.primary]="isDragging()" (click)="picker.click()">
      Drop a recording, or pick one
    </button>
  `,
  styles: 'button { border-style: dashed; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '(document:dragover)': 'drag($event)',
    '(document:dragleave)': 'isDragging.set(false)',
    '(document:drop)': 'drop($event)',
  },
})
export class RecordingDrop {
  readonly picked = output<File>();

  protected readonly isDragging = signal(false);

  protected browse(input: HTMLInputElement): void {
    if (input.files?.length) this.picked.emit(input.files[0]);
    // Otherwise picking the same file again would be no change.
    input.value = '';
  }

  protected drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.isDragging.set(true);
  }

  protected drop(event: DragEvent): void {
    this.isDragging.set(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    this.picked.emit(file);
  }
}
