import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { JsonPipe } from '@angular/common';
import { FormsModule } from '@angular/forms';
import { NgxRiveComponent, type NgxRiveValues } from 'ngx-rive';
import type { Dashboard } from '../../generated/scenes';

// Without a type, `mode` would be any string, which the tag refuses for an enum.
type Ride = NgxRiveValues<Dashboard>;

@Component({
  selector: 'app-values',
  imports: [FormsModule, JsonPipe, NgxRiveComponent],
  templateUrl: './values.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ValuesPage {
  protected readonly ride = signal<Ride>({
    title: 'To the beach',
    speed: 42,
    accent: 'deepskyblue',
    mode: 'eco',
    lights: false,
    battery: { level: 90 },
  });

  protected change(changes: Ride): void {
    this.ride.update((ride) => ({ ...ride, ...changes }));
  }
}
