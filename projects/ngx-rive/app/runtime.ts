import { inject, InjectionToken } from '@angular/core';
import { RuntimeLoader } from 'ngx-rive/common';
import type { Runtime } from 'ngx-rive/engine';
import { AppHost } from './app-host';
import { NGX_RIVE_CONFIG } from './config-token';
import { injectLifetime } from './injection';

/** All canvases share one `import()`, since each call costs a third of a millisecond. A failure is not kept. */
export function importOnce<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  return () =>
    (loading ??= load().catch((cause: unknown) => {
      loading = undefined;
      throw cause;
    }));
}

/** Downloads what plays a file on this thread. */
export const loadEngine = importOnce(() => import('ngx-rive/engine'));

/** Loads the runtime for all of an app's canvases. */
export const RUNTIME_LOADER = new InjectionToken('RUNTIME_LOADER', {
  factory: () =>
    new RuntimeLoader<Runtime>(
      new AppHost(),
      inject(NGX_RIVE_CONFIG),
      loadEngine,
      injectLifetime(),
    ),
});
