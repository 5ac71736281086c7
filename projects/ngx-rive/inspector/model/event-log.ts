import { computed, effect, linkedSignal, untracked } from '@angular/core';
import type { NgxRiveTriggerRef, RiveEventPayload } from 'ngx-rive/core';
import type { Inspection } from './inspection';
import { isReachable } from './properties';
import { flatten } from './property-tree';

interface LogEntry {
  readonly id: number;
  readonly time: string;
  readonly kind: 'event' | 'state' | 'trigger';
  readonly text: string;
}

const MAX_ENTRIES = 200;

/** What a file has reported, the latest first. Needs an injection context. */
export class EventLog {
  private readonly file = computed(() => this.inspection.contents());
  private readonly kept = linkedSignal({
    source: this.file,
    computation: (): readonly LogEntry[] => [],
  });
  private nextId = 0;

  readonly entries = this.kept.asReadonly();

  constructor(private readonly inspection: Inspection) {
    this.hearOutputs();
    this.hearTriggers();
  }

  clear(): void {
    this.kept.set([]);
  }

  add(kind: LogEntry['kind'], text: string): void {
    const entry = { id: this.nextId++, time: new Date().toTimeString().slice(0, 8), kind, text };
    untracked(() => this.kept.set([entry, ...this.kept().slice(0, MAX_ENTRIES - 1)]));
  }

  private hearOutputs(): void {
    effect((onCleanup) => {
      const directive = this.inspection.directive();
      const subscriptions = untracked(() => [
        directive?.riveEvent.subscribe((event) => this.add('event', describe(event))),
        directive?.riveStateChange.subscribe((states) => this.add('state', states.join(', '))),
      ]);
      onCleanup(() => subscriptions.forEach((subscription) => subscription?.unsubscribe()));
    });
  }

  // Counts are kept by ref, so an instance that is twice in a list is logged once.
  private hearTriggers(): void {
    const triggers = computed(() =>
      [this.inspection.tree(), ...this.inspection.globalTrees().map(({ tree }) => tree)]
        .flatMap((tree) => (tree ? flatten(tree) : []))
        .filter((property) => property.kind === 'trigger' && isReachable(property)),
    );
    const counts = new WeakMap<NgxRiveTriggerRef, number>();

    effect(() => {
      for (const { owner, name, path } of triggers()) {
        const ref = owner.trigger(name);
        const fired = ref.fired();
        for (let count = counts.get(ref) ?? fired; count < fired; count++) {
          this.add('trigger', path);
        }
        counts.set(ref, fired);
      }
    });
  }
}

function describe(event: RiveEventPayload): string {
  const details = { ...('url' in event && { url: event.url }), ...event.properties };
  return Object.keys(details).length ? `${event.name} ${JSON.stringify(details)}` : event.name;
}
