import type { ElementRef } from '@angular/core';
import type { Layout } from '@rive-app/canvas';
import type { NgxRiveAssets, NgxRiveDefaults, NgxRiveOptions } from './config';
import type { FileRequest } from './loading/file-request';

/** All that a canvas is told by its inputs and the defaults, grouped by the part that reads it. */
export interface Settings {
  /** Null with no source. */
  readonly file: FileRequest | null;
  /** Whether it does nothing while far from the viewport. */
  readonly lazy: boolean;
  /** Whether it frees its instance when it is far away again. */
  readonly nearby: boolean;
  /** Whether it fetches nothing until the visitor reaches for it, or the app gives a command. */
  readonly awaitsVisitor: boolean;
  /** The trigger to fire, if it should play on once it is destroyed. */
  readonly leaveWith: string | null | undefined;
  /** Whether it is asked to draw in a worker. */
  readonly worker: boolean;
  readonly instance: InstanceSettings;
  readonly playback: PlaybackSettings;
  readonly interaction: {
    readonly isTouchScrollEnabled: boolean;
    readonly shouldDisableRiveListeners: boolean;
    readonly automaticallyHandleEvents: boolean;
  };
  /** As they were given. They are checked once there is something to play. */
  readonly clock: { readonly speed: number; readonly time: number | undefined };
  readonly pointer: {
    readonly source: NgxRiveElement | string;
    readonly hoverCursor: string | undefined;
    readonly clickThrough: boolean;
  };
  readonly layout: LayoutSettings;
  readonly sizing: NgxRiveResizeOptions;
  readonly container: NgxRiveElement;
  /** The inputs `viewModel` and `instance`. */
  readonly shown: { readonly viewModel: string | undefined; readonly instance: unknown };
  readonly values: unknown;
  readonly globals?: unknown;
  readonly inputs: unknown;
  readonly textRuns: unknown;
  readonly assets: NgxRiveAssets | null | undefined;
}

/** What the runtime takes only when an instance is created. A change makes a new one. */
export interface InstanceSettings {
  readonly artboard: string | undefined;
  readonly stateMachines: readonly string[];
  readonly animations: readonly string[];
  readonly autoBind: boolean;
  readonly options: NgxRiveOptions & { readonly useOffscreenRenderer: boolean };
}

/** When and how a canvas runs. */
export interface PlaybackSettings {
  /** Whether it plays until it is told otherwise. */
  readonly autoplay: boolean;
  readonly pausesForReducedMotion: boolean;
  readonly stopsOffScreen: boolean;
  readonly maxFps: number | undefined;
  readonly volume: number;
}

/** Where the artboard lies in the canvas. The names are checked once the runtime is there. */
export type LayoutSettings = Pick<NgxRiveDefaults, 'fit' | 'alignment' | 'layoutScaleFactor'> &
  Partial<Pick<Layout, 'minX' | 'minY' | 'maxX' | 'maxY'>>;

/** A size in CSS pixels. */
export interface NgxRiveSize {
  readonly width: number;
  readonly height: number;
}

/** A canvas's size in CSS pixels, and how many of its own pixels stand for one. */
export interface NgxRiveSurface extends NgxRiveSize {
  readonly pixelRatio: number;
}

/** The sizing inputs of the directive, under the same names and with the same defaults. */
export interface NgxRiveResizeOptions {
  useDevicePixelRatio?: boolean;
  customDevicePixelRatio?: number;
  shouldResizeCanvasToContainer?: boolean;
  fitCanvasToArtboardHeight?: boolean;
}

/** An element, a reference to one, or none yet. */
export type NgxRiveElement<T extends Element = Element> = T | ElementRef<T> | null | undefined;

/** The picture that `snapshot()` gives. */
export interface NgxRiveSnapshotOptions {
  /** Default: `image/png`. */
  type?: string;
  /** In pixels. Alone, it leaves the height to the canvas's ratio. */
  width?: number;
  /** In pixels. Alone, it leaves the width to the canvas's ratio. */
  height?: number;
}

/** What the app last asked for. `follow-inputs` leaves it to `autoplay` and `paused`. */
export type PlayCommand = 'play' | 'pause' | 'follow-inputs';

/** Whether a canvas is asked to play, by its last command or else by its inputs. */
export function shouldPlay(command: PlayCommand, { playback }: Settings): boolean {
  return command === 'follow-inputs' ? playback.autoplay : command === 'play';
}

/** Where a load stands. It is `idle` with no source, and on the server. */
export type FileStatus = 'idle' | 'loading' | 'success' | 'failed';

/** Where a canvas loads, advances and draws. */
export type NgxRiveThread = 'main' | 'worker';

/** One name or several, as a list that has each once. */
export function distinctNames(given: string | readonly string[] | null | undefined): string[] {
  const names = typeof given === 'string' ? [given] : given;
  return [...new Set(names)].filter(Boolean);
}
