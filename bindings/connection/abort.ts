// A call that is aborted still waits for the server's answer, so a write that got through is never reported as failed.
import { invalidArgument, SieveError } from '../error.js';
import type { Connection, Run, Session } from './types.js';

const QUERY_CANCELED = '57014';

function aborted(signal: AbortSignal): SieveError {
  return new SieveError('The call was aborted.', { sqlstate: QUERY_CANCELED, code: 'aborted', cause: signal.reason });
}

export function throwIfAborted(signal?: AbortSignal): void {
  if (signal?.aborted) throw aborted(signal);
}

function bindRun(run: Run, signal: AbortSignal): Run {
  return async (sql, parameters, other) => {
    throwIfAborted(signal);
    try {
      return await run(sql, parameters, other ? AbortSignal.any([signal, other]) : signal);
    } catch (error) {
      if (error instanceof SieveError && error.sqlstate === QUERY_CANCELED) throwIfAborted(signal);
      throw error;
    }
  };
}

function bindSession(session: Session, signal: AbortSignal): Session {
  const { run, copy } = session;
  async function* untilAborted<Piece>(pieces: AsyncIterable<Piece>): AsyncGenerator<Piece> {
    for await (const piece of pieces) {
      throwIfAborted(signal);
      yield piece;
    }
  }
  return {
    ...session,
    run: bindRun(run, signal),
    copy: copy && ((buildStatement, lines) => copy(buildStatement, untilAborted(lines))),
  };
}

/** The signal reaches the work of a transaction, but never its COMMIT or ROLLBACK. */
export function bindSignal({ read, write, transact }: Connection, signal: AbortSignal): Connection {
  if (typeof (signal as Partial<AbortSignal> | undefined)?.addEventListener !== 'function') {
    throw invalidArgument('withSignal needs an AbortSignal, such as the signal of an AbortController or a Request.');
  }
  return {
    read: bindRun(read, signal),
    write: bindRun(write, signal),
    async transact(work, keep) {
      throwIfAborted(signal);
      return transact((session) => work(bindSession(session, signal)), keep);
    },
  };
}
