import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  signal,
  viewChild,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgxRiveDirective, type RiveEventPayload } from 'ngx-rive';

@Component({
  selector: 'app-state-machine-input',
  imports: [FormsModule, NgxRiveDirective],
  templateUrl: './state-machine-input.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StateMachineInputPage {
  private readonly rive = viewChild.required(NgxRiveDirective);
  private readonly input = computed(() => this.rive().stateMachineInput('Main', 'rating')());

  protected readonly rating = signal(3);

  constructor() {
    effect(() => {
      const input = this.input();
      if (input) input.value = this.rating();
    });
  }

  // An input does not say when the file changes it, so this file reports an event as well.
  protected follow(event: RiveEventPayload): void {
    this.rating.set(Number(event.properties?.['stars']));
  }
}
