import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface LocalServer {
  port: number;
  /** The origin, with no closing slash. */
  url: string;
  close(): Promise<void>;
}

/** Serves on a free loopback port. */
export async function serveLocally(listener: RequestListener): Promise<LocalServer> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const closed = once(server, 'close');
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    async close() {
      server.close().closeAllConnections();
      await closed;
    },
  };
}
