import { fromServerError, SieveError, type ServerError } from '../../error.js';
import { borrowCancellable } from '../cancel.js';
import { runOn } from '../session.js';
import { shareConnection, sharePool } from '../sharing.js';
import type { Borrow, Connection, Run, Values } from '../types.js';

/** A PrismaClient, or the client of one of its interactive transactions. */
export interface Prisma {
  $queryRawUnsafe(sql: string, ...parameters: (string | null)[]): PromiseLike<unknown>;
}

interface Client extends Prisma {
  /** A transaction's client has none. */
  $connect?: unknown;
  $transaction<Result>(work: (held: Client) => Promise<Result>, limits: object): Promise<Result>;
}

interface PrismaError extends Error {
  meta?: { driverAdapterError?: { cause?: { originalCode?: string; originalMessage?: string; detail?: string } } };
}

const RELAYED = 'SV000';
const MAX_RELAYED_PARAMETERS = 6;
// Prisma's own limits, of 2 seconds for a connection and 5 for a transaction, would end most imports.
const NO_LIMITS = { maxWait: 2 ** 30, timeout: 2 ** 30 };

export function isPrisma(client: object): client is Client {
  return '$queryRawUnsafe' in client;
}

/** Prisma's own codes, such as P2010, look like SQLSTATEs. */
function rethrow(cause: unknown): never {
  if (cause instanceof SieveError) throw cause;
  const { meta, message } = cause as PrismaError;
  const { originalCode, originalMessage = message, detail } = meta?.driverAdapterError?.cause ?? {};
  if (originalCode === undefined) throw new SieveError(message.trim(), { cause });
  if (originalCode === RELAYED) throw fromServerError(JSON.parse(originalMessage) as ServerError, cause);
  throw fromServerError({ code: originalCode, message: originalMessage, detail }, cause);
}

/** Prisma drops the DETAIL of errors that it knows, such as an unknown column, and with it a fault's code and path. */
function relayErrors(sql: string, parameters: Values): [string, ...Values] {
  const [, mark, query] = /^(\/\*.*?\*\/ )?(SELECT .*\bsieve(?:_internal)?\..* AS result)$/s.exec(sql) ?? [];
  if (query === undefined || parameters.length === 0 || parameters.length > MAX_RELAYED_PARAMETERS) {
    return [sql, ...parameters];
  }
  const placeholders = [query, ...parameters].map((_, index) => `$${index + 1}::pg_catalog.text`).join(', ');
  return [`${mark ?? ''}SELECT sieve_internal.relay_errors(${placeholders}) AS result`, query, ...parameters];
}

function runOnPrisma(prisma: Prisma): Run {
  return runOn({
    query: (sql, parameters) =>
      prisma.$queryRawUnsafe(...relayErrors(sql, parameters)).then((rows) => rows as unknown[], rethrow),
  });
}

export function connectPrisma(prisma: Client): Connection {
  const run = runOnPrisma(prisma);
  if (prisma.$connect === undefined) return shareConnection(prisma, (work) => work({ run }));
  const borrow: Borrow = (work) =>
    prisma.$transaction((held) => work({ run: runOnPrisma(held) }), NO_LIMITS).catch(rethrow);
  return sharePool(run, borrowCancellable(borrow));
}
