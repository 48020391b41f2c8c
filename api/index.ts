import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Platform } from '../platform/index.ts';
import { readSettings } from '../platform/settings.ts';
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

export interface ApiOptions extends Address {
  /** The time by which deadlines and links are judged. */
  clock?: () => Date;
}

export interface RunningApi {
  url: string;
  close(): Promise<void>;
}

/** How long `close` lets requests finish. */
const DRAIN_MS = 5000;

export async function startApi(platform: Platform, options: ApiOptions): Promise<RunningApi> {
  const { publicUrl } = readSettings();
  const { clock = () => new Date() } = options;
  // Never the Host header, which the caller chooses.
  const services = { ...platform, clock, getPublicUrl: (): string => publicUrl ?? url };
  const apollo = await startApollo(platform.log);
  const server = createServer(createApp(services, apollo));
  const url = await listen(server, options);
  const webSocket = serveWebSocket(server, services);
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
