// What a control is to a keyboard and to a screen reader.

/** The values that a number takes. */
export interface NgxRiveRange {
  /** Default: 0. */
  readonly min?: number;
  /** Default: 100. */
  readonly max?: number;
  /** How far an arrow key goes, and what the file's values are rounded to. Default: 1, and no rounding. */
  readonly step?: number;
}

/** What a control holds. */
export type Value = number | boolean | string;

/** A boolean is a switch. A number is a slider, and so is an enum, along its values. */
export interface Widget {
  /** What it holds, for the message when `holds` says no. */
  readonly expected: string;
  holds(value: unknown): boolean;
  /** What the picture shows while the form has no value. An enum's is not known before its file. */
  readonly empty?: Value;
  /** The nearest value that it may take. */
  limit(value: Value): Value;
  /** The value after a key, or undefined for a key that means nothing to it. */
  press(key: string, value: Value): Value | undefined;
  /** Its role, and its `aria-` state. */
  describe(value: Value): Record<string, Value | undefined>;
}

const DIRECTIONS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  Home: -Infinity,
  End: Infinity,
};

/** The widget of a boolean. */
export const SWITCH: Widget = {
  expected: 'a boolean',
  holds: (value) => typeof value === 'boolean',
  empty: false,
  limit: (value) => value,
  press: (key, value) => (key === ' ' ? !value : undefined),
  describe: (value) => ({ role: 'switch', 'aria-checked': value }),
};

/** Whether a range can be used. */
export function isRange(range: NgxRiveRange): boolean {
  const { min = 0, max = 100, step = 1 } = range;
  return (
    typeof range === 'object' && [min, max, step].every(Number.isFinite) && min <= max && step > 0
  );
}

/** The widget of a number. With no range, the file may give it any value. */
export function numberSlider(range: NgxRiveRange | undefined): Widget {
  const { min = 0, max = 100, step } = range ?? {};
  const within = (value: number, unit?: number): number => {
    // Fewer digits than a number has, so that three steps of 0.1 make 0.3.
    const rounded = unit
      ? Number((min + Math.round((value - min) / unit) * unit).toPrecision(12))
      : value;
    return Math.min(Math.max(rounded, min), max);
  };
  return {
    expected: 'a finite number',
    holds: (value) => typeof value === 'number' && Number.isFinite(Math.fround(value)),
    empty: 0,
    limit: (value) => (range ? within(value as number, step) : value),
    press: (key, value) => {
      const direction = DIRECTIONS[key];
      return direction && within((value as number) + direction * (step ?? 1), step ?? 1);
    },
    // A reader would otherwise call an empty rating one star.
    describe: (value) =>
      slider(Math.min(min, value as number), Math.max(max, value as number), value),
  };
}

/** The widget of an enum. */
export function enumSlider(choices: readonly string[]): Widget {
  const last = choices.length - 1;
  return {
    expected: `one of "${choices.join('", "')}"`,
    holds: (value) => typeof value === 'string' && (!choices.length || choices.includes(value)),
    empty: choices[0],
    limit: (value) => value,
    press: (key, value) => {
      const direction = DIRECTIONS[key];
      return (
        direction &&
        choices[Math.min(Math.max(choices.indexOf(value as string) + direction, 0), last)]
      );
    },
    describe: (value) => ({
      ...slider(0, Math.max(last, 0), Math.max(choices.indexOf(value as string), 0)),
      'aria-valuetext': value,
    }),
  };
}

function slider(min: number, max: number, now: Value): Record<string, Value> {
  return { role: 'slider', 'aria-valuemin': min, 'aria-valuemax': max, 'aria-valuenow': now };
}
