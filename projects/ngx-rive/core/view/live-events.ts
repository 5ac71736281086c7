import { effect, Signal } from '@angular/core';
import type { EventCallback, EventType, Rive } from '@rive-app/canvas';
import type { Player } from '../playback/player';
import { Channel, channelOf } from './outputs';
import type { NgxRiveBase } from './rive-base';

/**
 * Passes the file's events to the outputs. It subscribes only while the app listens, since the
 * runtime warns whoever does. Needs an injection context.
 */
export class LiveEvents {
  private readonly forwarders = new Map<EventType, EventCallback>();

  constructor(
    private readonly outputs: NgxRiveBase,
    player: Signal<Player | null>,
  ) {
    effect(() => {
      const current = player();
      if (current) {
        this.listen(current);
      }
    });
  }

  /** Subscribes to what the app listens to, and to nothing else. */
  listen({ rive, file }: Player): void {
    const { RiveEvent, StateChange } = file.runtime.module.EventType;
    this.route(rive, RiveEvent, channelOf(this.outputs.riveEvent));
    this.route(rive, StateChange, channelOf(this.outputs.riveStateChange));
  }

  private route<T>(rive: Rive, type: EventType, channel: Channel<T>): void {
    const forward = this.forwarders.get(type) ?? (({ data }) => channel.emitSoon(data as T));
    this.forwarders.set(type, forward);
    rive.off(type, forward);
    if (channel.heard()) {
      rive.on(type, forward);
    }
  }
}
