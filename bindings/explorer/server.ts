// The explorer's server: the page's files and createHandler's routes, on loopback and behind a token.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createHandler } from '../http/index.js';
import { toNodeListener } from '../http/node.js';
import type { Sieve } from '../sieve.js';
import { findRefusal, SAFETY_HEADERS } from './access.js';
import { listPageFiles } from './files.js';
import { API_PREFIX, createResolver, type Offer } from './tables.js';

export interface ExplorerSettings extends Offer {
  /** In place of the browser's. */
  timeZone?: string;
  onError: (error: unknown) => void;
}

/** Takes the port, or a free one for 0. */
export async function listenOnLoopback(port: number): Promise<Server> {
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

/** Closing a request's connection also cancels its query. */
export function stopListening(server: Server): void {
  server.close();
  server.closeAllConnections();
}

function reply(status: number, type: string, text: string): Response {
  return new Response(text, { status, headers: { 'content-type': `${type}; charset=utf-8` } });
}

/** Lets the server answer, and gives the address to open. */
export async function serveExplorer(server: Server, db: Sieve, settings: ExplorerSettings): Promise<string> {
  const { port } = server.address() as AddressInfo;
  const token = randomBytes(24).toString('hex');
  const files = await listPageFiles(token, settings.timeZone);
  const api = createHandler(createResolver(db, settings), {
    prefix: API_PREFIX,
    showSql: true,
    onError: settings.onError,
  });

  async function answer(request: Request): Promise<Response> {
    const refusal = findRefusal(request, port, token);
    if (refusal) return reply(403, 'text/plain', refusal);
    const file = request.method === 'GET' ? files.get(new URL(request.url).pathname) : undefined;
    return file ? reply(200, file.type, file.text) : api(request);
  }
  const listener = toNodeListener(answer);
  server.on('request', (incoming, outgoing) => {
    for (const [name, value] of Object.entries(SAFETY_HEADERS)) outgoing.setHeader(name, value);
    listener(incoming, outgoing);
  });
  return `http://127.0.0.1:${port}/?token=${token}`;
}
