// Which columns make good facets: those with few values.
import type { Row } from '../data/json.js';
import { shownField, type Column, type Field, type Table } from '../data/table.js';
import type { FieldPath } from '../data/view.js';
import { WORDS } from '../data/words.js';
import { isList, isText, listChoices } from '../values/kinds.js';

export const SAMPLE_SIZE = 200;
const MOST_FACETS = 6;
const LONGEST_VALUE = 60;

/** Its values can be ticked. Those of a type such as xml cannot even be counted. */
export function canBeFacet(field: Field): boolean {
  return field.filters.includes(isList(field) ? WORDS.anyElement : WORDS.oneOf);
}

/** The number of its values in the sample, or undefined if it would make a poor facet. */
function countValues(column: Column, sample: Row[]): number | undefined {
  if (!canBeFacet(shownField(column))) return undefined;
  const choices = listChoices(column);
  if (choices) return Math.min(choices.length, 2);
  if (!column.label && !isText(column) && !isList(column)) return undefined;
  const values = sample.flatMap((row) => row[column.name] ?? []).map((value) => JSON.stringify(value));
  const count = new Set(values).size;
  if (count === 0 || count > values.length * 0.6) return undefined;
  if (values.some((value) => value.length > LONGEST_VALUE)) return undefined;
  // One value tells nothing, though the rows past the sample may have more.
  return count === 1 ? SAMPLE_SIZE : count;
}

export function chooseFacets(table: Table, sample: Row[]): FieldPath[] {
  return table.columns
    .flatMap((column) => {
      const count = countValues(column, sample);
      return count === undefined ? [] : [{ column, count }];
    })
    .sort((one, other) => one.count - other.count)
    .slice(0, MOST_FACETS)
    .map(({ column }) => shownField(column).path);
}
