import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  effect,
  inject,
  model,
  output,
} from '@angular/core';

/** Turns the microphone on and off. It also goes off when the page sets `stream` to null. */
@Component({
  selector: 'app-microphone-button',
  template: `
    <button type="button" [attr.aria-pressed]="!!stream()" (click)="toggle()">
      Use the microphone
    </button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MicrophoneButton {
  readonly stream = model.required<MediaStream | null>();
  readonly failed = output<string>();

  private readonly destroyRef = inject(DestroyRef);
  private isAsking = false;

  constructor() {
    effect((onCleanup) => {
      const stream = this.stream();
      if (stream) onCleanup(() => stop(stream));
    });
  }

  protected async toggle(): Promise<void> {
    if (this.stream()) return this.stream.set(null);
    if (this.isAsking) return;
    this.isAsking = true;
    try {
      const stream = await navigator.mediaDevices.getUserMedia({ audio: true });
      // The visitor may have left the page while the browser asked.
      if (this.destroyRef.destroyed) return stop(stream);
      stream.getAudioTracks()[0].onended = () => this.stream.set(null);
      this.stream.set(stream);
    } catch (error) {
      const reason = isSecureContext ? (error as Error).message : 'The page is not on HTTPS';
      if (!this.destroyRef.destroyed) this.failed.emit(`The microphone did not start: ${reason}`);
    } finally {
      this.isAsking = false;
    }
  }
}

function stop(stream: MediaStream): void {
  stream.getTracks().forEach((track) => track.stop());
}
