import type { LayoutParameters } from '@rive-app/canvas';
import type { NgxRiveOptions } from '../engine/config';
import { invalidValue } from '../engine/errors';
import type { Reporter } from '../engine/reporter';
import type { RiveModule } from '../engine/runtime-types';
import type { Interaction } from '../playback/player';
import type { Playlist } from '../playback/playlist';
import { readOptions } from './input-defaults';
import type { NgxRiveBase } from './rive-base';

/** The inputs that the runtime takes only when an instance is created. */
export interface InstanceSetup extends Playlist {
  readonly artboard: string | undefined;
  readonly autoBind: boolean;
  readonly options: NgxRiveOptions & { useOffscreenRenderer: boolean };
}

/** Reads the inputs that an instance is created with. */
export function readSetup(inputs: NgxRiveBase): InstanceSetup {
  const names = (given: string | readonly string[] | null | undefined): string[] =>
    [...new Set([given ?? []].flat())].filter(Boolean);
  const options = readOptions(inputs);
  const needsOwnContext = options.enableGPUCanvas || options.enableInkbleed;
  return {
    artboard: inputs.artboard() || undefined,
    stateMachines: names(inputs.stateMachine() || inputs.stateMachines()),
    animations: names(inputs.animations()),
    autoBind: inputs.autoBind(),
    options: {
      ...options,
      useOffscreenRenderer: inputs.useOffscreenRenderer() && !needsOwnContext,
    },
  };
}

/** Whether two setups are equal all the way down, so that a fresh literal restarts nothing. */
export function sameSetup(a: unknown, b: unknown): boolean {
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') {
    return a === b;
  }
  const keys = Object.keys({ ...a, ...b }) as (keyof object)[];
  return keys.every((key) => sameSetup(a[key], b[key]));
}

/** Reads the inputs that decide how the canvas answers the pointer. */
export function readInteraction(inputs: NgxRiveBase): Interaction {
  return {
    isTouchScrollEnabled: inputs.isTouchScrollEnabled(),
    shouldDisableRiveListeners: inputs.shouldDisableRiveListeners(),
    automaticallyHandleEvents: inputs.automaticallyHandleEvents(),
  };
}

/** Reads the layout. What the template says wins over the app's defaults, and parts over a whole. */
export function readLayout(
  inputs: NgxRiveBase,
  { Fit, Alignment }: RiveModule,
  reporter: Reporter,
): LayoutParameters {
  const { defaults } = inputs;
  const layout = inputs.layout();
  const part = <Key extends 'fit' | 'alignment' | 'layoutScaleFactor'>(key: Key): unknown =>
    inputs[key]() ?? layout?.[key] ?? defaults[key] ?? defaults.layout?.[key];
  const oneOf = <T>(key: 'fit' | 'alignment', choices: T[]): T | undefined => {
    const value = part(key) as T | undefined;
    if (!value || choices.includes(value)) {
      return value || undefined;
    }
    reporter.warn(invalidValue(`"${key}"`, value, `one of ${choices.join(', ')}`));
    return undefined;
  };
  const { minX, minY, maxX, maxY } = layout ?? defaults.layout ?? {};
  return {
    fit: oneOf('fit', Object.values(Fit)),
    alignment: oneOf('alignment', Object.values(Alignment)),
    layoutScaleFactor: part('layoutScaleFactor') as number | undefined,
    minX,
    minY,
    maxX,
    maxY,
  };
}
