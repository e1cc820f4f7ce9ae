export interface Fault {
  code: string;
  /** A JSON Pointer to the faulty node, such as `/args/1`. */
  path: string;
  message: string;
}

export interface SieveErrorFields {
  sqlstate?: string;
  code?: string;
  path?: string;
  line?: number;
  faults?: Fault[];
  cause?: unknown;
}

// An app may load the library twice, as an ES module and as CommonJS.
const IS_SIEVE_ERROR = Symbol.for('pg-sieve.error');

/** Every failure of the library. */
export class SieveError extends Error {
  static {
    Object.defineProperty(this.prototype, IS_SIEVE_ERROR, { value: true });
    Object.defineProperty(this, Symbol.hasInstance, {
      value(this: unknown, error: unknown): boolean {
        if (this !== SieveError) return Function.prototype[Symbol.hasInstance].call(this, error);
        return typeof error === 'object' && error !== null && IS_SIEVE_ERROR in error;
      },
    });
  }

  override readonly name: string = 'SieveError';
  /** PostgreSQL's error code. A failure outside the database, such as a lost connection, has none. */
  readonly sqlstate: string | undefined;
  /** The stable name of a fault in a query, filter, option or file, such as `unknown_column`. */
  readonly code: string | undefined;
  /** A JSON Pointer to the faulty node, such as `/filter/args/1`. */
  readonly path: string | undefined;
  /** The faulty line of an imported file, from 1. */
  readonly line: number | undefined;
  /** Every fault, where a call reports several at once, as a write does for its fields. */
  readonly faults: Fault[] | undefined;

  constructor(message: string, { sqlstate, code, path, line, faults, cause }: SieveErrorFields = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.sqlstate = sqlstate;
    this.code = code;
    this.path = path;
    this.line = line;
    this.faults = faults;
  }
}

export interface ServerError {
  code: string;
  message: string;
  detail?: unknown;
}

/** The server's own error, which a query builder behind an adapter may have wrapped. */
function findServerError(error: unknown): ServerError | undefined {
  if (typeof error !== 'object' || error === null) return undefined;
  // Node's EPIPE and EPERM look like SQLSTATEs.
  if ('code' in error && typeof error.code === 'string' && /^(?!E)[0-9A-Z]{5}$/.test(error.code)) {
    return error as ServerError;
  }
  return 'cause' in error ? findServerError(error.cause) : undefined;
}

function readFault(detail: unknown): Pick<SieveErrorFields, 'code' | 'path' | 'faults'> {
  if (typeof detail !== 'string' || !detail.startsWith('{')) return {};
  try {
    const { code, path, faults } = JSON.parse(detail) as Record<string, unknown>;
    return {
      code: typeof code === 'string' ? code : undefined,
      path: typeof path === 'string' ? path : undefined,
      faults: Array.isArray(faults) ? (faults as Fault[]) : undefined,
    };
  } catch {
    // PostgreSQL's own details are prose.
    return {};
  }
}

function describe(error: unknown): string {
  // Node reports a host with several addresses as one error with no message.
  if (error instanceof AggregateError && !error.message) return error.errors.map(describe).join('; ');
  return error instanceof Error ? error.message : String(error);
}

export function toSieveError(cause: unknown): SieveError {
  if (cause instanceof SieveError) return cause;
  const error = findServerError(cause);
  return error ? fromServerError(error, cause) : new SieveError(describe(cause), { cause });
}

export function fromServerError(error: ServerError, cause: unknown): SieveError {
  if (error.code === '3F000' && /\bsieve(_internal)?\b/.test(error.message)) {
    const message = 'pg-sieve is not installed in this database. Call install(), or run: pg-sieve install';
    return new SieveError(message, { sqlstate: error.code, code: 'not_installed', cause });
  }
  return new SieveError(error.message, { sqlstate: error.code, ...readFault(error.detail), cause });
}

export function invalidArgument(message: string, path?: string): SieveError {
  return new SieveError(message, { sqlstate: '22023', code: 'invalid_argument', path });
}
