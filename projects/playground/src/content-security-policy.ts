import { createHash } from 'node:crypto';

/** Rive needs only what is commented. */
const directives = (scripts: string, styles: string): string[] => [
  "default-src 'self'",
  // Allows WebAssembly to be compiled, and no JavaScript to be evaluated.
  `script-src 'self' 'wasm-unsafe-eval' ${scripts}`.trim(),
  `style-src 'self' ${styles}`,
  // Rive decodes images through blob: URLs, and poster="auto" is a data: URL.
  "img-src 'self' blob: data:",
  "media-src 'self' blob:",
  // The remote example fetches any address that the visitor types. An app lists its own hosts.
  "connect-src 'self' blob: https: http://localhost:* http://127.0.0.1:*",
  "object-src 'none'",
  "base-uri 'self'",
  "form-action 'self'",
];

/** A policy with no `unsafe-inline` and no `unsafe-eval`. */
export function contentSecurityPolicy(nonce: string): string {
  const source = `'nonce-${nonce}'`;
  return [...directives(source, source), "frame-ancestors 'none'"].join('; ');
}

/**
 * For a static page, which cannot have a fresh nonce. Hashes can name its inline scripts, but not
 * the styles that Angular adds later.
 */
export function staticPolicy(html: string): string {
  const inlineScript = /<script(?![^>]* (?:src=|type="application\/json"))[^>]*>(.*?)<\/script>/gs;
  const hashes = [...html.matchAll(inlineScript)].map(
    ([, code]) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
  );
  return directives(hashes.join(' '), "'unsafe-inline'").join('; ');
}
