import { spawn } from 'node:child_process';
import { join } from 'node:path';
import express from 'express';
import { type LocalServer, serveLocally } from '../support/local-server';
import { baseHref, BROWSER_FOLDER } from './check-build';
import type { App } from './create-app';
import { environment } from './shell';

/** Serves a built app on a free loopback port. */
export function serve(app: App): Promise<LocalServer> {
  return app.ssr ? startOwnServer(app) : serveFiles(app);
}

function serveFiles(app: App) {
  const root = join(app.folder, BROWSER_FOLDER);
  const routes = ['rooms/hall', 'more'].map((route) => baseHref(app) + route);
  const site = express()
    .use(baseHref(app), express.static(root))
    .get(routes, (_, response) => response.sendFile('index.html', { root }));
  return serveLocally(site);
}

async function startOwnServer(app: App) {
  const start = `
    const { reqHandler } = await import('./dist/demo/server/server.mjs');
    const server = reqHandler.listen(0, '127.0.0.1');
    server.on('listening', () => process.send(server.address().port));`;
  const server = spawn(process.execPath, ['--input-type=module', '--eval', start], {
    cwd: app.folder,
    env: { ...environment, NG_ALLOWED_HOSTS: '127.0.0.1' },
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  const port = await new Promise<number>((resolve, reject) => {
    server.once('message', resolve);
    server.once('exit', (code) => reject(new Error(`The server ended with ${code}.`)));
  });
  return { port, url: `http://127.0.0.1:${port}`, close: async () => void server.kill() };
}
