import { cellOf, readField } from '../common/fields.js';
import { readChoice, readEach, readObject, readRowNumber, readScalar, refuse, type Model } from '../common/model.js';
import { join, type GridExpression } from '../common/nodes.js';
import { orderBy, type GridOrderKey, type GridQuery } from '../common/query.js';
import { readItem } from './items.js';
import { findInRow } from './quick-filter.js';
import type { MuiDataGridSettings } from './settings.js';

export type { FieldSource } from '../common/fields.js';
export type { GridQuery } from '../common/query.js';
export type { MuiColumn, MuiDataGridSettings } from './settings.js';

export interface MuiFilterModel {
  items?: readonly { id?: number | string; field: string; operator: string; value?: unknown }[];
  logicOperator?: string;
  quickFilterValues?: readonly unknown[];
  quickFilterLogicOperator?: string;
  quickFilterExcludeHiddenColumns?: boolean;
}

/** The grid's three models, or what it gives to a data source's `getRows`. */
export interface MuiDataGridRequest {
  filterModel?: MuiFilterModel;
  sortModel?: readonly { field: string; sort: string | null | undefined }[];
  paginationModel?: { page: number; pageSize: number };
  /** A data source's first and last row. Under lazy loading they differ from the page. */
  start?: number | string;
  end?: number;
}

/** With no condition that is filled in, `or` too lets every row pass. */
function joinFilled(model: Model, key: string, conditions: (GridExpression | undefined)[]): GridExpression | undefined {
  const operator = readChoice({ and: 'and', or: 'or' } as const, model[key] ?? 'and', `/filterModel/${key}`);
  return conditions.some(Boolean) ? join(operator, conditions) : undefined;
}

function readFilterModel(model: Model, settings: MuiDataGridSettings): GridExpression {
  const items = readEach(model.items ?? [], '/filterModel/items', (item, path) => readItem(item, path, settings));
  const skipsHidden = model.quickFilterExcludeHiddenColumns !== false;
  const words = readEach(model.quickFilterValues ?? [], '/filterModel/quickFilterValues', (value, path) =>
    value ? findInRow(String(readScalar(value, path)), skipsHidden, settings) : undefined,
  );
  return join('and', [joinFilled(model, 'logicOperator', items), joinFilled(model, 'quickFilterLogicOperator', words)]);
}

function readSortItem(item: unknown, path: string, settings: MuiDataGridSettings): GridOrderKey[] {
  const { field, sort } = readObject(item, path);
  if (sort === null || sort === undefined) return [];
  const cell = cellOf(readField(field, `${path}/field`), settings);
  // The grid puts "a" before "B", which the C collation would not.
  return [{ ...orderBy(cell, sort, `${path}/sort`), case_sensitive: false }];
}

function readPage({ paginationModel, start, end }: Model): Pick<GridQuery, 'offset' | 'limit'> {
  const { page, pageSize } = readObject(paginationModel ?? {}, '/paginationModel');
  // Without a limit, the query would give its default page and pass that for all rows.
  if (pageSize === -1) refuse(pageSize, '/paginationModel/pageSize', 'a size: a page cannot hold all rows');
  if (typeof start === 'number' && typeof end === 'number') {
    const offset = readRowNumber(start, '/start');
    return { offset, limit: readRowNumber(end, '/end', offset - 1) - offset + 1 };
  }
  if (paginationModel === undefined || paginationModel === null) return {};
  const limit = readRowNumber(pageSize, '/paginationModel/pageSize');
  return { offset: readRowNumber(page, '/paginationModel/page') * limit, limit };
}

/** The query for a page. An operator that is not built into the grid is an error. */
export function fromMuiDataGrid(request: MuiDataGridRequest, settings: MuiDataGridSettings = {}): GridQuery {
  const model = readObject(request, '');
  return {
    filter: readFilterModel(readObject(model.filterModel ?? {}, '/filterModel'), settings),
    order: readEach(model.sortModel ?? [], '/sortModel', (item, path) => readSortItem(item, path, settings)).flat(),
    ...readPage(model),
  };
}
