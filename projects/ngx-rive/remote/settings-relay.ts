import { ARTBOARD_SLOT, type CanvasEventMap, sameEntries, type Settings } from 'ngx-rive/common';
import type { StageContext } from 'ngx-rive/hosting';
import { type Patch, SharedObject, type SharedSettings, yieldTo } from 'ngx-rive/protocol';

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

/** The settings that cross. They are read as signals are. */
export function sharedSettings({ settings, events }: StageContext): SharedSettings {
  const { instance, playback, interaction, clock, layout, shown } = settings();
  const { values, globals, inputs, textRuns, assets } = settings();
  const heard = OUTPUTS.filter((name) => events.hasListeners(name));
  const data = { values, globals, inputs, textRuns, assets };
  return { instance, playback, interaction, clock, layout, shown, heard, ...data };
}

/** Keeps the page's copy of a canvas's settings, and tells how they change in either direction. */
export class SettingsRelay {
  private readonly shared = new SharedObject<SharedSettings>();
  /** What the template last gave for the two-way inputs. The copy may have moved on from that. */
  private readonly given = new Map<(typeof TWO_WAY)[number], unknown>();
  private shown?: Settings['shown'];
  private onTheirWay: { patch: Patch; hasArrived: () => boolean }[] = [];

  constructor(private readonly context: StageContext) {}

  /** What has changed since the last call, if anything. Throws for a value that cannot cross. */
  takeChange(): Patch | undefined {
    const current = sharedSettings(this.context);
    if (!sameEntries(current.shown, this.shown ?? current.shown)) {
      // The inputs win over what `bind()` has asked for so far, as they will in the worker.
      this.context.bindings.askedToShow.delete(ARTBOARD_SLOT);
      this.startOver('values');
    }
    this.shown = current.shown;
    const unchanged = TWO_WAY.filter(
      (name) => this.given.has(name) && this.given.get(name) === current[name],
    );
    const kept = Object.fromEntries(unchanged.map((name) => [name, this.shared.value[name]]));
    const patch = this.shared.change({ ...current, ...kept });
    TWO_WAY.forEach((name) => this.given.set(name, current[name]));
    return patch;
  }

  /** Has the next change undo what the file did to a two-way input, as it is for new data. */
  startOver(name: (typeof TWO_WAY)[number]): void {
    this.given.delete(name);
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
