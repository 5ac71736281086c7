import { DOCUMENT } from '@angular/common';
import { HttpClient, HttpErrorResponse, HttpEventType } from '@angular/common/http';
import { inject, Injector, NgZone } from '@angular/core';
import type { ɵTransport } from 'ngx-rive/core';
import { filter, firstValueFrom, Observable, takeUntil, tap } from 'rxjs';

type Answer = Awaited<ReturnType<ɵTransport['get']>>;

/** Downloads with `HttpClient`. Needs an injection context. */
export class HttpTransport implements ɵTransport {
  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly document = inject(DOCUMENT);

  async get(
    url: string,
    { signal, cache }: Pick<RequestInit, 'signal' | 'cache'>,
    checkSize: (bytes: number) => void,
  ): Promise<Answer> {
    // To another origin, that header could make a CORS check fail that otherwise passes.
    const passesCache = cache === 'no-cache' && this.isOwnOrigin(url);
    const response = this.injector
      .get(HttpClient)
      .get(url, {
        headers: passesCache ? { 'Cache-Control': 'no-cache' } : {},
        observe: 'events',
        reportProgress: true,
        responseType: 'arraybuffer',
      })
      .pipe(
        tap((event) => {
          if (event.type === HttpEventType.DownloadProgress) {
            checkSize(Math.max(event.loaded, event.total ?? 0));
          }
        }),
        filter((event) => event.type === HttpEventType.Response),
        takeUntil(abortsOf(signal)),
      );
    try {
      // Interceptors are the app's code, which expects to run in the zone.
      return await this.zone.run(() => firstValueFrom(response, { defaultValue: null }));
    } catch (error) {
      if (!(error instanceof HttpErrorResponse)) {
        throw error;
      }
      // With no status nothing answered, and with a good one the body never came whole.
      return error.status >= 300 ? Object.assign(error, { body: null }) : null;
    }
  }

  private isOwnOrigin(url: string): boolean {
    const { baseURI, location } = this.document;
    return new URL(url, baseURI).origin === location.origin;
  }
}

// `fromEvent` would miss a signal that has already aborted.
function abortsOf(signal: AbortSignal | null | undefined): Observable<void> {
  return new Observable((subscriber) => {
    const onAbort = (): void => subscriber.next();
    if (signal?.aborted) {
      onAbort();
    }
    signal?.addEventListener('abort', onAbort);
    return () => signal?.removeEventListener('abort', onAbort);
  });
}
