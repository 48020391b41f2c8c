import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Platform } from '../platform/index.ts';
import { SetupError } from '../platform/setup-error.ts';
import { withDeadline } from '../platform/with-deadline.ts';
import { startApollo } from './server/apollo.ts';
import { createApp } from './server/app.ts';
import { serveWebSocket } from './server/websocket.ts';

export interface Address {
  host: string;
  /** 0 takes any free port. */
  port: number;
}

export interface RunningApi {
  url: string;
  close(): Promise<void>;
}

/** How long `close` lets requests finish. */
const DRAIN_MS = 5000;

export async function startApi(platform: Platform, address: Address): Promise<RunningApi> {
  const apollo = await startApollo(platform.log);
  const server = createServer(createApp(platform, apollo));
  const url = await listen(server, address);
  const webSocket = serveWebSocket(server, platform);
  return {
    url,
    async close() {
      const drained = Promise.all([webSocket.dispose(), once(server.close(), 'close')]);
      await withDeadline(drained, DRAIN_MS).catch(() => server.closeAllConnections());
      await apollo.stop();
    },
  };
}

async function listen(server: Server, { host, port }: Address): Promise<string> {
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new SetupError(
      error.code === 'EADDRINUSE'
        ? `Port ${port} is in use. Stop what listens there, or choose another with --port.`
        : `Cannot listen on ${host}, port ${port} (${error.code}). Check --host and --port.`,
    );
  });
  const { address, family, port: actualPort } = server.address() as AddressInfo;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${actualPort}`;
}
