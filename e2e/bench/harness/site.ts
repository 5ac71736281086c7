import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { serveLocally, type LocalServer } from '../../support/local-server';

export interface Site extends LocalServer {
  /** The file name of each request so far. */
  requests: string[];
}

const contentTypes: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.wasm': 'application/wasm',
};

const gzippedFiles = new Map<string, Buffer>();

/** Serves a built page with its scene, any poster and the WASM: gzipped, and never from the browser's cache. */
export async function serveSite(folder: string, scenePath: string, poster?: string): Promise<Site> {
  const outside: Record<string, string> = {
    'scene.riv': scenePath,
    'rive.wasm': require.resolve('@rive-app/canvas/rive.wasm'),
    ...(poster && { poster }),
  };
  const pathOf = (name: string): string => outside[name] ?? join(folder, name);
  // Compressed now, so that no contender's clock includes it.
  [...Object.keys(outside), ...readdirSync(folder)].map(pathOf).forEach(gzipped);

  const requests: string[] = [];
  const server = await serveLocally((request, response) => {
    const name = basename(request.url ?? '') || 'index.html';
    requests.push(name);
    if (!existsSync(pathOf(name))) {
      response.writeHead(404).end();
      return;
    }
    response.setHeader('cache-control', 'no-store');
    response.setHeader('content-encoding', 'gzip');
    response.setHeader(
      'content-type',
      contentTypes[extname(pathOf(name))] ?? 'application/octet-stream',
    );
    response.end(gzipped(pathOf(name)));
  });
  return { ...server, requests };
}

function gzipped(path: string): Buffer {
  const bytes = gzippedFiles.get(path) ?? gzipSync(readFileSync(path));
  gzippedFiles.set(path, bytes);
  return bytes;
}
