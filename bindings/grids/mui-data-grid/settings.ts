import type { FieldSettings } from '../common/fields.js';

export interface MuiColumn {
  field: string;
  type?: string;
  /** A `singleSelect`'s choices, whose labels the quick filter reads. */
  valueOptions?: unknown;
}

/** The grid's props that change an answer. */
export interface MuiDataGridSettings extends FieldSettings {
  /** They tell a `date` from a `dateTime` and a `string` from a `singleSelect`. The quick filter looks in these. */
  columns?: readonly MuiColumn[];
  columnVisibilityModel?: Readonly<Record<string, boolean>>;
  ignoreDiacritics?: boolean;
}
