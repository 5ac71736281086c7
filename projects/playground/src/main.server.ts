import {
  type ApplicationRef,
  CSP_NONCE,
  inject,
  mergeApplicationConfig,
  REQUEST_CONTEXT,
} from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { provideRiveServer } from 'ngx-rive/server';
import { appConfig } from './app/app.config';
import { Shell } from './app/shell/shell';
import { staticRoot } from './static-root';

const config = mergeApplicationConfig(appConfig, {
  providers: [
    // Nothing is prerendered, because each response needs a nonce of its own.
    provideServerRendering(withRoutes([{ path: '**', renderMode: RenderMode.Server }])),
    provideRiveServer({ root: staticRoot }),
    {
      provide: CSP_NONCE,
      useFactory: () => (inject(REQUEST_CONTEXT) as { nonce: string } | null)?.nonce ?? null,
    },
  ],
});

export default function bootstrap(context: BootstrapContext): Promise<ApplicationRef> {
  return bootstrapApplication(Shell, config, context);
}
