import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from '@playwright/test';
import type { WebKitGtk } from '../support/browsers';
import { serveLocally } from '../support/local-server';

const elementKey = 'element-6066-11e4-a52e-4f735466cecf';

/** The few WebDriver commands that these tests need. */
export interface Session {
  goto(url: string): Promise<void>;
  /** Runs a function in the page. It may use only its arguments. */
  evaluate<Result, Args extends unknown[]>(
    script: (...args: Args) => Result,
    ...args: Args
  ): Promise<Result>;
  click(xpath: string): Promise<void>;
  /** A PNG of what a person sees of an element. */
  screenshot(xpath: string): Promise<Buffer>;
  quit(): Promise<void>;
}

/** Starts WebKitGTK on a virtual display. */
export async function startWebKitGtk({
  driver,
  miniBrowser,
  xvfbRun,
}: WebKitGtk): Promise<Session> {
  const freePort = await serveLocally(() => {});
  await freePort.close();

  // In a process group of its own, so that the display, the driver and the browser stop together.
  const server = spawn(xvfbRun, ['-a', driver, '--host=127.0.0.1', `--port=${freePort.port}`], {
    detached: true,
    stdio: 'ignore',
    // WebKitGTK 2.50 has crashed, rarely, in its in-place WASM interpreter. This takes the older one.
    env: { ...process.env, JSC_useWasmIPInt: 'false' },
  });
  const exited = once(server, 'exit');
  const stop = (): void => {
    process.off('exit', stop);
    if (server.exitCode === null) process.kill(-server.pid!);
  };
  process.once('exit', stop);

  async function send(method: string, path: string, body?: object): Promise<any> {
    const response = await fetch(freePort.url + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  await expect(() => send('GET', '/status'), 'WebKitWebDriver starts').toPass({ timeout: 60_000 });
  const browserOptions = { binary: miniBrowser, args: ['--automation'] };
  const { sessionId } = await send('POST', '/session', {
    capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': browserOptions } },
  });
  const post = (path: string, body = {}): Promise<any> =>
    send('POST', `/session/${sessionId}/${path}`, body);

  return {
    goto: (url) => post('url', { url }),
    evaluate: (script, ...args) =>
      post('execute/sync', { script: `return (${script})(...arguments)`, args }),
    async click(xpath) {
      const element = await post('element', { using: 'xpath', value: xpath });
      await post(`element/${element[elementKey]}/click`);
    },
    async screenshot(xpath) {
      const element = await post('element', { using: 'xpath', value: xpath });
      const path = `/session/${sessionId}/element/${element[elementKey]}/screenshot`;
      return Buffer.from(await send('GET', path), 'base64');
    },
    async quit() {
      await send('DELETE', `/session/${sessionId}`).finally(stop);
      await exited;
    },
  };
}
