// A rule with a match mode tests the items of a field. Here the field names a relation, and its rows are the items.
import { readObject, refuse } from '../common/model.js';
import { call, compare, literal, type FunctionId, type GridExpression } from '../common/nodes.js';
import { readName } from './rules.js';

interface Match {
  relation: string;
  filter: GridExpression;
  threshold: unknown;
  path: string;
}

type Mode = (match: Match) => GridExpression;

function quantified(type: 'some' | 'every' | 'none', relation: string, filter: GridExpression): GridExpression {
  return { type, relation, args: [filter] };
}

function counted(id: FunctionId): Mode {
  return ({ relation, filter, threshold, path }) => {
    if (typeof threshold !== 'number' || !(threshold >= 0)) refuse(threshold, `${path}/threshold`, 'a number from 0');
    const all = { type: 'count', relation, args: [] };
    const isShare = threshold > 0 && threshold < 1;
    return call(id, { ...all, filter }, isShare ? compare('multiply', all, threshold) : literal(threshold));
  };
}

const MODES: Record<string, Mode> = {
  // Unlike `every`, it fails where there are no items.
  all: ({ relation, filter }) =>
    call('and', quantified('some', relation, literal(true)), quantified('every', relation, filter)),
  some: ({ relation, filter }) => quantified('some', relation, filter),
  none: ({ relation, filter }) => quantified('none', relation, filter),
  atLeast: counted('greater_or_equal'),
  atMost: counted('lesser_or_equal'),
  exactly: counted('equal'),
};

export function readMatch(match: unknown, path: string, relation: string, filter: GridExpression): GridExpression {
  const { mode, threshold } = readObject(match, path);
  return readName(MODES, mode, `${path}/mode`)({ relation, filter, threshold, path });
}
