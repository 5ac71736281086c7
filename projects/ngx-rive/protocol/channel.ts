import { NgxRiveError, type NgxRiveErrorCode, onAbort, toRiveError } from 'ngx-rive/common';

/** An error as it crosses. Its cause stays behind. */
export interface PlainError {
  readonly code: NgxRiveErrorCode;
  readonly message: string;
}

/** A call of a method on the other thread. With `id`, its outcome is wanted. */
interface Call {
  readonly to: string;
  readonly method: string;
  readonly args: unknown[];
  readonly id?: number;
}

/** The outcome of a call. */
interface Reply {
  readonly replyTo: number;
  readonly result?: unknown;
  readonly error?: PlainError;
}

/** One message: all that was said since the last. */
export interface Parcel {
  /** Parcels are counted from 1. */
  readonly number: number;
  /** The number of the last parcel that its sender had dealt with. */
  readonly received: number;
  readonly letters: (Call | Reply)[];
}

/** An object of which every member can be called. */
export type Methods<Api> = { [Name in keyof Api]: (...args: never[]) => unknown };

/** An object on the other thread. */
export interface Peer<Api extends Methods<Api>> {
  /** Calls a method. */
  tell<Name extends keyof Api & string>(method: Name, ...args: Parameters<Api[Name]>): void;
  /** Calls a method, and gives its outcome. It rejects if the channel closes first. */
  ask<Name extends keyof Api & string>(
    method: Name,
    ...args: Parameters<Api[Name]>
  ): Promise<Awaited<ReturnType<Api[Name]>>>;
}

/** How a channel's parcels leave. */
export interface Carrier {
  /** There is something to say: call `flush` soon. */
  schedule(): void;
  post(parcel: Parcel, transfers: Transferable[]): void;
}

/** An error as it crosses. */
export function toPlainError({ code, message }: NgxRiveError): PlainError {
  return { code, message };
}

/** An error that has crossed. */
export function fromPlainError({ code, message }: PlainError): NgxRiveError {
  return new NgxRiveError(code, message);
}

/** One end of the line between the page and a worker. Objects at the same address on each end call each other. */
export class Channel {
  private readonly receivers = new Map<string, object>();
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private letters: Parcel['letters'] = [];
  private lastCallId = 0;
  private sent = 0;
  private received = 0;
  private receivedThere = 0;
  private closedBy?: PlainError;

  constructor(private readonly carrier: Carrier) {}

  /** Whether there is something to say. */
  get hasLetters(): boolean {
    return this.letters.length > 0;
  }

  /** Whether a parcel is yet to be confirmed. */
  get awaitsReceipt(): boolean {
    return this.receivedThere < this.sent;
  }

  /** Whether a call is yet to be answered. */
  get awaitsReply(): boolean {
    return this.waiting.size > 0;
  }

  /** Has `receiver` take the calls to an address until `life` aborts, and gives the object at the other end. */
  connect<Api extends Methods<Api>>(
    address: string,
    receiver: object,
    life?: AbortSignal,
  ): Peer<Api> {
    this.receivers.set(address, receiver);
    if (life) {
      onAbort(life, () => this.receivers.delete(address));
    }
    return {
      tell: (method, ...args) => this.send({ to: address, method, args }),
      ask: (method, ...args) => this.ask({ to: address, method, args }) as never,
    };
  }

  /**
   * Marks what is said next. It gives a test of whether the other end had heard that when it sent its
   * latest parcel. If not, the two have crossed, and the parcel's news may be out of date.
   */
  mark(): () => boolean {
    const number = this.sent + 1;
    return () => this.receivedThere >= number;
  }

  /** Sends what has been said, even if that is nothing. */
  flush(): void {
    const { letters, received } = this;
    this.letters = [];
    if (!this.closedBy) {
      const values = letters.flatMap((letter) => ('args' in letter ? letter.args : []));
      this.carrier.post({ number: ++this.sent, received, letters }, values.filter(isTransferred));
    }
  }

  /** Makes the calls in a parcel, in order. */
  receive({ number, received, letters }: Parcel): void {
    this.received = number;
    this.receivedThere = received;
    for (const letter of letters) {
      if ('replyTo' in letter) {
        this.waiting.get(letter.replyTo)?.(letter);
      } else if (letter.id) {
        void this.answer(letter, letter.id);
      } else {
        this.call(letter);
      }
    }
  }

  /** Fails every call that waits, and each later one, with this error. */
  close(error: NgxRiveError): void {
    this.closedBy = toPlainError(error);
    this.receivers.clear();
    this.waiting.forEach((settle, replyTo) => settle({ replyTo, error: this.closedBy }));
  }

  private send(letter: Call | Reply): void {
    if (!this.closedBy && this.letters.push(letter) === 1) {
      this.carrier.schedule();
    }
  }

  private async ask(call: Call): Promise<unknown> {
    const id = ++this.lastCallId;
    this.send({ ...call, id });
    const { result, error }: Partial<Reply> = this.closedBy
      ? { error: this.closedBy }
      : await new Promise<Reply>((resolve) => this.waiting.set(id, resolve));
    this.waiting.delete(id);
    if (error) {
      throw fromPlainError(error);
    }
    return result;
  }

  // A call may cross with the end of its receiver, and then does nothing.
  private call({ to, method, args }: Call): unknown {
    const receiver = this.receivers.get(to) as Record<string, (...args: unknown[]) => unknown>;
    return receiver?.[method](...args);
  }

  private async answer(call: Call, replyTo: number): Promise<void> {
    try {
      this.send({ replyTo, result: await this.call(call) });
    } catch (cause) {
      const error = toRiveError(cause, 'renderer', `Could not ${call.method} in the worker`);
      this.send({ replyTo, error: toPlainError(error) });
    }
  }
}

function isTransferred(value: unknown): value is Transferable {
  return /^\[object (OffscreenCanvas|ImageBitmap)]$/.test(Object.prototype.toString.call(value));
}

/** What a canvas has an address for. */
type Topic = 'stage' | 'page' | 'data' | 'pointer' | 'reports';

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
