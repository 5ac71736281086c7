import { effect, Signal } from '@angular/core';
import type { EventCallback } from '@rive-app/canvas';
import type { CanvasEvents } from '../../canvas/events';
import { EventType } from '../../engine/enums';
import type { Player } from '../playback/player';

const OUTPUTS = [
  ['riveEvent', EventType.RiveEvent],
  ['riveStateChange', EventType.StateChange],
] as const;

/**
 * Passes the file's events to the outputs. It subscribes only while the app listens, since the
 * runtime warns whoever does. Needs an injection context.
 */
export class EventSync {
  private readonly forwarders = OUTPUTS.map(([name, type]) => {
    // They wait until the frame is over, since a listener may destroy the canvas that is being drawn.
    const forward: EventCallback = ({ data }) =>
      queueMicrotask(() => this.events.emit(name, data as never));
    return { name, type, forward };
  });

  constructor(
    player: Signal<Player | null>,
    private readonly events: CanvasEvents,
  ) {
    effect(() => player() && this.apply(player()!));
  }

  /** Subscribes to what the app listens to, and to nothing else. */
  apply(player: Player): void {
    for (const { name, type, forward } of this.forwarders) {
      player.events[this.events.hasListeners(name) ? 'listen' : 'unlisten'](type, forward);
    }
  }
}
