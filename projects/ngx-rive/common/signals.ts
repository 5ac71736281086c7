import type { InputSignalWithTransform, Signal, WritableSignal } from '@angular/core';
import {
  createComputed,
  createWatch,
  getActiveConsumer,
  producerAccessed,
  setActiveConsumer,
  SIGNAL,
  SIGNAL_NODE,
  signalSetFn,
} from '@angular/core/primitives/signals';

// The engine's signals. They are Angular's own, made from its primitives, so that a worker and Node
// need not load the framework. No other file reaches past Angular's public API, and the install checks
// run this one on the oldest and the newest version.

interface Equality<T> {
  readonly equal?: (a: T, b: T) => boolean;
}

/** The same as Angular's `signal`. */
export function signal<T>(value: T): WritableSignal<T> {
  const node = Object.assign(Object.create(SIGNAL_NODE), { value });
  const read = (): T => {
    producerAccessed(node);
    return node.value;
  };
  return Object.assign(read, {
    [SIGNAL]: node,
    set: (next: T) => signalSetFn(node, next),
    update: (change: (current: T) => T) => signalSetFn(node, change(node.value)),
    asReadonly: () => computed(read),
  }) as WritableSignal<T>;
}

/** The same as Angular's `computed`. */
export function computed<T>(compute: () => T, { equal }: Equality<T> = {}): Signal<T> {
  const read = createComputed(compute);
  if (equal) {
    read[SIGNAL].equal = equal;
  }
  return read;
}

/** The same as Angular's `untracked`. */
export function untracked<T>(work: () => T): T {
  const consumer = setActiveConsumer(null);
  try {
    return work();
  } finally {
    setActiveConsumer(consumer);
  }
}

/** An effect for where there is no app. It passes itself to `schedule` whenever it is due to run. */
export function scheduledEffect(
  run: () => void,
  schedule: (effect: { run(): void }) => void,
): { destroy(): void } {
  const watch = createWatch(run, schedule, true);
  watch.notify();
  return watch;
}

/** Whether two objects hold the same values, a missing key counting as `undefined`. */
export function sameEntries(a: unknown, b: unknown, same = Object.is): boolean {
  if (a === b || !a || !b || typeof a !== 'object' || typeof b !== 'object') {
    return Object.is(a, b);
  }
  const agrees = (key: string): boolean => same(a[key as keyof object], b[key as keyof object]);
  return Object.keys(a).every(agrees) && Object.keys(b).every(agrees);
}

/** What an effect, a computed or a template has read: an array up to Angular 20.0, then a chain. */
interface Consumer {
  readonly producerNode?: readonly unknown[];
  readonly producers?: Link;
}

interface Link {
  readonly producer: unknown;
  readonly nextProducer?: Link;
}

/** Whether the caller is an effect, a computed or a template. */
export function isCallerReactive(): boolean {
  return getActiveConsumer() !== null;
}

/**
 * In an effect, a computed or a template, gives a test of whether the run that is under way is still
 * its latest. Angular has no hook for that, but it forgets what earlier runs have read. So this run
 * is made to read a signal that no other will.
 */
export function markCurrentRun(): (() => boolean) | null {
  const consumer = getActiveConsumer() as Consumer | null;
  if (!consumer) {
    return null;
  }
  const mark = signal(null);
  mark();
  return () => hasRead(consumer, mark[SIGNAL]);
}

/**
 * Sets an input until its binding next changes. It is for the inspector, which drives a canvas of the
 * app's: Angular gives `setInput` only to whoever created a component.
 */
export function writeInput<Value, Given>(
  input: InputSignalWithTransform<Value, Given>,
  value: Value,
): void {
  signalSetFn(input[SIGNAL], value);
}

function hasRead({ producerNode, producers }: Consumer, node: unknown): boolean {
  for (let link = producers; link; link = link.nextProducer) {
    if (link.producer === node) {
      return true;
    }
  }
  return producerNode?.includes(node) ?? false;
}
