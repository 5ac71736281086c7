export { provideRiveHttpClient } from './provide-rive-http-client';
