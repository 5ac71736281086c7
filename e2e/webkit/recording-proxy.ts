import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveLocally, type LocalServer } from '../support/local-server';

declare global {
  interface Window {
    /** Filled in by recorder.js. */
    recorded: { problems: string[]; serverCanvases: HTMLCanvasElement[] };
  }
}

/** Applies on top of the site's own policy, and keeps every request on this origin. */
const sameOriginOnly = "default-src 'self' blob: data: 'unsafe-inline' 'wasm-unsafe-eval'";

/** Serves a site with recorder.js in each page, and with no way to reach another host. */
export function serveRecorded(siteUrl: string): Promise<LocalServer> {
  return serveLocally(async (request, response) => {
    if (request.url === '/recorder.js') {
      response.setHeader('content-type', 'text/javascript');
      response.end(readFileSync(join(__dirname, 'recorder.js')));
      return;
    }

    const answer = await fetch(siteUrl + request.url);
    const type = answer.headers.get('content-type') ?? 'application/octet-stream';
    const policies = [answer.headers.get('content-security-policy') ?? [], sameOriginOnly]
      .flat()
      .join(', ');
    const body = type.startsWith('text/html')
      ? (await answer.text()).replace('</head>', '<script src="/recorder.js"></script></head>')
      : Buffer.from(await answer.arrayBuffer());
    response.writeHead(answer.status, {
      'content-type': type,
      'content-security-policy': policies,
    });
    response.end(body);
  });
}
