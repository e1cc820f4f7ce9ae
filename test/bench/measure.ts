import type pg from 'pg';

export interface Job {
  name: string;
  baselineName: string;
  baseline: () => Promise<unknown>;
  subject: () => Promise<unknown>;
  /** Runs before each timed call, untimed. */
  prepare?: () => Promise<unknown>;
  /** Throws unless the two did the same work. */
  verify?: (baseline: never, subject: never) => unknown;
  rounds: number;
  atMost?: number;
  aim?: number;
}

export function median(values: number[]) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!;
}

/** Runs a statement, and gives its first value as text, so that neither side pays for parsing. */
export function statement(client: pg.Client, text: string, values?: unknown[]) {
  const types = { getTypeParser: () => (value: string) => value };
  return async () => (await client.query({ text, values, types, rowMode: 'array' })).rows?.[0]?.[0];
}

async function time(job: Job, run: () => Promise<unknown>) {
  await job.prepare?.();
  const start = performance.now();
  const result = await run();
  return { ms: performance.now() - start, result };
}

/** Takes the two in turn, so that a busy machine slows both alike. The first round warms up and verifies. */
export async function measure(job: Job) {
  const first = [await time(job, job.baseline), await time(job, job.subject)] as const;
  await job.verify?.(first[0].result as never, first[1].result as never);

  const pairs: { baseline: number; subject: number }[] = [];
  for (let round = 0; round < job.rounds; round += 1) {
    pairs.push({ baseline: (await time(job, job.baseline)).ms, subject: (await time(job, job.subject)).ms });
  }
  return {
    baseline: median(pairs.map((pair) => pair.baseline)),
    subject: median(pairs.map((pair) => pair.subject)),
    ratio: median(pairs.map((pair) => pair.subject / pair.baseline)),
  };
}

export function printRow(...cells: (string | number | undefined)[]) {
  const show = (cell: (typeof cells)[number]) =>
    typeof cell === 'number' ? Number(cell.toPrecision(3)) : (cell ?? '');
  console.log(`| ${cells.map(show).join(' | ')} |`);
}

export function printHeading(title: string, ...columns: string[]) {
  console.log(`\n### ${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => '---'));
}
