import { byTime, type NgxRiveCue } from './cue';

/** Cues in time order. Of two with the same time, the one added last counts. */
export class Timeline<Value> {
  private cues: NgxRiveCue<Value>[] = [];

  get isEmpty(): boolean {
    return this.cues.length === 0;
  }

  /** Adds all of `chunk` or, if one of its cues is bad, none of it. */
  add(chunk: readonly NgxRiveCue<Value>[]): void {
    const added = chunk.map(checkedCopy).sort(byTime);
    if (added.length === 0) return;

    // Only the cues that the chunk overlaps move, so a stream in order costs its own length.
    const displaced = this.cues.splice(this.countUpTo(added[0].time));
    for (const cue of displaced.concat(added).sort(byTime)) this.cues.push(cue);
  }

  clear(): void {
    this.cues = [];
  }

  /** Forgets the cues that no longer hold at `seconds`. */
  dropBefore(seconds: number): void {
    this.cues.splice(0, this.countUpTo(seconds) - 1);
  }

  first(): NgxRiveCue<Value> | undefined {
    return this.cues[0];
  }

  /** The cue that holds at `seconds`; none before the first. */
  at(seconds: number): NgxRiveCue<Value> | undefined {
    const count = this.countUpTo(seconds);
    return count > 0 ? this.cues[count - 1] : undefined;
  }

  private countUpTo(seconds: number): number {
    let low = 0;
    let high = this.cues.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.cues[middle].time <= seconds) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function checkedCopy<Value>(cue: NgxRiveCue<Value>, index: number): NgxRiveCue<Value> {
  if (!Number.isFinite(cue?.time) || cue.value === undefined) {
    throw new TypeError(
      `Cue ${index} must be { time, value }, with time a finite number of seconds. ` +
        'parseCues() converts Rhubarb files and viseme lists.',
    );
  }
  return { time: cue.time, value: cue.value };
}
