import { DOCUMENT } from '@angular/common';
import {
  FetchBackend,
  HttpBackend,
  HttpClient,
  HttpErrorResponse,
  HttpEventType,
  HttpRequest,
  type HttpResponse,
} from '@angular/common/http';
import { inject, Injector, NgZone } from '@angular/core';
import {
  type Access,
  checkSize,
  type Download,
  httpError,
  mayBeKept,
  NgxRiveError,
  toRiveError,
  type Transport,
  UNANSWERED,
} from 'ngx-rive/common';
import { filter, firstValueFrom, Observable, takeUntil, tap } from 'rxjs';

/** Downloads with `HttpClient`. Needs an injection context. */
export class HttpTransport implements Transport {
  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly document = inject(DOCUMENT);

  async download(given: string, url: string, access: Access, init: RequestInit): Promise<Download> {
    const response = await this.get(given, init, (size) => checkSize(size, url, access)).catch(
      (cause: unknown) => {
        if (!(cause instanceof HttpErrorResponse)) {
          throw toRiveError(cause, 'network', `Could not fetch ${url} (an interceptor threw)`);
        }
        // With no status nothing answered, and with a good one the body never came whole.
        if (cause.status >= 300) {
          throw httpError(url, cause);
        }
        return null;
      },
    );
    if (!response) {
      throw new NgxRiveError('network', `Could not fetch ${url} (${UNANSWERED}).`);
    }
    // An interceptor may answer by itself, with any status.
    if (response.status < 200 || response.status > 299) {
      throw httpError(url, response);
    }
    const bytes = new Uint8Array(response.body ?? new ArrayBuffer(0));
    checkSize(bytes.length, url, access);
    return { bytes, mayBeKept: mayBeKept(url, response) };
  }

  /** Null if the request is aborted, or ends with no response. */
  private async get(
    url: string,
    { signal, cache }: RequestInit,
    onSize: (bytes: number) => void,
  ): Promise<HttpResponse<ArrayBuffer> | null> {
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
            onSize(Math.max(event.loaded, event.total ?? 0));
          }
        }),
        filter((event) => event.type === HttpEventType.Response),
        takeUntil(abortsOf(signal)),
      );
    // Interceptors are the app's code, which expects to run in the zone.
    return this.zone.run(() => firstValueFrom(response, { defaultValue: null }));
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
