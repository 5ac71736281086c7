import { computed, getOrCreate, type NativeArtboard, onAbort, signal } from 'ngx-rive/common';

const audiences = new WeakMap<HTMLCanvasElement, Audience>();

/** A running instance, as much of it as it takes to follow its parts. */
export interface LiveArtboard {
  readonly file: { readonly label: string; readonly src?: string };
  /** Runs work on the present artboard, if there is one. A rewind or a reset brings another. */
  use(work: (artboard: NativeArtboard) => void): void;
  /** Whether it is on its way to a moment, and so ahead of its picture. */
  isMoving(): boolean;
  /** What takes a point of the artboard to its shares of the picture's width and height. */
  toPicture(): (x: number, y: number) => [x: number, y: number];
  partNames(): readonly string[];
  requestFrame(): void;
}

/** Reads and sets the parts of a canvas's artboard. */
export interface PartsFollower {
  beforeAdvance(): void;
  /** The artboard has advanced, and has yet to be drawn. */
  onAdvance(): void;
  /** The artboard is being drawn as it now is. */
  onDraw(): void;
  /** The picture has gone. */
  onWipe(): void;
}

/**
 * Where a canvas meets its mirrors, its sprites, its inspector and whoever follows its parts. Neither
 * side knows the other, and either may come or go first.
 */
export class Audience {
  /** How many of the mirrors and surfaces of sprites are on screen. */
  private readonly watchers = signal(0);
  readonly isWatching = computed(() => this.watchers() > 0);
  /** Each is called when the canvas has a new picture, in the task that drew it. */
  readonly listeners = new Set<() => void>();
  /** Where the picture is, if not in the element itself. Null while there is none. */
  picture?: HTMLCanvasElement | ImageBitmap | null;
  /** Has `listener` called with the picture that there is. It is set while the canvas runs. */
  showTo?: (listener: () => void) => void;
  /** Once there is one, the canvas stays on the main thread. */
  readonly follower = signal<PartsFollower | null>(null);
  /** It is set while the canvas runs on this thread. */
  artboard?: LiveArtboard;
  /** Called when a move back in time has made the artboard anew, before its first step. No event tells of that. */
  onRewound?: () => void;

  /** Keeps the canvas running until `life` aborts, and has `listener` called with each new picture. */
  watch(listener: () => void, life: AbortSignal): void {
    this.watchers.update((count) => count + 1);
    this.listeners.add(listener);
    onAbort(life, () => {
      this.watchers.update((count) => count - 1);
      this.listeners.delete(listener);
    });
  }
}

/** The same object for the same canvas. */
export function audienceOf(canvas: HTMLCanvasElement): Audience {
  return getOrCreate(audiences, canvas, () => new Audience());
}
