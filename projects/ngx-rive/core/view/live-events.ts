import { effect, Signal } from '@angular/core';
import type { EventCallback, RiveEventPayload } from '@rive-app/canvas';
import { EventType } from '../engine/enums';
import type { Player } from '../playback/player';
import type { Channel, OutputChannels } from './output-channels';

/**
 * Passes the file's events to the outputs. It subscribes only while the app listens, since the
 * runtime warns whoever does. Needs an injection context.
 */
export class LiveEvents {
  private readonly routes: { type: EventType; channel: Channel<unknown>; forward: EventCallback }[];

  constructor(channels: OutputChannels, player: Signal<Player | null>) {
    const route = <T>(type: EventType, channel: Channel<T>): LiveEvents['routes'][number] => ({
      type,
      channel: channel as Channel<unknown>,
      forward: ({ data }) => channel.emitSoon(data as T),
    });
    this.routes = [
      route<RiveEventPayload>(EventType.RiveEvent, channels.event),
      route<string[]>(EventType.StateChange, channels.stateChange),
    ];
    effect(() => {
      const current = player();
      if (current) {
        this.listen(current);
      }
    });
  }

  /** Subscribes to what the app listens to, and to nothing else. */
  listen({ rive }: Player): void {
    for (const { type, channel, forward } of this.routes) {
      rive.off(type, forward);
      if (channel.heard()) {
        rive.on(type, forward);
      }
    }
  }
}
