import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgxRiveComponent } from 'ngx-rive';

const SECONDS = 6;

@Component({
  selector: 'app-timeline',
  imports: [FormsModule, NgxRiveComponent],
  templateUrl: './timeline.html',
  styleUrl: './timeline.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TimelinePage {
  protected readonly time = signal<number | null>(0);
  protected readonly speed = signal(1);

  protected follow({ scrollTop, scrollHeight, clientHeight }: HTMLElement): void {
    this.time.set((SECONDS * scrollTop) / (scrollHeight - clientHeight));
  }
}
