import { createEnvironmentInjector, EnvironmentInjector } from '@angular/core';
import type { NgxRiveConfig } from '../core/engine/config';
import { toRiveError } from '../core/engine/errors';
import { Log } from '../core/engine/log';
import { EFFECT } from '../core/engine/signals';
import { RuntimeLoader } from '../core/files/runtime-loader';
import { injectorWithoutApp } from '../core/lazy/canvas/without-app';
import type { HostOnPage } from '../core/lazy/canvas/remote/protocol';
import { Peer, toPlainError } from '../core/lazy/engine/channel';
import { AssetStore } from '../core/lazy/files/asset-store';
import { StartQueue } from '../core/lazy/playback/start-queue';
import type { Effects } from './effects';

/** What the library would get from an app. Whatever it logs goes to the page's log. */
export function createServices(
  config: NgxRiveConfig,
  page: Peer<HostOnPage>,
  effects: Effects,
): EnvironmentInjector {
  const verbose = !!config.debug;
  const logAs =
    (level: 'warn' | 'error') =>
    (cause: unknown): void =>
      page.tell('log', level, toPlainError(toRiveError(cause, 'renderer', 'In the worker')));
  const log = {
    verbose,
    error: logAs('error'),
    warn: logAs('warn'),
    debug: (message: string) => verbose && page.tell('debug', message),
  };
  return injectorWithoutApp(config, log, [
    { provide: EFFECT, useValue: effects.create },
    { provide: RuntimeLoader, useFactory: () => new RuntimeLoader() },
    { provide: StartQueue, useFactory: () => new StartQueue() },
  ]);
}

/** An injector that ends with one canvas. */
export function createCanvasInjector(services: EnvironmentInjector): EnvironmentInjector {
  // Before Angular asks a parent for a service, it reads the class's decorator, which needs the compiler.
  const providers = [AssetStore, Log, StartQueue].map((provide) => ({
    provide,
    useValue: services.get<unknown>(provide),
  }));
  return createEnvironmentInjector(providers, services);
}
