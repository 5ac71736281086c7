import { yieldToPage } from 'ngx-rive/hosting';
import { Channel, type HostOnPage, type Parcel, type Peer } from 'ngx-rive/protocol';
import { Frames } from './browser/frames';

/**
 * Decides when a worker speaks: once after each task in which there was news, and once for each of the
 * page's messages. So a frame of any number of canvases costs the page one message.
 */
export class PostOffice {
  readonly channel = new Channel({
    schedule: () => this.schedule(),
    post: (parcel, transfer) => postMessage(parcel, { transfer }),
  });
  readonly frames = new Frames(() => this.schedule());
  private readonly collectors = new Set<() => void>();
  private host?: Peer<HostOnPage>;
  private isAnimating = false;
  private isScheduled = false;
  private owesReceipt = false;

  /** @param afterCalls Called once the calls of one of the page's messages have been made. */
  constructor(private readonly afterCalls: () => void) {
    addEventListener('message', ({ data }: MessageEvent<Parcel>) => {
      // The app may use the worker for messages of its own.
      if (data?.letters) {
        this.receive(data);
      }
    });
  }

  /** Has `receiver` take the calls to the worker as a whole, and gives the page's end. */
  page(receiver: object): Peer<HostOnPage> {
    return (this.host = this.channel.connect('host', receiver));
  }

  /** Calls `collect` once, just before the next message, so that it can add what has changed. */
  beforeNextMessage(collect: () => void): void {
    this.collectors.add(collect);
    this.schedule();
  }

  private receive(parcel: Parcel): void {
    // A message says how much the worker had heard, so what was said before this one leaves first.
    this.send();
    this.channel.receive(parcel);
    this.afterCalls();
    this.owesReceipt = true;
    this.schedule();
  }

  private schedule(): void {
    if (!this.isScheduled) {
      this.isScheduled = true;
      void yieldToPage().then(() => {
        this.send();
        this.isScheduled = false;
      });
    }
  }

  private send(): void {
    const collectors = [...this.collectors];
    this.collectors.clear();
    collectors.forEach((collect) => collect());
    if (this.isAnimating !== this.frames.areComing) {
      this.isAnimating = !this.isAnimating;
      this.host?.tell('setAnimating', this.isAnimating);
    }
    if (this.channel.hasLetters || this.owesReceipt) {
      this.owesReceipt = false;
      this.channel.flush();
    }
  }
}
