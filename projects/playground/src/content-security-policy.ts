/** A policy with no `unsafe-inline` and no `unsafe-eval`. Rive needs only what is commented. */
export function contentSecurityPolicy(nonce: string): string {
  return [
    "default-src 'self'",
    // Allows WebAssembly to be compiled, and no JavaScript to be evaluated.
    `script-src 'self' 'nonce-${nonce}' 'wasm-unsafe-eval'`,
    `style-src 'self' 'nonce-${nonce}'`,
    // Rive decodes images through blob: URLs, and poster="auto" is a data: URL.
    "img-src 'self' blob: data:",
    "media-src 'self' blob:",
    // The remote example fetches any address that the visitor types. An app lists its own hosts.
    "connect-src 'self' blob: https: http://localhost:* http://127.0.0.1:*",
    "object-src 'none'",
    "base-uri 'self'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}
