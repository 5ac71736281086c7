import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { NgxRiveComponent, type NgxRiveError } from 'ngx-rive';

@Component({
  selector: 'app-remote',
  imports: [NgxRiveComponent],
  templateUrl: './remote.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RemotePage {
  private readonly rive = viewChild.required(NgxRiveComponent);

  protected readonly src = signal('https://cdn.rive.app/animations/vehicles.riv');
  protected readonly error = signal<NgxRiveError | null>(null);

  protected load(url: string): void {
    this.error.set(null);
    if (url === this.src()) this.rive().directive().reload();
    else this.src.set(url);
  }
}
