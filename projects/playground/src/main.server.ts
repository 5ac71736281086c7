import {
  type ApplicationRef,
  CSP_NONCE,
  DOCUMENT,
  inject,
  mergeApplicationConfig,
  provideAppInitializer,
  REQUEST_CONTEXT,
  TransferState,
} from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { provideRiveServer } from 'ngx-rive/server';
import { appConfig } from './app/app.config';
import { IS_STATIC } from './app/shell/is-static';
import { Shell } from './app/shell/shell';
import { staticRoot } from './static-root';

/** What `server.ts` passes with a request. */
const requestContext = (): { nonce?: string; isStatic?: boolean } => inject(REQUEST_CONTEXT) ?? {};

const config = mergeApplicationConfig(appConfig, {
  providers: [
    // Nothing is prerendered, because each response needs a nonce of its own.
    provideServerRendering(withRoutes([{ path: '**', renderMode: RenderMode.Server }])),
    provideRiveServer({ root: staticRoot }),
    { provide: CSP_NONCE, useFactory: () => requestContext().nonce ?? null },
    provideAppInitializer(() => {
      const { nonce, isStatic } = requestContext();
      if (isStatic) inject(TransferState).set(IS_STATIC, true);
      // The build writes the script of `withEventReplay` into the page, before there is a nonce.
      const replayScript = inject(DOCUMENT).getElementById('ng-event-dispatch-contract');
      if (nonce) replayScript?.setAttribute('nonce', nonce);
    }),
  ],
});

export default function bootstrap(context: BootstrapContext): Promise<ApplicationRef> {
  return bootstrapApplication(Shell, config, context);
}
