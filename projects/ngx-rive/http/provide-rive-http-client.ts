import { EnvironmentProviders } from '@angular/core';
import { ɵprovideTransport } from 'ngx-rive/core';
import { HttpTransport } from './http-transport';

/**
 * Has files and the app's assets fetched through `HttpClient` and its interceptors. It goes beside
 * `provideHttpClient()`, in the app's providers or in a route's.
 */
export function provideRiveHttpClient(): EnvironmentProviders {
  return ɵprovideTransport(() => new HttpTransport());
}
