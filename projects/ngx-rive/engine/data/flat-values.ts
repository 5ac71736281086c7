import {
  invalidValue,
  type NgxRiveError,
  type Reporter,
  SIMPLE_KINDS,
  type SimpleValue,
} from 'ngx-rive/common';
import { shortestDecimal } from 'ngx-rive/hosting';
import type { Values } from './row-tracker';
import { isValues, type Written } from './values-writer';

/** What a key stands for. */
export interface FlatTarget {
  readonly kind: 'number' | 'boolean' | 'string';
  read(): SimpleValue;
  write(value: SimpleValue): void;
}

/** Where the keys of one of the canvas's inputs lead. */
export interface FlatKeys {
  /** The name of that input. */
  readonly input: string;
  find(key: string): FlatTarget | null;
  explainMissing(key: string): NgxRiveError;
}

/** Writes `inputs` or `textRuns` to one running artboard, by the rules of `values`. */
export class FlatValues {
  private readonly written = new Map<string, Written>();
  /** What the input last held. */
  private given: unknown;
  /** That, with the changes of the file's that the app has been told of. */
  private values: unknown;

  constructor(
    private readonly keys: FlatKeys,
    private readonly reporter: Reporter,
  ) {}

  /** Writes the keys that have changed. True if there were any. */
  write(values: unknown): boolean {
    if (values === this.given) {
      return false;
    }
    this.given = this.values = values;
    if (!isValues(values)) {
      if (values !== null && values !== undefined) {
        this.reporter.report('warning', invalidValue(`"${this.keys.input}"`, values, 'an object'));
      }
      return false;
    }
    const changed = Object.entries(values).filter(
      ([key, given]) => given !== undefined && !Object.is(this.written.get(key)?.given, given),
    );
    changed.forEach(([key, given]) => this.writeKey(key, given));
    return changed.length > 0;
  }

  /** A copy of the object with the file's changes to its keys, if there are any since the last call. */
  takeChanged(): Values | null {
    const { values } = this;
    let changed: Values | null = null;
    for (const key of isValues(values) ? Object.keys(values) : []) {
      const stored = this.keys.find(key)?.read();
      const last = this.written.get(key);
      if (!last) {
        // A key that was given no value is reported only once the file changes it.
        this.written.set(key, { given: undefined, stored });
      } else if (stored !== undefined && !Object.is(stored, last.stored)) {
        const given = typeof stored === 'number' ? shortestDecimal(stored) : stored;
        this.written.set(key, { given, stored });
        changed = { ...(changed ?? (values as Values)), [key]: given };
      }
    }
    this.values = changed ?? values;
    return changed;
  }

  private writeKey(key: string, given: unknown): void {
    const target = this.keys.find(key);
    if (!target) {
      this.reporter.report('hint', this.keys.explainMissing(key));
    } else if (given !== null) {
      const { convert, expected } = SIMPLE_KINDS[target.kind];
      const value = convert(given);
      if (value === null) {
        const label = `The key "${key}" of "${this.keys.input}"`;
        this.reporter.report('warning', invalidValue(label, given, expected));
      } else {
        target.write(value);
      }
    }
    this.written.set(key, { given, stored: target?.read() });
  }
}
