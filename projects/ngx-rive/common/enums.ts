import type * as rive from '@rive-app/canvas';

// The runtime's enums as plain objects of the same types, so that using one loads nothing.

/** How an artboard is scaled to its canvas. */
export const Fit = {
  Cover: 'cover',
  Contain: 'contain',
  Fill: 'fill',
  FitWidth: 'fitWidth',
  FitHeight: 'fitHeight',
  None: 'none',
  ScaleDown: 'scaleDown',
  Layout: 'layout',
} as typeof rive.Fit;
/** How an artboard is scaled to its canvas. */
export type Fit = rive.Fit;

/** Where an artboard sits in its canvas. */
export const Alignment = {
  Center: 'center',
  TopLeft: 'topLeft',
  TopCenter: 'topCenter',
  TopRight: 'topRight',
  CenterLeft: 'centerLeft',
  CenterRight: 'centerRight',
  BottomLeft: 'bottomLeft',
  BottomCenter: 'bottomCenter',
  BottomRight: 'bottomRight',
} as typeof rive.Alignment;
/** Where an artboard sits in its canvas. */
export type Alignment = rive.Alignment;

/** What `Rive.on` can listen to. */
export const EventType = {
  Load: 'load',
  LoadError: 'loaderror',
  Play: 'play',
  Pause: 'pause',
  Stop: 'stop',
  Loop: 'loop',
  Draw: 'draw',
  Advance: 'advance',
  StateChange: 'statechange',
  RiveEvent: 'riveevent',
  AudioStatusChange: 'audiostatuschange',
} as typeof rive.EventType;
/** What `Rive.on` can listen to. */
export type EventType = rive.EventType;

/** The `type` of a Rive event. */
export const RiveEventType = { General: 128, OpenUrl: 131 } as typeof rive.RiveEventType;
/** The `type` of a Rive event. */
export type RiveEventType = rive.RiveEventType;

/** The `type` of a state machine input. */
export const StateMachineInputType = {
  Number: 56,
  Trigger: 58,
  Boolean: 59,
} as typeof rive.StateMachineInputType;
/** The `type` of a state machine input. */
export type StateMachineInputType = rive.StateMachineInputType;

/** The values of `riveOptions.semanticsMode`. */
export const SemanticMode = { Disabled: 'disabled', Enabled: 'enabled' } as const;
/** The values of `riveOptions.semanticsMode`. */
export type SemanticMode = (typeof SemanticMode)[keyof typeof SemanticMode];

/** The values of `riveOptions.drawingOptions`. */
export const DrawOptimizationOptions = {
  AlwaysDraw: 'alwaysDraw',
  DrawOnChanged: 'drawOnChanged',
} as typeof rive.DrawOptimizationOptions;
/** The values of `riveOptions.drawingOptions`. */
export type DrawOptimizationOptions = rive.DrawOptimizationOptions;

/** The `type` of the loop that `riveOptions.onLoop` hears of. */
export const LoopType = {
  OneShot: 'oneshot',
  Loop: 'loop',
  PingPong: 'pingpong',
} as typeof rive.LoopType;
/** The `type` of the loop that `riveOptions.onLoop` hears of. */
export type LoopType = rive.LoopType;
