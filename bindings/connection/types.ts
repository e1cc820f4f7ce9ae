/**
 * What the library needs of a driver. Parameters are text, and so is the one column of a result, named `result`.
 * A pg Client or Pool, a ts-postgres Client and PGlite fit as they are.
 */
export interface SieveClient {
  query(sql: string, parameters: (string | null)[]): PromiseLike<{ rows: readonly unknown[] } | readonly unknown[]>;
}

export type Values = (string | null)[];

/** Runs one statement, and gives the text in its first row, if any. The signal cancels it, where the driver can. */
export type Run = (sql: string, parameters?: Values, signal?: AbortSignal) => Promise<string | null>;

/** One connection, inside a transaction. */
export interface Session {
  run: Run;
  /** Where the driver can COPY: loads whole lines of the text format, by the statement for a given source. */
  copy?: (buildStatement: (source: string) => string, lines: AsyncIterable<string>) => Promise<void>;
  /** Where the driver can: closes the connection at once, so that nobody else gets it in an unknown state. */
  destroy?: () => void;
  /** An adapter may hide a pool, and so not be one connection after all. */
  isAdapter?: boolean;
}

/** Lends one connection for as long as the work takes. */
export type Borrow = <Result>(work: (session: Session) => Promise<Result>) => Promise<Result>;

/** Does the work atomically. If it fails or `keep` is false, undoes it, and nothing that the caller did before. */
export type Transact = <Result>(work: (session: Session) => Promise<Result>, keep?: boolean) => Promise<Result>;

export interface Connection {
  read: Run;
  write: Run;
  transact: Transact;
}
