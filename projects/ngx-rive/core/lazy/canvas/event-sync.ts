import { inject, Signal } from '@angular/core';
import type { EventCallback } from '@rive-app/canvas';
import type { CanvasEventMap, CanvasEvents } from '../../canvas/events';
import { EventType } from '../../engine/enums';
import { EFFECT } from '../../engine/signals';
import type { Player } from '../playback/player';

/** Each output, the runtime's event behind it, and what it emits for one. */
const OUTPUTS: [keyof CanvasEventMap, EventType, (data: never, player: Player) => unknown[]][] = [
  ['riveEvent', EventType.RiveEvent, (event) => [event]],
  ['riveStateChange', EventType.StateChange, (names) => [names]],
  ['riveLoop', EventType.Loop, ({ animation }) => [animation]],
  ['riveEnd', EventType.Stop, (names, player) => (player.isAdvancing ? names : [])],
];

/**
 * Passes the file's events to the outputs. It subscribes only while the app listens, since the
 * runtime warns whoever does. Needs an injection context.
 */
export class EventSync {
  private current?: Player;
  private readonly forwarders = OUTPUTS.map(([name, type, valuesOf]) => {
    const forward: EventCallback = ({ data }) => {
      const player = this.current!;
      for (const value of player.events.isMuted ? [] : valuesOf(data as never, player)) {
        // They wait until the frame is over, since a listener may destroy the canvas that is being drawn.
        queueMicrotask(() => this.events.emit(name, value as never));
      }
    };
    return { name, type, forward };
  });

  constructor(
    player: Signal<Player | null>,
    private readonly events: CanvasEvents,
  ) {
    inject(EFFECT)(() => player() && this.apply(player()!));
  }

  /** Subscribes to what the app listens to, and to nothing else. */
  apply(player: Player): void {
    this.current = player;
    for (const { name, type, forward } of this.forwarders) {
      player.events[this.events.hasListeners(name) ? 'listen' : 'unlisten'](type, forward);
    }
  }
}
