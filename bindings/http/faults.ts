// What a client is told of a failure: all of its own fault, and nothing of any other.
import { SieveError } from '../error.js';

/** Every other fault of a client is a 400. */
const STATUSES: ReadonlyMap<string, number> = new Map([
  ['not_writable', 403],
  ['outside_scope', 403],
  ['not_found', 404],
  ['record_not_found', 404],
  ['method_not_allowed', 405],
  ['stale_record', 409],
  ['constraint_violation', 409],
  ['body_too_large', 413],
  ['unsupported_media_type', 415],
]);

/** The status that proxies log for a client that has left. */
export const CLIENT_LEFT = 499;

const QUERY_CANCELED = '57014';
/** A serialization failure, a deadlock and a lock that timed out. */
const PASSING_CONFLICTS: ReadonlySet<string | undefined> = new Set(['40001', '40P01', '55P03']);

/** Answers depend on who asks, so no cache may keep them. */
export const COMMON_HEADERS = { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' };

export function replyWithJson(text: string, status = 200): Response {
  return new Response(text, { status, headers: { ...COMMON_HEADERS, 'content-type': 'application/json' } });
}

export function clientFault(code: string, message: string, path = ''): SieveError {
  return new SieveError(message, { code, path });
}

/** A fault has a code, and a path that leads into what the client sent. */
export function isClientFault(error: unknown): error is SieveError {
  if (!(error instanceof SieveError) || error.code === undefined || error.path === undefined) return false;
  return !/^\/options(\/|$)/.test(error.path);
}

export function replyWithFault({ code = '', path, message, faults }: SieveError): Response {
  return replyWithJson(JSON.stringify({ code, path, message, faults }), STATUSES.get(code) ?? 400);
}

export function replyWithFailure(error: unknown): Response {
  const reply = (status: number, code: string, message: string): Response =>
    replyWithJson(JSON.stringify({ code, message }), status);
  const sqlstate = error instanceof SieveError ? error.sqlstate : undefined;
  if (sqlstate === QUERY_CANCELED) return reply(503, 'timeout', 'The query took too long.');
  if (PASSING_CONFLICTS.has(sqlstate)) return reply(503, 'try_again', 'Another change was in the way. Try again.');
  return reply(500, 'internal_error', 'The request failed.');
}
