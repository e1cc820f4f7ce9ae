// The line under the grid: a total for each column of amounts, over all matching rows.
import type { JSX } from 'preact';
import { call, toFailure, type Listing } from '../data/api.js';
import { toText } from '../data/json.js';
import { listShownColumns, writeFilter } from '../data/query.js';
import { useScreen } from '../data/screen.js';
import type { Column } from '../data/table.js';
import { useAnswer } from '../data/use-answer.js';
import { writeCall } from '../filter/conditions.js';
import { Select } from '../parts/select.js';
import { isAmount } from '../values/kinds.js';
import { formatMeasure, listAggregates } from './aggregates.js';

interface Total {
  name: string;
  text: string;
  /** Every digit, or the reason why there is no total. */
  detail: string;
}

export function Totals(): JSX.Element | null {
  const { table, settled, change, afterRows } = useScreen();
  const aggregates = listAggregates(table);
  const aggregate = (aggregates.find(({ id }) => id === settled.total) ?? aggregates[0])?.id ?? '';
  const amounts = listShownColumns(table, settled).filter(isAmount);
  const filter = writeFilter(table, settled);

  async function add(some: Column[], signal: AbortSignal): Promise<Total[]> {
    const measures = some.map(({ name, path }) => ({ as: name, expr: writeCall(aggregate, path) }));
    try {
      const [row] = (await call<Listing>([table.id, 'aggregate'], { ...filter, measures }, signal)).results;
      return some.map((column) => {
        const value = row?.[column.name] ?? null;
        return { name: column.name, text: formatMeasure(column, value), detail: toText(value) };
      });
    } catch (error) {
      const { code, message } = toFailure(error);
      if (some.length === 1 || code === 'timeout')
        return some.map(({ name }) => ({ name, text: 'n/a', detail: message }));
      // One column, such as one of mixed currencies, must not cost the others their totals.
      return (await Promise.all(some.map((column) => add([column], signal)))).flat();
    }
  }
  const question = amounts.length > 0 ? [filter, aggregate, amounts.map(({ name }) => name)] : null;
  const { value, isLoading } = useAnswer(question, (signal) => add(amounts, signal), afterRows);
  if (!question) return null;

  return (
    <div class="totals" role="group" aria-label="Totals">
      <Select
        label="Total of all matching rows"
        value={aggregate}
        choices={aggregates.map(({ id, name }) => [id, name])}
        onChange={(total) => change({ total })}
      />
      <dl tabIndex={0}>
        {amounts.map(({ name }) => {
          const total = isLoading ? undefined : value?.find((other) => other.name === name);
          return (
            <div title={total?.detail}>
              <dt>{name}</dt>
              <dd>{total?.text ?? '…'}</dd>
            </div>
          );
        })}
      </dl>
    </div>
  );
}
