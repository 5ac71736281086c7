import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import express from 'express';
import { baseHref, BROWSER_FOLDER } from './check-build';
import type { App } from './create-app';
import { environment } from './shell';

/** Serves a built app on a loopback port, and gives the function that stops it. */
export function serve(app: App, port: number): Promise<() => void> {
  return app.ssr ? startOwnServer(app, port) : serveFiles(app, port);
}

async function serveFiles(app: App, port: number) {
  const root = join(app.folder, BROWSER_FOLDER);
  const routes = ['rooms/hall', 'more'].map((route) => baseHref(app) + route);
  const server = express()
    .use(baseHref(app), express.static(root))
    .get(routes, (_, response) => response.sendFile('index.html', { root }))
    .listen(port, '127.0.0.1');
  await once(server, 'listening');
  return () => server.close().closeAllConnections();
}

async function startOwnServer(app: App, port: number) {
  const start = `
    const { reqHandler } = await import('./dist/demo/server/server.mjs');
    reqHandler.listen(${port}, '127.0.0.1').on('listening', () => process.send('listening'));`;
  const server = spawn(process.execPath, ['--input-type=module', '--eval', start], {
    cwd: app.folder,
    env: { ...environment, NG_ALLOWED_HOSTS: '127.0.0.1' },
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  await new Promise((resolve, reject) => {
    server.once('message', resolve);
    server.once('exit', (code) => reject(new Error(`The server ended with ${code}.`)));
  });
  return () => void server.kill();
}
