import type { Log } from 'ngx-rive/app';
import { getOrCreate, type NativeArtboard, NgxRiveError } from 'ngx-rive/common';
import type { LiveArtboard } from 'ngx-rive/hosting';

/** A part's own values, within its parent and in the artboard's units. One that is left out is the file's. */
export interface NgxRivePartValues {
  /** A bone has an `x` and a `y` only if it is the first of its chain. */
  readonly x?: number | null;
  readonly y?: number | null;
  /** In radians, clockwise. */
  readonly rotation?: number | null;
  readonly scaleX?: number | null;
  readonly scaleY?: number | null;
  /** Only a bone has one. */
  readonly length?: number | null;
}

/** One value that the app wants a part to have. */
export interface Hold {
  readonly name: string;
  readonly property: keyof NgxRivePartValues;
  readonly value: number;
}

export type Point = readonly [x: number, y: number];

/** Where a part is, and a point that lies ahead of it on its own x axis. */
export type Ray = readonly [origin: Point, ahead: Point];

type NativePart = ReturnType<NativeArtboard['transformComponent']> &
  Record<Hold['property'], number>;

/** A hold that is in force, with the value that the file last gave. */
interface Grip extends Hold {
  readonly part: NativePart;
  own: number;
}

/** Reads and sets the parts of one artboard in the WASM. It may be used only while that exists. */
export class ArtboardParts {
  private readonly found = new Map<string, NativePart | null>();
  /** The point that the parts are measured from, in shares of the artboard's size. */
  private readonly origin: Point;
  private holds: readonly Hold[] = [];
  private grips: Grip[] = [];
  /** Those that the last advance wrote over. */
  private animated: Grip[] = [];

  /** @param missed The names that the app has been told of, since listing the parts reads the whole file. */
  constructor(
    private readonly artboard: NativeArtboard,
    private readonly live: LiveArtboard,
    private readonly missed: Set<string>,
    private readonly log: Log,
  ) {
    // The runtime tells the origin only by the bounds of an artboard that is drawn from there.
    const { frameOrigin } = artboard;
    artboard.frameOrigin = false;
    const { minX, minY, maxX, maxY } = artboard.bounds;
    artboard.frameOrigin = frameOrigin;
    this.origin = frameOrigin ? [minX / (minX - maxX) || 0, minY / (minY - maxY) || 0] : [0, 0];
  }

  /** Where each part lies, in shares of the picture. Null for a name that none has. */
  locate(names: readonly string[]): (Ray | null)[] {
    const toPicture = this.live.toPicture();
    const [left, top] = [
      this.origin[0] * this.artboard.width,
      this.origin[1] * this.artboard.height,
    ];
    return names.map((name) => {
      const matrix = this.find(name)?.worldTransform();
      if (!matrix) {
        return null;
      }
      const { xx, xy, tx, ty } = matrix;
      matrix.delete();
      return [toPicture(left + tx, top + ty), toPicture(left + tx + xx, top + ty + xy)];
    });
  }

  /** Sets these values over whatever the last advance did, and gives any others back to the file. */
  hold(holds: readonly Hold[]): void {
    const isNew = holds !== this.holds;
    if (isNew) {
      this.release(this.grips);
      this.holds = holds;
      this.grips = holds.flatMap((hold) => this.grip(hold) ?? []);
    }
    const lost = this.grips.filter(({ part, property, value }) => part[property] !== value);
    for (const grip of lost) {
      grip.own = grip.part[grip.property];
      grip.part[grip.property] = grip.value;
    }
    this.animated = isNew ? [] : lost;
    if (isNew || lost.length) {
      this.update();
    }
  }

  /** An animation that finds its value changed counts that as motion, and would never let the canvas rest. */
  yieldToAnimations(): void {
    if (this.animated.length) {
      this.release(this.animated);
      this.update();
    }
  }

  private release(grips: readonly Grip[]): void {
    for (const { part, property, value, own } of grips) {
      if (part[property] === value) {
        part[property] = own;
      }
    }
  }

  /** Moves the children and applies the constraints. It runs no animation of this artboard. */
  private update(): void {
    this.artboard.advance(0);
  }

  private grip(hold: Hold): Grip | null {
    const { name, property, value } = hold;
    const part = this.find(name);
    if (part && !(property in part)) {
      const why = property === 'length' ? 'is no bone' : 'starts at the end of its parent bone';
      const message = `The part "${name}" of ${this.live.file.label} has no "${property}": it ${why}.`;
      this.log.warn(new NgxRiveError('invalid-value', message), this.live.file.src);
      return null;
    }
    // The WASM keeps 32 bits, and what is read back has to compare equal.
    return part && { ...hold, value: Math.fround(value), part, own: part[property] };
  }

  private find(name: string): NativePart | null {
    return getOrCreate(this.found, name, () => {
      const { artboard } = this;
      // The runtime would take no name for the first part that has none.
      const part = name && (artboard.node(name) ?? artboard.rootBone(name) ?? artboard.bone(name));
      return (part as NativePart) || this.miss(name);
    });
  }

  private miss(name: string): null {
    const { log, live, missed } = this;
    if (!missed.has(name) && log.wantsHints) {
      missed.add(name);
      const known = live.partNames().map((each) => `"${each}"`);
      const message =
        `There is no part "${name}" in artboard "${this.artboard.name}" of ${live.file.label}. ` +
        `It has: ${known.join(', ') || 'none'}. ` +
        'A file keeps the name of a part only if "Export Name" is chosen for it in the editor.';
      log.notice({ level: 'warning', code: 'unknown-part', message, src: live.file.src });
    }
    return null;
  }
}
