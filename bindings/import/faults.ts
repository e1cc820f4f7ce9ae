import { SieveError } from '../error.js';

/** The codes of faults in a file, with the SQLSTATEs that COPY or the server would give them. */
const STATES = {
  unreadable_file: '58030',
  empty_file: '22P04',
  not_csv: '22P04',
  ragged_row: '22P04',
  broken_quote: '22P04',
  invalid_encoding: '22021',
} as const;

export function fileFault(code: keyof typeof STATES, message: string, line?: number, cause?: unknown): SieveError {
  return new SieveError(message, { sqlstate: STATES[code], code, line, cause });
}

/** Quotes text for a message, shortened if it is long. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** `what` leads up to the name, as in "A type is given for". */
export function unknownColumn(what: string, name: string, names: string[]): SieveError {
  const message = `${what} ${excerpt(name)}, but the columns are ${names.map(excerpt).join(', ')}.`;
  return new SieveError(message, { sqlstate: '42703', code: 'unknown_column' });
}
