import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { JsonPipe } from '@angular/common';
import { NgxRiveComponent, type RiveEventPayload } from 'ngx-rive';

@Component({
  selector: 'app-events',
  imports: [JsonPipe, NgxRiveComponent],
  templateUrl: './events.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EventsPage {
  protected readonly events = signal<RiveEventPayload[]>([]);

  protected record(event: RiveEventPayload): void {
    this.events.update((events) => [event, ...events].slice(0, 4));
  }
}
