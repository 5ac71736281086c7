import { onAbort } from './lifetime';

/** Something that a cache makes once for all of its users. */
export interface Shared<Key, Value> {
  readonly key: Key;
  readonly ready: Promise<Value>;
  /** Set once it is ready, for those that cannot wait a turn. */
  value?: Value;
  users: number;
}

/** What a cache does with values that nobody uses. Without it, they are freed. */
export interface Retention<Value> {
  /** The most recently used values are kept, up to this total cost. */
  readonly budget: number;
  /** `Infinity` for a value that is not worth keeping. */
  cost(value: Value): number;
  /** Called after the cache's contents or users may have changed. */
  onChange(): void;
}

/** Makes each value once, counts its users, and frees it after the last. Failures are not kept. */
export class CountedCache<Key, Value> {
  /** Everything that is alive, the most recently used last, with the controller that frees it. */
  private readonly lives = new Map<Shared<Key, Value>, AbortController>();
  /** What a new user would be given. */
  private readonly offered = new Map<Key, Shared<Key, Value>>();
  private sweepQueued = false;

  constructor(private readonly retention?: Retention<Value>) {}

  /** Everything that it holds, also what is forgotten but still in use. */
  all(): Shared<Key, Value>[] {
    return [...this.lives.keys()];
  }

  /** What `acquire` would give for this key, if it need not be made. */
  get(key: Key): Shared<Key, Value> | undefined {
    return this.offered.get(key);
  }

  /** Uses a value until `signal` aborts. The signal that `create` gets aborts when it is freed. */
  acquire(
    key: Key,
    signal: AbortSignal,
    create: (life: AbortSignal) => Promise<Value>,
  ): Shared<Key, Value> {
    const known = this.offered.get(key);
    const life = known ? this.lives.get(known)! : new AbortController();
    const shared = known ?? this.offer(key, create(life.signal));
    this.lives.delete(shared);
    this.lives.set(shared, life);
    shared.users++;
    onAbort(signal, () => {
      shared.users--;
      this.queueSweep();
    });
    this.queueSweep();
    return shared;
  }

  /** Gives it to nobody else. Those who use it keep it. */
  forget(shared: Shared<Key, Value>): void {
    if (this.offered.get(shared.key) === shared) {
      this.offered.delete(shared.key);
    }
  }

  /** Forgets whatever is still being made, which may have stalled. */
  forgetUnfinished(): void {
    this.all()
      .filter(({ value }) => !value)
      .forEach((shared) => this.forget(shared));
  }

  /** Frees what is neither used nor worth keeping. */
  sweep(): void {
    const { retention } = this;
    let room = retention?.budget ?? 0;
    for (const [shared, life] of [...this.lives].reverse()) {
      const { key, value, users } = shared;
      if (users) {
        continue;
      }
      const cost =
        retention && value && this.get(key) === shared ? retention.cost(value) : Infinity;
      if (cost < Infinity && cost <= room) {
        room -= cost;
      } else {
        this.forget(shared);
        this.lives.delete(shared);
        life.abort();
      }
    }
    retention?.onChange();
  }

  private offer(key: Key, ready: Promise<Value>): Shared<Key, Value> {
    const shared: Shared<Key, Value> = { key, ready, users: 0 };
    this.offered.set(key, shared);
    ready
      .then(
        (value) => (shared.value = value),
        () => this.forget(shared),
      )
      .then(() => this.queueSweep());
    return shared;
  }

  // Waiting a moment lets a user that only changes its request take the same value back.
  private queueSweep(): void {
    if (!this.sweepQueued) {
      this.sweepQueued = true;
      queueMicrotask(() => {
        this.sweepQueued = false;
        this.sweep();
      });
    }
  }
}

/** The value under a key, made and stored first if there is none. */
export function getOrCreate<Key, Value>(
  map: Pick<Map<Key, Value>, 'get' | 'has'> & { set(key: Key, value: Value): unknown },
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  if (!map.has(key)) {
    map.set(key, create());
  }
  return map.get(key)!;
}
