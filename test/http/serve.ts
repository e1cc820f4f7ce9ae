import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { onTestFinished } from 'vitest';
import { createHandler, type Handler, type HandlerSettings, type Resolver } from '../../bindings/http/index.js';
import { toNodeListener } from '../../bindings/http/node.js';

export const SERVERS = [
  { name: 'node:http', listen: toNodeListener },
  {
    name: 'Hono',
    listen: (handler: Handler) => getRequestListener(new Hono().all('*', (context) => handler(context.req.raw)).fetch),
  },
];

export const JSON_TYPE = { 'content-type': 'application/json' };

/** A server for one test, and a client of it. */
export async function serve({ listen }: (typeof SERVERS)[number], resolve: Resolver, settings?: HandlerSettings) {
  const failures: unknown[] = [];
  const handler = createHandler(resolve, { onError: (error) => failures.push(error), ...settings });
  const server = createServer(listen(handler)).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  /** A GET, or with a body a POST. */
  function send(path: string, body?: object | string, init?: RequestInit) {
    const post = { method: 'POST', headers: JSON_TYPE, body: typeof body === 'string' ? body : JSON.stringify(body) };
    return fetch(url + path, { ...(body === undefined ? {} : post), ...init });
  }
  async function ask(...args: Parameters<typeof send>): Promise<Record<string, unknown>> {
    const response = await send(...args);
    return { status: response.status, ...((await response.json()) as Record<string, unknown>) };
  }
  return { url, send, ask, failures };
}
