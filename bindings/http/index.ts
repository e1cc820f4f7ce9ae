// The entry point pg-sieve/http: tables over HTTP, for any server that speaks the Fetch API.
import { withSignal } from '../call.js';
import { invalidArgument } from '../error.js';
import { isPlainObject, rawJson } from '../json.js';
import { OPEN, type Opener, type OpenTable } from '../table/guarded-table.js';
import type { GuardedTable } from '../table/types.js';
import { readBody, type Body } from './body.js';
import { CLIENT_LEFT, clientFault, isClientFault, replyWithFailure, replyWithFault, replyWithJson } from './faults.js';
import { describeBriefly, ROUTES } from './routes.js';
import { blameBody } from './row-faults.js';

/** Results of `db.table()`, of any row types, by their names in the URL. One that is undefined is not there. */
export type Tables = Readonly<Record<string, Pick<GuardedTable, 'describe'> | undefined>>;

/** Gives the tables that a request may use, or the response that refuses it. */
export type Resolver = (request: Request) => Tables | Response | Promise<Tables | Response>;

export type Handler = (request: Request) => Promise<Response>;

export interface HandlerSettings {
  /** The part of the path before the tables' names, such as `/api`, unless the server takes it off. */
  prefix?: string;
  /** The largest body; 1 MiB by default. */
  maxBodyBytes?: number;
  /** How long an export waits for a client that has stopped reading; a minute by default. */
  maxStallMs?: number;
  /** Turns on the route that gives a query's SQL, which shows the scope and the names of hidden columns. */
  showSql?: boolean;
  /** Gets each failure that the client is told nothing of. By default it goes to `console.error`. */
  onError?: (error: unknown, request: Request) => void;
}

const DEFAULT_SETTINGS: Required<HandlerSettings> = {
  prefix: '',
  maxBodyBytes: 1024 * 1024,
  maxStallMs: 60_000,
  showSql: false,
  onError: (error) => {
    console.error(error);
  },
};

const NO_BODY: Body = { json: rawJson('{}'), parsed: {} };

function readSettings(given: HandlerSettings): Required<HandlerSettings> {
  const entries = Object.entries(given as Record<string, unknown>).filter(([, value]) => value !== undefined);
  const types = new Map(Object.entries(DEFAULT_SETTINGS).map(([key, value]) => [key, typeof value]));
  for (const [key, value] of entries) {
    const type = types.get(key);
    if (!type) throw invalidArgument(`Unknown setting "${key}". A handler has: ${[...types.keys()].join(', ')}.`);
    if (typeof value !== type) throw invalidArgument(`The setting ${key} must be a ${type}.`);
    // A timer takes no more.
    if (typeof value === 'number' && !(value >= 1 && value < 2 ** 31)) {
      throw invalidArgument(`The setting ${key} must be from 1 to ${2 ** 31 - 1}.`);
    }
  }
  return { ...DEFAULT_SETTINGS, ...Object.fromEntries(entries) };
}

function notFound(): Error {
  return clientFault('not_found', 'There is no such table or route.');
}

/** The parts of the path that follow the prefix. */
function splitPath(url: string, prefix: string): string[] {
  let parts: string[];
  try {
    parts = new URL(url).pathname.replace(/\/$/, '').split('/').slice(1).map(decodeURIComponent);
  } catch {
    throw notFound();
  }
  const before = prefix.split('/').filter(Boolean);
  if (before.some((part, place) => part !== parts[place]) || parts.includes('')) throw notFound();
  return parts.slice(before.length);
}

function refuseMethod({ method }: Request, wanted: 'GET' | 'POST'): Response | undefined {
  if (method === wanted || (method === 'HEAD' && wanted === 'GET')) return undefined;
  const response = replyWithFault(clientFault('method_not_allowed', `This route takes ${wanted}, not ${method}.`));
  response.headers.set('allow', wanted === 'GET' ? 'GET, HEAD' : wanted);
  return response;
}

async function open(tables: Tables, name: string, isWrite: boolean, signal: AbortSignal): Promise<OpenTable> {
  const opener = (tables[name] as { [OPEN]?: Opener } | null)?.[OPEN];
  if (!opener) throw invalidArgument(`The resolver gave something for "${name}" that is no result of db.table().`);
  const { context, table } = await opener(isWrite).catch((cause: unknown) => {
    // A getter in the options may fail with a code and a path of its own.
    throw isClientFault(cause) ? new Error(`The options of "${name}" cannot be read.`, { cause }) : cause;
  });
  // With no guard at all, SQL would write whatever the role may.
  const defaults = { allow_writes: {}, ...context.defaults };
  return { table, context: withSignal({ ...context, defaults }, signal) };
}

async function answer(request: Request, tables: Tables, settings: Required<HandlerSettings>): Promise<Response> {
  const { signal } = request;
  const names = Object.keys(tables);
  const [name, action = '', ...more] = splitPath(request.url, settings.prefix);
  if (name === undefined) {
    const describe = async (id: string): Promise<object> => ({
      id,
      ...(await describeBriefly(await open(tables, id, false, signal))),
    });
    const served = names.filter((id) => tables[id] !== undefined);
    return (
      refuseMethod(request, 'GET') ?? replyWithJson(JSON.stringify({ tables: await Promise.all(served.map(describe)) }))
    );
  }

  const route = action === 'sql' && !settings.showSql ? undefined : ROUTES.get(action);
  if (!route || more.length > 0 || !names.includes(name) || tables[name] === undefined) throw notFound();
  const refusal = refuseMethod(request, route.method);
  if (refusal) return refusal;

  const body = route.method === 'POST' ? await readBody(request, settings.maxBodyBytes) : NO_BODY;
  // The database would give this key the path that marks the application's own faults.
  if (Object.hasOwn(body.parsed, 'options')) {
    return replyWithFault(clientFault('unknown_key', 'Unknown key "options". Only the server sets them.', '/options'));
  }
  const { isWrite = false } = route;
  const table = await open(tables, name, isWrite, signal);
  const report = (error: unknown): void => {
    settings.onError(error, request);
  };
  const download = { name, signal, maxStallMs: settings.maxStallMs, report };
  return route.answer({ ...table, body, download, showSql: settings.showSql }).catch(async (error: unknown) => {
    throw await blameBody(error, table, body, isWrite);
  });
}

/** Serves the tables that `resolve` gives for each request, under their guards. */
export function createHandler(resolve: Resolver, given: HandlerSettings = {}): Handler {
  if (typeof (resolve as unknown) !== 'function') {
    throw invalidArgument('createHandler takes a function that gives the tables, such as () => ({ orders }).');
  }
  const settings = readSettings(given);
  return async (request) => {
    let tables: Tables | Response | undefined;
    try {
      tables = await resolve(request);
      if (isResponse(tables)) return tables;
      if (!isPlainObject(tables)) throw new Error('The resolver must give an object of tables, or a Response.');
      return await answer(request, tables, settings);
    } catch (error) {
      if (request.signal.aborted) return new Response(null, { status: CLIENT_LEFT });
      // A query that the resolver itself ran is not the client's.
      if (tables !== undefined && isClientFault(error)) return replyWithFault(error);
      settings.onError(error, request);
      return replyWithFailure(error);
    }
  };
}

/** Some servers put a class of their own in place of the global one. */
function isResponse(value: unknown): value is Response {
  return value instanceof Response || Object.prototype.toString.call(value) === '[object Response]';
}
