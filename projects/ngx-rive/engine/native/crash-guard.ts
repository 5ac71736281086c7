import { getOrCreate, type NativeRuntime, NgxRiveError, type RiveModule } from 'ngx-rive/common';

type Call = (...parameters: unknown[]) => unknown;

/**
 * These are called thousands of times a frame, and are left as they are. Drawing only reaches
 * JavaScript, and a simple value allocates nothing and is let go of as soon as the crash is known.
 */
const UNGUARDED = /Renderer|RenderPa|^ViewModelInstance(Number|Boolean|Color)$/;

/** A parse that has crashed says so within this many microtasks. */
const TICKS_TO_REJECT = 4;

const guards = new WeakMap<NativeRuntime, CrashGuard>();

/** The same guard for the same WASM. After a crash, the runtime's loader starts another. */
export function guardAgainstCrashes(
  native: NativeRuntime,
  loader: RiveModule['RuntimeLoader'],
  canRestart: boolean,
): CrashGuard {
  const forget = (): unknown =>
    canRestart && Object.assign(loader, { runtime: undefined, isLoading: false });
  return getOrCreate(guards, native, () => new CrashGuard(native, forget));
}

/**
 * Stands before every call into one WASM. After a trap, an abort or an overflow of its stack, the heap
 * cannot be trusted: good files would fail or hang. So from then on each call does nothing.
 */
export class CrashGuard {
  hasHappened = false;
  private readonly ending = new AbortController();
  /** Aborts just after a crash, once the call that met it has unwound. */
  readonly signal = this.ending.signal;
  /** For each of the WASM's objects, the bytes of the file that it came from. */
  private readonly origins = new WeakMap<object, unknown>();
  private caller?: object;
  private culprit: unknown;
  private cause: unknown;

  constructor(
    native: NativeRuntime,
    private readonly onCrash: () => void,
  ) {
    const members = native as unknown as Record<string, unknown>;
    const prototypes = new Set<object>();
    const load = this.oneAtATime(native.load as Call);
    for (const [name, member] of Object.entries(members)) {
      // An enum is a function with `values`. It is never called, and is read for each paint.
      if (typeof member === 'function' && !('values' in member) && !UNGUARDED.test(name)) {
        members[name] = this.guardFunction(member as Call);
        for (
          let each = member.prototype;
          each && Object.getPrototypeOf(each);
          each = Object.getPrototypeOf(each)
        ) {
          prototypes.add(each);
        }
      }
    }
    members['load'] = load;
    prototypes.forEach((prototype) => this.guardMethods(prototype));
  }

  /** While the WASM calls back, the bytes of the file that it is working on. */
  get fileAtWork(): object | undefined {
    return this.origins.get(this.caller!) as object | undefined;
  }

  /** Runs work that calls the WASM. If that crashes, the work ends there, and throws nothing. */
  contain(work: () => void): void {
    try {
      if (!this.hasHappened) {
        work();
      }
    } catch (error) {
      if (!this.hasHappened) {
        throw error;
      }
    }
  }

  /**
   * What a crash means for a file, given as its bytes or as its object in the WASM. Null if there has
   * been none. Any file but the culprit gets `not-ready`, and can be parsed again.
   */
  lossOf(file: object, label: string): NgxRiveError | null {
    if (!this.hasHappened) {
      return null;
    }
    const why = (this.cause as Error).message;
    return (this.origins.get(file) ?? file) === this.culprit
      ? new NgxRiveError(
          'damaged-file',
          `${label} crashed the runtime (${why}). It is damaged, or needs more memory than there is.`,
          this.cause,
        )
      : new NgxRiveError(
          'not-ready',
          `${label} has stopped, because the runtime crashed (${why}).`,
          this.cause,
        );
  }

  private call(owner: object, original: Call, self: unknown, given: unknown[]): unknown {
    if (this.hasHappened) {
      return undefined;
    }
    const { caller } = this;
    this.caller = owner;
    try {
      const result = original.apply(self, given);
      if (typeof result === 'object' && result && this.origins.has(owner)) {
        this.origins.set(result, this.origins.get(owner));
      }
      return result;
    } catch (error) {
      this.notice(error, this.origins.get(owner));
      throw error;
    } finally {
      this.caller = caller;
    }
  }

  private notice(error: unknown, culprit: unknown): void {
    // An overflow of the stack is a `RangeError`, or Firefox's `InternalError`.
    if (!this.hasHappened && /^(Runtime|Range|Internal)Error$/.test(Object(error).name)) {
      this.hasHappened = true;
      this.culprit = culprit;
      this.cause = error;
      this.onCrash();
      queueMicrotask(() => this.ending.abort());
    }
  }

  private guardFunction(original: Call): Call {
    const create: Call = (...given) => Reflect.construct(original, given);
    return new Proxy(original, {
      apply: (_, self, given) => this.call(given[0], original, self, given),
      // An instance of a state machine or an animation is made from its artboard, which comes last.
      construct: (_, given) => Object(this.call(given.at(-1), create, undefined, given)),
    });
  }

  private guardMethods(prototype: object): void {
    const call = this.call.bind(this);
    const guard = (original: Call): Call =>
      // An overloaded method looks its variants up on itself.
      Object.assign(function (this: object, ...given: unknown[]) {
        return call(this, original, this, given);
      }, original);
    for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      for (const part of ['value', 'get', 'set'] as const) {
        if (
          typeof property[part] === 'function' &&
          name !== 'constructor' &&
          property.configurable
        ) {
          property[part] = guard(property[part]);
        }
      }
      Object.defineProperty(prototype, name, property);
    }
  }

  // A parse hides its crash in a promise, and no other may begin before that is known.
  private oneAtATime(load: Call): Call {
    let turn: Promise<unknown> = Promise.resolve();
    return (bytes, ...rest) => {
      const { buffer } = bytes as Uint8Array;
      const parsing = turn.then(async () => {
        if (this.hasHappened) {
          throw this.cause;
        }
        try {
          const file = await load(bytes, ...rest);
          this.origins.set(Object(file), buffer);
          return file;
        } catch (error) {
          this.notice(error, buffer);
          throw error;
        }
      });
      for (let tick = 0; tick <= TICKS_TO_REJECT; tick++) {
        turn = turn.then();
      }
      return parsing;
    };
  }
}
