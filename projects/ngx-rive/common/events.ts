import type { Rive, RiveEventPayload } from '@rive-app/canvas';
import type { NgxRiveError } from './errors';

/** What a canvas tells the app, under the names of its outputs. */
export interface CanvasEventMap {
  riveReady: Rive;
  riveLoadError: NgxRiveError;
  riveEvent: RiveEventPayload;
  riveStateChange: string[];
  riveEnd: string;
  riveLoop: string;
  riveTrigger: string;
  valuesChange: object;
  inputsChange: object;
}

/** Where a canvas sends its events. */
export interface CanvasEvents {
  /** Whether anyone listens, read as a signal is. Work that nobody would hear of is skipped. */
  hasListeners(name: keyof CanvasEventMap): boolean;
  /** A listener may destroy the canvas, so call this only while no frame is being drawn. */
  emit<Name extends keyof CanvasEventMap>(name: Name, value: CanvasEventMap[Name]): void;
}
