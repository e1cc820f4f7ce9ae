// The screen for one table. It asks for the rows first, and for all that sums them up afterwards.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { call, type Listing } from '../data/api.js';
import { writeFilter, writePageQuery } from '../data/query.js';
import { ScreenContext, type Screen } from '../data/screen.js';
import type { Table } from '../data/table.js';
import { useAnswer, usePost } from '../data/use-answer.js';
import type { Navigation } from '../data/use-view.js';
import { FIRST_PAGE } from '../data/view.js';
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

export function TableScreen({ table, navigation }: { table: Table; navigation: Navigation }): JSX.Element {
  const { view, settled, change } = navigation;
  const [revision, setRevision] = useState(0);
  const query = writePageQuery(table, settled);
  const rows = useAnswer(
    query,
    async (signal): Promise<Page> => ({ ...(await call<Listing>([table.id, 'list'], query, signal)), view: settled }),
    { revision },
  );
  const afterRows = { waits: rows.isLoading || rows.failure !== undefined, revision };
  const filter = writeFilter(table, settled);
  const counting = usePost<Listing>([table.id, 'list'], { ...filter, limit: 0 }, afterRows);
  const count = counting.isLoading || counting.failure ? undefined : (counting.value?.count ?? undefined);

  const screen: Screen = {
    ...navigation,
    table,
    afterRows,
    refine: (changes, typedIn) => change({ ...changes, ...FIRST_PAGE }, typedIn),
    refresh: () => setRevision((last) => last + 1),
  };
  const [chartColumn, ...chartColumns] = listChartColumns(table);

  function describeCount(): string {
    if (count !== undefined) return countOf(count, filter.filter ? 'matching row' : 'row');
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
      {isOpen(view, 'filter') && <FilterBuilder />}
      <Selections />
      <div class={rows.failure ? 'results halted' : 'results'}>
        <div class="middle">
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
