// All that is said to a thread, and what it answers.

import type {
  AppConfig,
  Bytes,
  LayoutSettings,
  NgxRiveContents,
  NgxRiveLoopTimes,
  NgxRiveSize,
} from 'ngx-rive/common';
import type { NgxRiveRenderErrorCode } from '../render-error';
import type { Site } from '../site';

/** The longest side of a picture in pixels, and the latest moment in seconds. */
export const SCENE_LIMITS = { side: 8192, seconds: 3600 } as const;

/** The kinds of file that a picture is written as, with their media types. */
export const MEDIA_TYPES = { svg: 'image/svg+xml', png: 'image/png', webp: 'image/webp' } as const;

export type Format = keyof typeof MEDIA_TYPES;

/** All that is fixed when a file is parsed, but for its bytes. */
export interface FileRequest {
  /** How messages name the file. */
  readonly label: string;
  /** What stands before an option's name in a message. */
  readonly optionPrefix: '--' | '';
  readonly maxFileBytes: number;
  readonly assets: {
    readonly sources: Readonly<Record<string, string | ArrayBuffer | ArrayBufferView>>;
    /** Whether each was named by hand, so that one that the file lacks is a mistake. */
    readonly areNamed: boolean;
  };
  /** Fonts for the letters that the file's own lack. */
  readonly fallbackFonts?: AppConfig['fallbackFonts'];
  /** Set for a tag's poster. URLs then lead to this site's files, and what a page would put up with is no error. */
  readonly site?: Site;
}

/** What a scene plays, with which data, and how it lies in its picture. */
export interface SceneRequest {
  readonly artboard?: string;
  readonly stateMachines: readonly string[];
  readonly animations: readonly string[];
  /** The default is true. */
  readonly autoBind?: boolean;
  readonly viewModel?: string;
  readonly instance?: string;
  readonly values?: object;
  readonly globals?: object;
  readonly inputs?: object;
  readonly textRuns?: object;
  readonly width?: number;
  readonly height?: number;
  readonly layout?: Pick<LayoutSettings, 'fit' | 'alignment'>;
}

/** Seconds, or wherever the file comes to rest. */
export type Moment = number | 'rest';

/** One moment of a scene, and the files to make of it. */
export interface FrameRequest {
  readonly time: Moment;
  readonly formats: readonly Format[];
  /** A CSS colour. */
  readonly background?: string;
}

export interface Frame extends NgxRiveSize {
  /** One for each format that was asked for. */
  readonly files: readonly Uint8Array[];
  readonly isBlank: boolean;
}

/** One picture, from start to end. */
export interface PictureRequest {
  /** A file on disk, whose `version` changes with it, or a file's bytes. */
  readonly source: { readonly path: string; readonly version: string } | Uint8Array;
  readonly file: FileRequest;
  readonly scene: SceneRequest;
  readonly frame: FrameRequest;
}

/** What is chosen by hand for a loop, in seconds. */
export interface LoopRequest {
  readonly period?: number;
  /** The moment that it shows while it stands still. */
  readonly still?: Moment;
}

/** A file as one SVG that moves. */
export interface Loop extends NgxRiveLoopTimes {
  readonly svg: string;
  /** The largest share of the picture that differed from the runtime's, from 0 to 1. */
  readonly difference: number;
  readonly warnings: readonly string[];
}

export interface Jobs {
  /** Lists what a file that has passed `diagnose` holds. */
  read(bytes: Bytes, label: string): Promise<NgxRiveContents>;
  /** Draws one picture. The time limit is for all of it, and the file stays parsed for the next. */
  render(request: PictureRequest): Promise<Frame & { readonly warnings: readonly string[] }>;
  /**
   * Opens the scene that the jobs below work on. For these, the time limit is for each step.
   *
   * @returns A linear animation's length in seconds. Null for a state machine.
   */
  open(bytes: Bytes, file: FileRequest, scene: SceneRequest): Promise<number | null>;
  /** Goes on to a moment, and writes to the view model's property at `path`, or else to the input. */
  writeAt(seconds: number, path: string, value: unknown): Promise<void>;
  /** Goes on to a moment, and draws it. */
  draw(frame: FrameRequest): Promise<Frame>;
  /** Goes on to rest, and tells whether the last picture was blank beside that, or far from it. */
  compareWithRest(): Promise<'blank' | 'far' | null>;
  /** Plays a file several times over, in scenes of its own. The time limit is for each step. */
  loop(bytes: Bytes, file: FileRequest, scene: SceneRequest, loop: LoopRequest): Promise<Loop>;
  /** What the pictures so far lack. */
  warnings(): Promise<string[]>;
}

/** An error has no `code` if nobody foresaw it. */
export type Reply =
  | { readonly result: unknown }
  | { readonly error: string; readonly code: NgxRiveRenderErrorCode | undefined };
