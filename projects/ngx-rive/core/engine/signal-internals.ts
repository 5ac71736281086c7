import { InputSignalWithTransform, signal } from '@angular/core';
import { getActiveConsumer, SIGNAL, signalSetFn } from '@angular/core/primitives/signals';

// The only file that reaches past Angular's public API. The install checks run it on each version.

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
