import { cellOf, type FieldSettings } from '../common/fields.js';
import { isModel } from '../common/model.js';
import type { GridExpression } from '../common/nodes.js';

/** The grid's `filterParams` that change an answer, and `wholeDays`. */
export interface AgGridFilterParams {
  caseSensitive?: boolean;
  inRangeInclusive?: boolean;
  includeBlanksInEquals?: boolean;
  includeBlanksInNotEqual?: boolean;
  includeBlanksInLessThan?: boolean;
  includeBlanksInGreaterThan?: boolean;
  includeBlanksInRange?: boolean;
  /** A date at midnight stands for its whole day, as with a `comparator` that drops the cell's time. */
  wholeDays?: boolean;
}

export interface AgGridColumn {
  colId?: string;
  field?: string;
  cellDataType?: boolean | string;
  filterParams?: unknown;
  children?: readonly AgGridColumn[];
}

/** Filter params that stand here hold for each column that does not set its own. */
export interface AgGridSettings extends FieldSettings, AgGridFilterParams {
  columnDefs?: readonly AgGridColumn[] | null;
  defaultColDef?: AgGridColumn;
}

export interface Column {
  cell: GridExpression;
  cellDataType: AgGridColumn['cellDataType'];
  params: AgGridFilterParams & { filters?: readonly (AgGridColumn | undefined)[] };
}

function leavesOf(definitions: readonly AgGridColumn[]): AgGridColumn[] {
  return definitions.flatMap((definition) => (definition.children ? leavesOf(definition.children) : definition));
}

export function paramsOf(definition: AgGridColumn | undefined): Column['params'] {
  return isModel(definition?.filterParams) ? definition.filterParams : {};
}

export function findColumn(id: string, settings: AgGridSettings): Column {
  const { columnDefs, defaultColDef } = settings;
  const definition = leavesOf(columnDefs ?? []).find(({ colId, field }) => (colId ?? field) === id);
  return {
    cell: cellOf(id, settings, definition?.field),
    cellDataType: definition?.cellDataType ?? defaultColDef?.cellDataType,
    params: { ...settings, ...paramsOf(defaultColDef), ...paramsOf(definition) },
  };
}
