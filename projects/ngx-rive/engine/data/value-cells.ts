import type { Rive } from '@rive-app/canvas';
import {
  NgxRiveError,
  signal,
  type SimpleKindName,
  type SimpleValue,
  type ValueTarget,
} from 'ngx-rive/common';
import { shortestDecimal } from 'ngx-rive/hosting';
import { unknownName } from '../files/diagnose';
import { textRunsOf } from '../native/artboard';
import type { CellHost, Pollable } from './cell-host';

/** A native number, string, boolean, colour or enum, or a text run. */
export interface ValueHandle {
  value: SimpleValue;
  readonly values?: string[];
}

/**
 * A loaded simple property. The runtime has no list of what a frame changed, so values are compared
 * after each frame, but only those that have been read: a ref that is only written costs nothing.
 */
export class ValueCell implements ValueTarget, Pollable {
  readonly choices?: readonly string[];
  lastKnown?: SimpleValue;
  private readonly version = signal(0);
  /** What readers last got. Undefined while there are none. */
  private seen?: SimpleValue;

  constructor(
    protected readonly host: CellHost,
    private readonly handle: ValueHandle,
    readonly kind: SimpleKindName,
    private readonly label: string,
    private readonly watched: Set<Pollable>,
  ) {
    this.choices = kind === 'enum' ? handle.values : undefined;
  }

  /** The value as the runtime holds it: cheap, and fit for comparing. */
  raw(): SimpleValue {
    return this.handle.value;
  }

  read(): SimpleValue {
    const raw = this.handle.value;
    if (typeof raw !== 'number') {
      return raw;
    }
    return this.kind === 'color' ? raw >>> 0 : shortestDecimal(raw);
  }

  track(): SimpleValue | null {
    this.version();
    if (this.host.life.aborted) {
      return null;
    }
    if (this.seen === undefined) {
      this.watched.add(this);
      this.seen = this.handle.value;
    }
    return (this.lastKnown = this.read());
  }

  write(value: SimpleValue): void {
    const { host, choices } = this;
    if (choices && !choices.includes(value as string)) {
      host.reporter.report(
        'warning',
        unknownName('unknown-enum-value', 'value', `${value}`, this.label, choices),
      );
    } else if (!host.life.aborted) {
      this.handle.value = this.kind === 'color' ? (value as number) | 0 : value;
      this.lastKnown = value;
      host.requestFrame();
      if (this.seen !== undefined) {
        this.poll();
      }
    }
  }

  poll(): void {
    const value = this.handle.value;
    if (!Object.is(value, this.seen)) {
      this.seen = value;
      this.version.update((version) => version + 1);
    }
  }
}

/** A loaded colour. Given text such as `currentColor`, it follows the theme until something else writes it. */
export class ColorCell extends ValueCell {
  private stopFollowing?: () => void;
  /** What it held after the theme last had its say. */
  private themed?: SimpleValue;

  /** Whether its value is the theme's doing. */
  get followsTheme(): boolean {
    return !!this.stopFollowing && this.raw() === this.themed;
  }

  override write(value: SimpleValue): void {
    this.release();
    if (typeof value !== 'string') {
      super.write(value);
    } else if (!this.host.life.aborted) {
      this.themed = this.raw();
      this.stopFollowing = this.host.themeColors.follow(value, (color) => {
        if (this.raw() === this.themed) {
          super.write(color);
          this.themed = this.raw();
        }
      });
    }
  }

  /** Stops following the theme. */
  release(): void {
    this.stopFollowing?.();
    this.stopFollowing = undefined;
  }
}

/** A text run of a running artboard as a string property, or null and a hint. */
export function textRunCell(
  host: CellHost,
  rive: Rive,
  { name, path }: { name: string; path?: string },
  watched: Set<Pollable>,
): ValueCell | null {
  const runs = textRunsOf(rive, host.file.runtime.guard);
  const run = runs?.find(name, path);
  if (runs && !run) {
    const owner = `artboard "${rive.activeArtboard}" of ${host.file.label}`;
    const error = path
      ? new NgxRiveError(
          'unknown-property',
          `There is no text run "${name}" at "${path}" in ${owner}.`,
        )
      : unknownName('unknown-property', 'text run', name, owner, runs.names());
    host.reporter.report('hint', error);
  }
  if (!run) {
    return null;
  }
  const handle = {
    get value(): string {
      return run.text;
    },
    set value(text: string) {
      run.text = text;
    },
  };
  return new ValueCell(host, handle, 'string', `the text run "${name}"`, watched);
}
