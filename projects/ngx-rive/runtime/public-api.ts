import * as namespace from '@rive-app/canvas';

// The package is CommonJS: Node and Vitest see only its default export.
const runtime = (namespace as { default?: typeof namespace }).default ?? namespace;

/** The runtime's player class. Importing it as a value loads the runtime up front. */
export const Rive: typeof namespace.Rive = runtime.Rive;
/** A running artboard on a canvas. */
export type Rive = namespace.Rive;

/** The runtime's file class. `riveFile()` makes one that is shared and freed for you. */
export const RiveFile: typeof namespace.RiveFile = runtime.RiveFile;
/** A parsed `.riv` file. */
export type RiveFile = namespace.RiveFile;

/** The runtime's layout class. The `fit` and `alignment` inputs need no import. */
export const Layout: typeof namespace.Layout = runtime.Layout;
/** How an artboard is placed in its canvas. */
export type Layout = namespace.Layout;

/** The runtime's class for state machine inputs. */
export const StateMachineInput: typeof namespace.StateMachineInput = runtime.StateMachineInput;
/** A number, boolean or trigger input of a state machine. */
export type StateMachineInput = namespace.StateMachineInput;

/** The runtime's WASM loader. `provideRive()` configures it for you. */
export const RuntimeLoader: typeof namespace.RuntimeLoader = runtime.RuntimeLoader;
/** The runtime's WASM loader. */
export type RuntimeLoader = namespace.RuntimeLoader;

/** Decodes a picture. It never settles on other bytes; an image ref's `setValue` checks them. */
export const decodeImage: typeof namespace.decodeImage = runtime.decodeImage;
/** Decodes a TTF or OTF font. */
export const decodeFont: typeof namespace.decodeFont = runtime.decodeFont;
/** Decodes a WAV, MP3 or FLAC clip. */
export const decodeAudio: typeof namespace.decodeAudio = runtime.decodeAudio;
