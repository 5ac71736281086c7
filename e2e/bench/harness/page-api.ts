/** What a case asks of a page. It is `window.benchSetup` before any script runs. */
export interface PageSetup extends Playback {
  count: number;
  /** How many of the canvases are in view at once. */
  firstScreen: number;
  loading: 'eager' | 'lazy' | 'nearby' | 'interaction';
  /** The URL of the canvases' poster. */
  poster?: string;
  /** How many workers draw the canvases, if any. */
  workers: number;
}

/** What the others must be told in order to play what this library plays by default. */
export interface Playback {
  stateMachine?: string;
  autoBind: boolean;
}

/** Running totals since the page opened. */
export interface Counts {
  animationFrames: number;
  canvasRedraws: number;
  changeDetections: number;
}

/** The instruments of probe.js. */
export interface Probe {
  counts: Counts;
  /** Milliseconds from navigation until the first screen's canvases, or a poster that waits for the visitor, have been painted. */
  painted: Promise<number>;
  /** Milliseconds from navigation until any canvas was first painted. */
  firstPaintedMs?: number;
  wasmBytes(): number;
  /** When each redraw in a worker began, in milliseconds since 1970. */
  workerRedraws(): Promise<number[]>;
  /** Scrolls to the end and back, or one way, and returns how many canvases stayed blank while in view. */
  scrollThrough(way?: 'down' | 'up'): Promise<number>;
}

declare global {
  interface Window {
    benchSetup: PageSetup;
    probe: Probe;
    describeScene(): Playback;
    /** Listens to a number property, and returns a function that writes it. */
    watchNumber(path: string, onChange: (value: unknown) => void): (value: number) => void;
  }
}
