import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { JsonPipe } from '@angular/common';
import { FormsModule } from '@angular/forms';
import { NgxRiveComponent, type RiveEventPayload } from 'ngx-rive';
import { NgxRiveControl } from 'ngx-rive/forms';

@Component({
  selector: 'app-events',
  imports: [FormsModule, JsonPipe, NgxRiveComponent, NgxRiveControl],
  templateUrl: './events.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EventsPage {
  protected readonly rating = signal(0);
  protected readonly events = signal<RiveEventPayload[]>([]);

  protected record(event: RiveEventPayload): void {
    this.events.update((events) => [event, ...events].slice(0, 4));
  }
}
