import {
  distinctNames,
  type FileRequest,
  type InstanceSettings,
  type LayoutSettings,
  type NgxRiveElement,
  type NgxRiveOptions,
  type Settings,
} from 'ngx-rive/common';
import type { NgxRiveBase } from './rive-base';

/** The inputs that can give the file. Of several that are set together, the first counts. */
export const SOURCE_INPUTS = ['riveFile', 'buffer', 'src'] as const;

/** An input that can give the file. */
export type SourceInput = (typeof SOURCE_INPUTS)[number];

/** What an extra on the same element asks for, over the template. */
export interface Overrides {
  readonly inputs?: object;
  /** Whether the file hears no input. */
  readonly isDeaf?: boolean;
}

/** Reads a canvas's inputs, with the defaults for those that are left out. */
export function resolveSettings(
  inputs: NgxRiveBase,
  container: NgxRiveElement,
  latestSource: SourceInput,
  overrides: Overrides = {},
): Settings {
  const { defaults } = inputs;
  const options = { ...defaults.resolve('riveOptions'), ...inputs.riveOptions() };
  return {
    file: resolveFile(inputs, latestSource, options),
    lazy: resolveLazy(inputs),
    nearby: resolveLoading(inputs) === 'nearby',
    awaitsVisitor: resolveLoading(inputs) === 'interaction',
    leaveWith: inputs.leaveWith(),
    worker: inputs.worker() && defaults.config.workers !== 0,
    instance: resolveInstance(inputs, options),
    playback: {
      autoplay: inputs.autoplay() && !inputs.paused(),
      pausesForReducedMotion: defaults.resolve('reducedMotion', inputs.reducedMotion()) === 'pause',
      stopsOffScreen: inputs.shouldUseIntersectionObserver(),
      maxFps: inputs.maxFps(),
      volume: inputs.volume(),
    },
    interaction: {
      isTouchScrollEnabled: inputs.isTouchScrollEnabled(),
      shouldDisableRiveListeners: overrides.isDeaf || inputs.shouldDisableRiveListeners(),
      automaticallyHandleEvents: inputs.automaticallyHandleEvents(),
    },
    clock: { speed: inputs.speed(), time: inputs.time() },
    pointer: {
      source: inputs.pointerSource() || null,
      hoverCursor: inputs.hoverCursor() ?? undefined,
      clickThrough: inputs.clickThrough(),
    },
    layout: resolveLayout(inputs),
    sizing: {
      useDevicePixelRatio: inputs.useDevicePixelRatio(),
      customDevicePixelRatio: inputs.customDevicePixelRatio(),
      shouldResizeCanvasToContainer: inputs.shouldResizeCanvasToContainer(),
    },
    container,
    shown: { viewModel: inputs.viewModel() || undefined, instance: inputs.instance() || undefined },
    values: inputs.values(),
    globals: inputs.globals(),
    inputs: overrides.inputs ?? inputs.inputs(),
    textRuns: inputs.textRuns(),
    assets: inputs.assets(),
  };
}

/** Whether downloads wait until the canvas nears the viewport. */
export function resolveLazy(inputs: NgxRiveBase): boolean {
  return /^(lazy|nearby)$/.test(resolveLoading(inputs));
}

function resolveLoading(inputs: NgxRiveBase): string {
  return (!inputs.priority() && inputs.defaults.resolve('loading', inputs.loading())) || 'eager';
}

function resolveFile(
  inputs: NgxRiveBase,
  latestSource: SourceInput,
  options: NgxRiveOptions,
): FileRequest | null {
  const name = [latestSource, ...SOURCE_INPUTS].find((each) => inputs[each]());
  if (!name) {
    return null;
  }
  const { config } = inputs.defaults;
  if (name === 'riveFile') {
    return { riveFile: inputs.riveFile()!, config };
  }
  return {
    source: inputs[name]()!,
    config,
    assetLoader: inputs.defaults.resolve('assetLoader', inputs.assetLoader()),
    enableRiveAssetCDN: inputs.enableRiveAssetCDN(),
    deferDecoding: options.deferDecoding,
    enableGPUCanvas: options.enableGPUCanvas,
    ...(inputs.assets() && { assets: inputs.assets, resetKey: inputs.resetKey() }),
  };
}

function resolveInstance(inputs: NgxRiveBase, options: NgxRiveOptions): InstanceSettings {
  const needsOwnContext = options.enableGPUCanvas || options.enableInkbleed;
  return {
    artboard: inputs.artboard() || undefined,
    stateMachines: distinctNames(inputs.stateMachine() || inputs.stateMachines()),
    animations: distinctNames(inputs.animations()),
    autoBind: inputs.autoBind(),
    options: {
      ...options,
      useOffscreenRenderer: inputs.useOffscreenRenderer() && !needsOwnContext,
    },
  };
}

/** What the template says wins over the app's defaults, and in both a part wins over a whole layout. */
export function resolveLayout(inputs: NgxRiveBase): LayoutSettings {
  const { defaults } = inputs;
  const whole = inputs.layout();
  const part = <Name extends 'fit' | 'alignment' | 'layoutScaleFactor'>(
    name: Name,
  ): LayoutSettings[Name] =>
    defaults.resolve(name, (inputs[name]() ?? whole?.[name]) as never) ??
    defaults.resolve('layout')?.[name];
  const { minX, minY, maxX, maxY } = defaults.resolve('layout', whole) ?? {};
  return {
    fit: part('fit'),
    alignment: part('alignment'),
    layoutScaleFactor: part('layoutScaleFactor'),
    minX,
    minY,
    maxX,
    maxY,
  };
}
