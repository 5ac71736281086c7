import type { EventCallback } from '@rive-app/canvas';
import type { CanvasEventMap, CanvasEvents, Effects, RiveModule } from 'ngx-rive/common';
import type { Player } from './player';

/** Each output, the runtime's event behind it, and what it emits for one. */
const OUTPUTS: [
  keyof CanvasEventMap,
  keyof RiveModule['EventType'],
  (data: never, player: Player) => unknown[],
][] = [
  ['riveEvent', 'RiveEvent', (event) => [event]],
  ['riveStateChange', 'StateChange', (names) => [names]],
  ['riveLoop', 'Loop', ({ animation }) => [animation]],
  ['riveEnd', 'Stop', (names, player) => (player.isAdvancing ? names : [])],
];

/**
 * Passes a file's events to the outputs. It subscribes only while the app listens, since the runtime
 * warns whoever does.
 */
export function forwardEvents(player: Player, events: CanvasEvents, effects: Effects): void {
  const forwarders = OUTPUTS.map(([name, type, valuesOf]) => {
    const forward: EventCallback = ({ data }) => {
      for (const value of player.events.isMuted ? [] : valuesOf(data as never, player)) {
        // They wait until the frame is over, since a listener may destroy the canvas that is being drawn.
        queueMicrotask(() => events.emit(name, value as never));
      }
    };
    return { type: player.file.runtime.module.EventType[type], forward };
  });
  const read = (): boolean[] => OUTPUTS.map(([name]) => events.hasListeners(name));
  const subscribe = (heard: boolean[]): void =>
    forwarders.forEach(({ type, forward }, index) =>
      player.events[heard[index] ? 'listen' : 'unlisten'](type, forward),
    );
  // The first frame comes before any effect.
  subscribe(read());
  effects.watch(read, subscribe);
}
