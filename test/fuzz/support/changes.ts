import type { FunctionInfo } from '../../../bindings/index.js';
import { COLUMNS, LITERALS } from './columns.js';
import { createJunk } from './junk.js';
import { createQueries } from './queries.js';
import type { Random } from './random.js';

export type Verb = 'insert' | 'update' | 'delete';

/** Inserts, updates and deletes for `things`. `others` has values for the columns beside COLUMNS, hidden ones too. */
export function createChanges(catalogue: FunctionInfo[], random: Random, others: Record<string, unknown[]>) {
  const { pick, chance, oneOf, several } = random;
  const queries = createQueries(catalogue, random, ['id', ...Object.keys(others)]);
  const junk = createJunk(random);
  const name = () => pick(Object.keys(chance(35) ? others : COLUMNS));

  function value(column: string) {
    if (column in others) return pick(others[column]!);
    const [, hints, ordinary, extreme] = COLUMNS[column]!;
    if (chance(75)) return pick(ordinary);
    return oneOf<unknown>(
      () => pick([...extreme, null]),
      () => pick(LITERALS[hints.split(' ')[0]!] ?? [null]),
      junk.json,
    );
  }

  const fields = (fewest: number, most: number) =>
    Object.fromEntries(several(fewest, most, name).map((column) => [column, value(column)]));
  const select = () => (chance(15) ? queries.query().select : ['id', 'parent']);
  const target = () => ({
    ...(chance(70) ? { key: { id: random.below(14) } } : { filter: queries.filter() }),
    expect: chance(15) ? fields(1, 1) : undefined,
    select: select(),
  });

  /** A plain insert gets new ids: that an id is taken cannot be hidden. */
  function insert() {
    const on_conflict = pick([undefined, 'update', 'skip']);
    const id = () => (on_conflict && chance(60) ? random.below(12) : 20 + random.below(20));
    return { records: several(1, 3, () => ({ id: id(), ...fields(0, 2) })), on_conflict, select: select() };
  }

  return function change(): [Verb, unknown] {
    const [verb, sent] = oneOf<[Verb, object]>(
      () => ['insert', insert()],
      () => ['update', { ...target(), set: fields(1, 3), reset: chance(15) ? [name()] : undefined }],
      () => ['update', { ...target(), set: fields(1, 1) }],
      () => ['delete', target()],
    );
    return [verb, chance(10) ? junk.damage(sent) : sent];
  };
}
