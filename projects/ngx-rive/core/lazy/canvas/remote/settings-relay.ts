import type { Signal } from '@angular/core';
import type { CanvasEventMap, CanvasEvents } from '../../../canvas/events';
import type { Settings } from '../../../canvas/settings';
import type { SharedSettings } from './protocol';
import { Patch, SharedObject, yieldTo } from './shared-object';

/** The outputs that cost work only while the app listens. */
const OUTPUTS: readonly (keyof CanvasEventMap)[] = [
  'riveEvent',
  'riveStateChange',
  'riveEnd',
  'riveLoop',
  'riveTrigger',
  'valuesChange',
  'inputsChange',
];

/** The inputs that the file can change too. */
const TWO_WAY = ['values', 'inputs'] as const;

/** The settings that cross. The outputs are read as signals are. */
export function sharedSettings(settings: Settings, events: CanvasEvents): SharedSettings {
  const { instance, playback, interaction, clock, layout, shown } = settings;
  const { values, inputs, textRuns, assets } = settings;
  const heard = OUTPUTS.filter((name) => events.hasListeners(name));
  const data = { values, inputs, textRuns, assets };
  return { instance, playback, interaction, clock, layout, shown, heard, ...data };
}

/** Keeps the page's copy of a canvas's settings, and tells how they change in either direction. */
export class SettingsRelay {
  private readonly shared = new SharedObject<SharedSettings>();
  /** What the template last gave for the two-way inputs. The copy may have moved on from that. */
  private given?: Pick<Settings, (typeof TWO_WAY)[number]>;
  private onTheirWay: { patch: Patch; hasArrived: () => boolean }[] = [];

  constructor(
    private readonly settings: Signal<Settings>,
    private readonly events: CanvasEvents,
  ) {}

  /** What has changed since the last call, if anything. Throws for a value that cannot cross. */
  takeChange(): Patch | undefined {
    const current = sharedSettings(this.settings(), this.events);
    const unchanged = TWO_WAY.filter((name) => this.given && this.given[name] === current[name]);
    const kept = Object.fromEntries(unchanged.map((name) => [name, this.shared.value[name]]));
    const patch = this.shared.change({ ...current, ...kept });
    this.given = current;
    return patch;
  }

  /** Has the next change undo what the file did to the two-way inputs, as a new instance does. */
  startOver(): void {
    this.given = undefined;
  }

  /** Notes a change that has been sent. Until it has arrived, it wins over the file's. */
  sent(patch: Patch, hasArrived: () => boolean): void {
    this.onTheirWay = [...this.unconfirmed(), { patch, hasArrived }];
  }

  /** Takes up what the file has changed. It gives each two-way input that is now another, by its output. */
  receive(change: Patch): [keyof CanvasEventMap, object][] {
    const before = this.shared.value;
    const rest = this.unconfirmed().reduce<Patch | undefined>(
      (left, { patch }) => yieldTo(left, patch),
      change,
    );
    const after = rest ? this.shared.receive(rest) : before;
    return TWO_WAY.filter((name) => after[name] !== before[name]).map((name) => [
      `${name}Change`,
      after[name] as object,
    ]);
  }

  private unconfirmed(): typeof this.onTheirWay {
    return this.onTheirWay.filter(({ hasArrived }) => !hasArrived());
  }
}
