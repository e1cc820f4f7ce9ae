import pg from 'pg';
import { expect } from 'vitest';
import { SEED } from './random.js';

export interface Outcome {
  /** The first column of the first row. */
  value?: pg.QueryResultRow[string];
  error?: { state: string; message: string; code?: string; path?: string };
}

/** The longer runs of `make fuzz` have no time limit. */
export const TIMEOUT = process.env.FUZZ_SIZE ? 0 : undefined;

export async function attempt(client: pg.Client, sql: string, ...values: unknown[]): Promise<Outcome> {
  try {
    return { value: (await client.query({ text: sql, values, rowMode: 'array' })).rows[0]?.[0] };
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    const detail = error.detail?.startsWith('{"code":') ? JSON.parse(error.detail) : {};
    return { error: { state: error.code!, message: error.message, code: detail.code, path: detail.path } };
  }
}

export const isDocumented = (state: string) => /^(22...|42703|42804|54000)$/.test(state);

export function hasPath(sent: unknown, pointer: string) {
  const keys = pointer.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  const step = (part: unknown, key: string) => (typeof part === 'object' && part !== null ? part[key] : undefined);
  return keys[0] === '' && keys.slice(1).reduce(step, sent) !== undefined;
}

/** What is wrong with an error as the refusal of a query or filter, if anything. */
export function judgeRefusal({ state, path }: NonNullable<Outcome['error']>, sent: unknown, options: unknown) {
  if (!isDocumented(state)) return 'an undocumented SQLSTATE';
  if (path === undefined) return 'no DETAIL';
  return hasPath(sent, path) || (path !== '' && hasPath({ options }, path)) ? undefined : 'a path that was not sent';
}

/** Collects findings, and keeps the shortest of each kind. */
export function createFindings() {
  const shortest = new Map<string, string>();
  return {
    add(problem: string | undefined, outcome: Outcome, ...input: unknown[]) {
      if (problem === undefined) return;
      const kind = `${problem} ${outcome.error?.state} ${outcome.error?.message.replace(/".*"|\d+/gs, '').slice(0, 30)}`;
      const finding = `${problem}: ${JSON.stringify(outcome).slice(0, 400)} from ${input.join(' ')}`;
      if (finding.length < (shortest.get(kind)?.length ?? Infinity)) shortest.set(kind, finding);
    },
    expectNone() {
      expect([...shortest.values()].join('\n'), `with SEED=${SEED}`).toBe('');
    },
  };
}
