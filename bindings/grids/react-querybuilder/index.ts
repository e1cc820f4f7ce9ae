import { readField } from '../common/fields.js';
import { readEach, readObject, refuse, type Model } from '../common/model.js';
import { call, join, type GridExpression } from '../common/nodes.js';
import { readMatch } from './matches.js';
import { PLACEHOLDER, readName, readRule } from './rules.js';
import type { QueryBuilderSettings } from './settings.js';

export type { FieldSource } from '../common/fields.js';
export type { GridExpression } from '../common/nodes.js';
export type { QueryBuilderField, QueryBuilderSettings } from './settings.js';

interface Part {
  id?: string;
  /** It only locks the inputs: the rule still counts. */
  disabled?: boolean;
  muted?: boolean;
}

export interface QueryBuilderRule extends Part {
  field: string;
  operator: string;
  value?: unknown;
  valueSource?: string;
  match?: { mode: string; threshold?: number | null };
}

/** It has one `combinator`, or else one between each two of its rules. */
export interface QueryBuilderGroup extends Part {
  combinator?: string;
  not?: boolean;
  rules: readonly (QueryBuilderRule | QueryBuilderGroup | string | undefined)[];
}

const COMBINATORS = { and: 'and', or: 'or' } as const;

function readPart(part: Model, path: string, settings: QueryBuilderSettings): GridExpression | undefined {
  if (part.muted || part.field === PLACEHOLDER || part.operator === PLACEHOLDER) return undefined;
  if ('rules' in part) return readGroup(part, path, settings);
  if (!part.match) return readRule(part, path, settings);
  // The settings are about this table's fields, not the other's.
  const { preserveValueOrder } = settings;
  const filter = readGroup(readObject(part.value, `${path}/value`), `${path}/value`, { preserveValueOrder });
  return readMatch(part.match, `${path}/match`, readField(part.field, `${path}/field`), filter);
}

/** `and` binds more tightly than `or`, so a group is an `or` of these runs of conditions, each joined by `and`. */
function readRuns(group: Model, path: string, settings: QueryBuilderSettings): GridExpression[][] {
  const isIndependent = group.combinator === undefined;
  let combinator = isIndependent ? 'and' : readName(COMBINATORS, group.combinator, `${path}/combinator`);
  const runs: GridExpression[][] = [];
  const entries = readEach(group.rules, `${path}/rules`, (entry, entryPath) => ({ entry, entryPath }));
  for (const [place, { entry, entryPath }] of entries.entries()) {
    if (isIndependent && place % 2 === 1) {
      if (typeof entry !== 'string') refuse(entry, entryPath, 'a combinator here, or one for the whole group');
      combinator = readName(COMBINATORS, entry, entryPath);
      continue;
    }
    const part = readObject(entry, entryPath);
    // A muted group that stands alone is true, like an empty one. That shows under `not`.
    const standsAlone = entries.length === 1 && 'rules' in part;
    const condition = standsAlone ? readGroup(part, entryPath, settings) : readPart(part, entryPath, settings);
    if (!condition) continue;
    if (combinator === 'or' || runs.length === 0) runs.push([]);
    runs.at(-1)?.push(condition);
  }
  return runs;
}

function readGroup(group: Model, path: string, settings: QueryBuilderSettings): GridExpression {
  const runs = group.muted ? [] : readRuns(group, path, settings).map((run) => join('and', run));
  // With nothing in it, a group is true even if it has `not`.
  if (runs.length === 0) return call('and');
  return group.not ? call('not', join('or', runs)) : join('or', runs);
}

/** The filter for a rule group. An operator or a combinator that is not one of the library's defaults is an error. */
export function fromQueryBuilder(group: QueryBuilderGroup, settings: QueryBuilderSettings = {}): GridExpression {
  return readGroup(readObject(group, ''), '', settings);
}
