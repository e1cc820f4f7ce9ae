import { readField } from '../common/fields.js';
import { readChoice, readEach, readObject, readRowNumber, refuse, type Model } from '../common/model.js';
import { call, join } from '../common/nodes.js';
import { orderBy, type GridOrderKey, type GridQuery } from '../common/query.js';
import { findColumn, type AgGridSettings } from './columns.js';
import { readFilter } from './filters.js';

export type { FieldSource } from '../common/fields.js';
export type { GridQuery } from '../common/query.js';
export type { AgGridColumn, AgGridFilterParams, AgGridSettings } from './columns.js';

/** What the infinite row model gives to `getRows`. */
export interface AgGridRequest {
  startRow?: number;
  endRow?: number;
  sortModel?: readonly { colId: string; sort: string; type?: string }[] | null;
  filterModel?: object | null;
}

function readSortItem(item: unknown, path: string, settings: AgGridSettings): GridOrderKey {
  const { colId, sort, type } = readObject(item, path);
  const { cell } = findColumn(readField(colId, `${path}/colId`), settings);
  const expr = readChoice({ default: cell, absolute: call('abs', cell) }, type ?? 'default', `${path}/type`);
  return orderBy(expr, sort, `${path}/sort`);
}

function readBlock({ startRow, endRow }: Model): Pick<GridQuery, 'offset' | 'limit'> {
  const offset = readRowNumber(startRow ?? 0, '/startRow');
  if (endRow === undefined || endRow === null) return { offset };
  return { offset, limit: readRowNumber(endRow, '/endRow', offset) - offset };
}

/** The query for a block of rows. An option or a filter that is not built into the grid is an error. */
export function fromAgGrid(request: AgGridRequest, settings: AgGridSettings = {}): GridQuery {
  const model = readObject(request, '');
  // The server-side row model sends these too, and a group's keys are conditions.
  for (const key of ['rowGroupCols', 'groupKeys', 'pivotCols']) {
    readEach(model[key] ?? [], `/${key}`, (item, path) => refuse(item, path, 'a request without groups or pivots'));
  }
  const conditions = Object.entries(readObject(model.filterModel ?? {}, '/filterModel')).map(([id, filter]) =>
    readFilter(filter, findColumn(id, settings), `/filterModel/${id.replaceAll('~', '~0').replaceAll('/', '~1')}`),
  );
  return {
    filter: join('and', conditions),
    order: readEach(model.sortModel ?? [], '/sortModel', (item, path) => readSortItem(item, path, settings)),
    ...readBlock(model),
  };
}
