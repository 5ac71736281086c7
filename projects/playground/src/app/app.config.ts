import {
  type ApplicationConfig,
  provideAppInitializer,
  provideBrowserGlobalErrorListeners,
} from '@angular/core';
import { provideClientHydration, withEventReplay } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding, withInMemoryScrolling } from '@angular/router';
import { provideRive } from 'ngx-rive';
import { riveManifest } from '../generated/manifest';
import { routes } from './app.routes';
import { replayEarlyEdits } from './early-edits';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideClientHydration(withEventReplay()),
    provideAppInitializer(replayEarlyEdits),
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
      // The scenes hold Latin-1. This is fetched once a text has another letter, as "Łódź" does.
      fallbackFonts: [{ src: 'scenes/more-letters.ttf', unicodeRange: 'U+0100-052F, U+1E00-1FFF' }],
      // A visitor's own font may be a WOFF2.
      woff2: () => import('woff-lib/woff2/decode'),
    }),
  ],
};
