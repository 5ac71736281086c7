import { DOCUMENT } from '@angular/common';
import {
  FetchBackend,
  HttpBackend,
  HttpClient,
  HttpErrorResponse,
  HttpEventType,
  HttpRequest,
} from '@angular/common/http';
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
    const response = this.injector
      .get(HttpClient)
      .get(url, {
        ...(cache === 'no-cache' && this.pastCache(url)),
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

  /** The options by which a request passes the browser's cache, as far as any can. */
  private pastCache(url: string): object {
    // Older versions of Angular drop this option, and `XMLHttpRequest` has nothing like it.
    const mode: object = { cache: 'no-cache' };
    const usesFetch = this.injector.get(HttpBackend, null) instanceof FetchBackend;
    if (usesFetch && 'cache' in new HttpRequest('GET', url, mode)) {
      return mode;
    }
    // To another origin, this header could make a CORS check fail that otherwise passes.
    return this.isOwnOrigin(url) ? { headers: { 'Cache-Control': 'no-cache' } } : {};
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
