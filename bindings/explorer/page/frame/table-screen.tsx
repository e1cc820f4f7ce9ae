// The screen for one table. It asks for the rows, then for their count, and then for all that sums them up.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { call, type Listing } from '../data/api.js';
import { writeFilter, writePageQuery } from '../data/query.js';
import { ScreenContext, type Screen } from '../data/screen.js';
import type { Table } from '../data/table.js';
import { useAnswer, usePost, type Answer } from '../data/use-answer.js';
import type { Navigation } from '../data/use-view.js';
import { FIRST_PAGE, type View } from '../data/view.js';
import { FilterBuilder } from '../filter/builder.js';
import { Selections } from '../filter/selections.js';
import { canEdit } from '../grid/edit.js';
import type { Page } from '../grid/pager.js';
import { Rows } from '../grid/rows.js';
import { Chart, listChartColumns } from '../summary/chart.js';
import { Facets } from '../summary/facets.js';
import { countOf } from '../values/numbers.js';
import { ColumnsDialog } from './columns-dialog.js';
import { isOpen, setOpen } from './panels.js';
import { QueryDialog } from './query-dialog.js';
import { Toolbar } from './toolbar.js';

function describeEditing(table: Table): string {
  if (table.columns.some((column) => canEdit(table, column))) return 'Double-click a cell to edit it';
  return table.writable.update ? 'Read-only: it has no key' : 'Read-only';
}

/** A page that is both the first and the last needs no counting. */
function useCount(
  table: Table,
  view: View,
  rows: Answer<Page>,
  revision: number,
): { count?: number; counting: Answer<Listing> } {
  const waits = rows.isLoading || rows.failure !== undefined;
  const isWhole = !waits && !view.after && !view.before && rows.value?.next_cursor === null;
  const query = isWhole ? null : { ...writeFilter(table, view), limit: 0 };
  const counting = usePost<Listing>([table.id, 'list'], query, { waits, revision });
  if (isWhole) return { counting, count: rows.value?.results.length };
  return { counting, count: counting.isLoading || counting.failure ? undefined : (counting.value?.count ?? undefined) };
}

export function TableScreen({ table, navigation }: { table: Table; navigation: Navigation }): JSX.Element {
  const { view, settled, change } = navigation;
  const [revision, setRevision] = useState(0);
  const query = writePageQuery(table, settled);
  const rows = useAnswer(
    query,
    async (signal): Promise<Page> => ({ ...(await call<Listing>([table.id, 'list'], query, signal)), view: settled }),
    { revision },
  );
  const { count, counting } = useCount(table, settled, rows, revision);

  const screen: Screen = {
    ...navigation,
    table,
    afterRows: { waits: rows.isLoading || rows.failure !== undefined || counting.isLoading, revision },
    refine: (changes, typedIn) => change({ ...changes, ...FIRST_PAGE }, typedIn),
    refresh: () => setRevision((last) => last + 1),
  };
  const [chartColumn, ...chartColumns] = listChartColumns(table);

  function describeCount(): string {
    if (count !== undefined) return countOf(count, writeFilter(table, settled).filter ? 'matching row' : 'row');
    if (rows.failure) return '';
    return counting.failure ? `Not counted. ${counting.failure.message}` : 'Counting…';
  }

  return (
    <ScreenContext.Provider value={screen}>
      <div class="heading">
        <h1>{table.name}</h1>
        <span class="count" role="status">
          {describeCount()}
        </span>
        <span class="comment quiet gap">{table.comment}</span>
        <span class="quiet">{describeEditing(table)}</span>
      </div>
      <Toolbar hasChart={chartColumn !== undefined} />

      <div class={rows.failure ? 'results halted' : 'results'}>
        <div class="middle">
          {isOpen(view, 'filter') && <FilterBuilder />}
          <Selections />
          {chartColumn && isOpen(view, 'chart') && <Chart columns={[chartColumn, ...chartColumns]} />}
          <Rows answer={rows} count={count} />
        </div>
        {isOpen(view, 'facets') && <Facets />}
      </div>
      {isOpen(view, 'columns') && <ColumnsDialog onClose={() => change(setOpen(view, 'columns', false))} />}
      {isOpen(view, 'query') && <QueryDialog onClose={() => change(setOpen(view, 'query', false))} />}
    </ScreenContext.Provider>
  );
}
