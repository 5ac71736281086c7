import { onAbort } from '../../../engine/lifetime';
import type { ThemeColors } from '../../binding/theme-colors';
import type { Peer } from '../../engine/channel';
import type { Line } from './line';
import type { ColorsInWorker, ColorsOnPage } from './protocol';

/** Resolves colours such as `var(--accent)` for a worker, which has no styles. */
export class ColorRelay implements ColorsOnPage {
  private readonly worker: Peer<ColorsInWorker>;
  private readonly stops = new Map<string, () => void>();

  constructor(
    line: Line,
    private readonly colors: ThemeColors,
  ) {
    this.worker = line.connect('colors', this);
    onAbort(line.life, () => colors.clear());
  }

  /** The colour that text stands for at this moment, if any. */
  resolve(text: string): number | undefined {
    let resolved: number | undefined;
    const stop = this.colors.follow(text, (color) => (resolved = color));
    stop();
    return resolved;
  }

  follow(text: string): void {
    const tell = (color: number): void => this.worker.tell('resolved', text, color);
    this.stops.set(text, this.colors.follow(text, tell));
  }

  unfollow(text: string): void {
    this.stops.get(text)?.();
    this.stops.delete(text);
  }
}
