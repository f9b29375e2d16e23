import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Server } from 'socket.io';
import type { ClientEvents, Reply, ServerEvents } from '../protocol.js';
import { Refusal } from '../refusal.js';
import type { Client } from './connections.js';
import { Host, type HostOptions } from './host.js';
import { readRequest } from './read-request.js';
import { RoomStore } from './room-store.js';
import { servePage } from './serve-page.js';

/** Far above what `readRequest` allows, so that it can reply. Past this, the connection closes. */
const MAX_TRANSPORT_BYTES = 100_000;

export interface ServerOptions extends HostOptions {
  port: number;
  dataDir: string;
}

/** Listens on loopback, and gives the page's address. */
export async function startServer({ port, dataDir, ...options }: ServerOptions): Promise<string> {
  const http = createServer(await servePage());
  // Listen first: a second server started by mistake must fail before its bots touch the saves.
  await once(http.listen(port, '127.0.0.1'), 'listening');
  const host = new Host(new RoomStore(dataDir), options);

  const io = new Server<ClientEvents, ServerEvents>(http, {
    serveClient: false,
    maxHttpBufferSize: MAX_TRANSPORT_BYTES,
  });
  io.engine.use((request: IncomingMessage, _: unknown, next: (error?: Error) => void) => {
    next(isForeign(request) ? new Error('Foreign origin') : undefined);
  });
  io.on('connection', (client) => {
    client.onAny((event: unknown, ...args: unknown[]) => answer(host, client, event, args));
    client.on('disconnect', () => host.drop(client));
  });
  return `http://127.0.0.1:${(http.address() as AddressInfo).port}`;
}

/** Every message comes here, whatever its name or shape, and every one is answered. */
function answer(host: Host, client: Client, event: unknown, args: unknown[]): void {
  if (typeof args.at(-1) !== 'function') {
    client.emit('refused', 'A request needs a callback for its reply.');
    return;
  }
  const reply = args.pop() as (reply: Reply) => void;
  try {
    reply({ ok: true, ticket: host.handle(client, readRequest(event, args)) });
  } catch (error) {
    if (!(error instanceof Refusal)) console.error(error);
    const reason = error instanceof Refusal ? error.message : 'The server could not do that.';
    reply({ ok: false, error: reason });
  }
}

/** Any site that a player visits can reach loopback, even under its own name (DNS rebinding). */
function isForeign({ headers }: IncomingMessage): boolean {
  const { host = '', origin = `http://${host}`, 'sec-fetch-site': site = 'same-origin' } = headers;
  const isLoopback = /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host);
  return !isLoopback || origin !== `http://${host}` || site !== 'same-origin';
}
