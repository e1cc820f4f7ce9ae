// Calls to createHandler's routes.
import { isObject, parseJson, toText, tryParseJson, type Row, type Value } from './json.js';

export const TOKEN: string = new URLSearchParams(location.search).get('token') ?? '';

/** The server writes moments in this zone, so the page only has to show them as they come. */
export const TIME_ZONE: string =
  decodeURIComponent(document.documentElement.dataset.timeZone ?? '') ||
  Intl.DateTimeFormat().resolvedOptions().timeZone;

export interface FacetValue {
  value: Value;
  count: number;
  selected: boolean;
}

export interface Listing {
  results: Row[];
  count: number | null;
  count_is_exact?: boolean;
  next_cursor: string | null;
  previous_cursor?: string | null;
  facets?: Record<string, { values: FacetValue[]; has_more: boolean }>;
}

export class Failure extends Error {
  constructor(
    message: string,
    readonly code = '',
    /** Where in the request the fault is, if it is the request's. */
    readonly path?: string,
  ) {
    super(message);
  }
}

const ADVICE: ReadonlyMap<string, string> = new Map([
  ['timeout', 'The query took too long. Narrow it, or start pg-sieve serve with a longer --timeout.'],
  ['internal_error', 'The database could not answer. The terminal that runs pg-sieve serve has the reason.'],
]);

export function toFailure(error: unknown): Failure {
  return error instanceof Failure ? error : new Failure(error instanceof Error ? error.message : String(error));
}

async function readFailure(response: Response): Promise<Failure> {
  const text = await response.text();
  const body = tryParseJson(text);
  if (!isObject(body)) return new Failure(text || `The server answered with the status ${response.status}.`);
  const code = toText(body.code ?? '');
  const path = typeof body.path === 'string' ? body.path : undefined;
  return new Failure(ADVICE.get(code) ?? toText(body.message ?? ''), code, path);
}

function findOffset(): string {
  const east = -new Date().getTimezoneOffset();
  return (east < 0 ? '-' : '+') + new Date(Math.abs(east) * 60_000).toISOString().slice(11, 16);
}

/** A route is a table's id and what follows it. With a body, the call is a POST. */
export async function send(route: string[], body?: object, signal?: AbortSignal): Promise<Response> {
  const response = await fetch(`/api/${route.map(encodeURIComponent).join('/')}`, {
    method: body ? 'POST' : 'GET',
    headers: {
      authorization: `Bearer ${TOKEN}`,
      'content-type': 'application/json',
      'time-zone': `${TIME_ZONE}, ${findOffset()}`,
    },
    body: body && JSON.stringify(body),
    signal,
  }).catch(() => {
    throw new Failure('The server does not answer. Is pg-sieve serve still running?');
  });
  if (!response.ok) throw await readFailure(response);
  return response;
}

export async function call<Answer>(route: string[], body?: object, signal?: AbortSignal): Promise<Answer> {
  return parseJson(await (await send(route, body, signal)).text()) as Answer;
}
