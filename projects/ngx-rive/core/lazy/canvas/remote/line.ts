import type { Channel, Methods, Peer } from '../../engine/channel';
import type { Topic } from './protocol';

/** One canvas's part of a channel, at either end. */
export class Line {
  constructor(
    private readonly channel: Channel,
    private readonly canvasId: number,
    /** Aborts with the canvas. */
    readonly life: AbortSignal,
  ) {}

  /** Has `receiver` take the calls on a topic, and gives the object at the other end. */
  connect<Api extends Methods<Api>>(topic: Topic, receiver: object): Peer<Api> {
    return this.channel.connect<Api>(`${topic} ${this.canvasId}`, receiver, this.life);
  }

  /** See `Channel.mark`. */
  mark(): () => boolean {
    return this.channel.mark();
  }
}
