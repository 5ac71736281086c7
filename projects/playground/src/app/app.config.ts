import { type ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding, withInMemoryScrolling } from '@angular/router';
import { provideRive } from 'ngx-rive';
import { riveManifest } from '../generated/manifest';
import { routes } from './app.routes';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideClientHydration(),
    provideRouter(
      routes,
      withComponentInputBinding(),
      withInMemoryScrolling({ scrollPositionRestoration: 'enabled', anchorScrolling: 'enabled' }),
    ),
    provideRive({
      manifest: riveManifest,
      wasmUrl: 'rive/rive.wasm',
      wasmFallbackUrl: 'rive/rive_fallback.wasm',
      worker: () => new Worker(new URL('./rive.worker', import.meta.url), { type: 'module' }),
      // The photo card refers to these by name. A canvas's own `assets` win over them.
      assets: { Heading: 'scenes/black.ttf', Stamp: 'scenes/lagoon.png' },
    }),
  ],
};
