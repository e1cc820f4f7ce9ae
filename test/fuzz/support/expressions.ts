// Expressions over the fuzzing tables, from the catalogue. Most fit their functions' signatures, so that they get far.
import type { FunctionInfo } from '../../../bindings/index.js';
import type { Node } from '../../expression/evaluate.js';
import { createSpellings } from '../../expression/spellings.js';
import { COLUMNS, LITERALS } from './columns.js';
import { createJunk } from './junk.js';
import type { Random } from './random.js';

const HINTS = [...new Set(Object.values(COLUMNS).flatMap(([, hints]) => hints.split(' ')))];
const LEAVES = ['literal', 'column', 'attnum'];
const RELATIONS = ['some', 'every', 'none'];
// The guards' test hides columns that hold 'us' and -2.
const SEARCHES = ['a', 'CREME "ab 5%', '-2', 'us', '2024 1', 'today', '$5 2.5', '"so so"', '10.', ''];
const ARITHMETIC = ['add', 'subtract', 'multiply', 'divide'];

export function createExpressions(catalogue: FunctionInfo[], random: Random, otherColumns: string[]) {
  const { below, pick, chance, oneOf, several } = random;
  const junk = createJunk(random);
  const functions = catalogue.filter(({ id }) => !LEAVES.includes(id));
  const spellings = createSpellings(catalogue, (...choices) => pick(choices));
  const columnsOf = (hint: string) => Object.keys(COLUMNS).filter((name) => COLUMNS[name]![1].includes(hint));
  const columnName = (hint = pick(HINTS)) => (chance(4) ? pick(otherColumns) : pick(columnsOf(hint)));

  function value(hint: string): unknown {
    const [, , ordinary, extreme] = COLUMNS[pick(columnsOf(hint))]!;
    if (chance(12)) return oneOf(junk.text, junk.number, junk.json);
    return pick(pick([ordinary, [...ordinary, ...extreme], LITERALS[hint] ?? ordinary, LITERALS[hint] ?? ordinary]));
  }

  function column(hint: string) {
    if (chance(4)) return { type: 'attnum', value: below(Object.keys(COLUMNS).length + 8) };
    return { type: 'column', value: columnName(hint), ...(chance(8) && { via: several(1, 2, () => 'parent') }) };
  }

  function expression(wanted: string, depth: number, literalPercent: number): object {
    const hint = HINTS.includes(wanted) && chance(94) ? wanted : pick(HINTS);
    if (depth > 0 && chance(hint === 'boolean' ? 85 : 35)) {
      const fitting = functions.filter(({ id, returns }) =>
        ARITHMETIC.includes(id) ? /numeric|time|duration/.test(hint) : [hint, 'A', 'any'].includes(returns as string),
      );
      return call(pick(chance(90) ? fitting : functions), depth - 1, hint);
    }
    return chance(literalPercent) ? { type: 'literal', value: value(hint) } : column(hint);
  }

  function call({ id, role, parameters }: FunctionInfo, depth: number, generic = pick(HINTS)): object {
    if (id !== 'coalesce' && generic === 'boolean') generic = pick(HINTS);
    const args = parameters.flatMap(({ name, accept, optional, variadic }, place) =>
      several(optional ? 0 : 1, variadic ? 3 : 1, () => {
        if (name === 'words' && chance(90))
          return { type: 'literal', value: chance(85) ? pick(SEARCHES) : junk.text() };
        if (id.startsWith('search')) return expression('any', depth, 5);
        const literalPercent = place === 0 && !variadic ? 25 : 60;
        if (typeof accept !== 'string' || (accept === 'array' && chance(20))) {
          const items = several(0, 4, () => expression(generic, depth, 85));
          return chance(85) ? { type: 'list', args: items } : expression('array', depth, 50);
        }
        if (ARITHMETIC.includes(id)) return expression(pick([generic, generic, 'numeric']), depth, literalPercent);
        const isOpen = accept === 'any' && /^(json_get|range_contains)$/.test(id);
        const hint = isOpen ? pick(['numeric', 'string_like', 'point_in_time']) : accept === 'A' ? generic : accept;
        return expression(hint, depth, literalPercent);
      }),
    );
    if (role === 'aggregate') {
      return { type: id, args, relation: 'things', ...(chance(25) && { filter: expression('boolean', depth, 0) }) };
    }
    return { type: id, args, ...(RELATIONS.includes(id) && { relation: 'things' }) };
  }

  /** Only the tree is written here with a relation or `via`. */
  function spell(tree: object): unknown {
    if (/"(relation|via)":/.test(JSON.stringify(tree))) return tree;
    return pick(spellings).write(tree as Node);
  }

  let turn = below(functions.length);
  /** Each function of the catalogue has its turn near the top. */
  function filter() {
    const info = functions[turn++ % functions.length]!;
    const top = call(info, below(3));
    if (info.returns === 'boolean') return spell(top);
    const other = expression(info.returns as string, 0, 60);
    return spell(
      pick([
        { type: 'not_null', args: [top] },
        { type: pick(['equal', 'lesser']), args: [top, other] },
      ]),
    );
  }

  return { filter, columnName, value, functions, anyExpression: () => spell(expression(pick(HINTS), 2, 10)) };
}
