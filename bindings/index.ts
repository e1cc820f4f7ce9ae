export * from './expression/index.js';
export { SieveError, type Fault } from './error.js';
export { rawJson, type Json, type RawJson } from './json.js';
export { createSieve, type Sieve } from './sieve.js';

export type { DatabaseClient } from './connection/connect.js';
export type { SieveClient } from './connection/types.js';
export type { ExportProgress, ExportSettings } from './export/export-csv.js';
export type {
  CsvSource,
  ImportedColumn,
  ImportProgress,
  ImportReport,
  ImportSettings,
  RejectedRow,
} from './import/types.js';
export type { AggregateQuery, Aggregation, Facet, FacetQuery, Fill, Measure } from './methods/aggregates.js';
export type {
  DbTypeInfo,
  FilterInfo,
  FunctionInfo,
  FunctionSpec,
  Hint,
  UiTypeInfo,
  UiTypeSpec,
} from './methods/catalogue.js';
export type { ColumnInfo, InferredType, RetypePreview, TypeChange } from './methods/columns.js';
export type { Group, OrderKey, Output, Page, Query } from './methods/query.js';
export type { RelationInfo, TableColumnInfo, TableDescription, TableInfo } from './methods/tables.js';
export type { Explanation, InputValue, Period } from './methods/values.js';
export type { ChangeTarget, DeleteChange, Fields, InsertChange, UpdateChange, WriteResult } from './methods/writes.js';
export type { Table } from './names.js';
export type { AllowedWrites, DeclaredKey, Guards, Options, TypeOptions } from './options.js';
export type { Follows, Related } from './relations.js';
export type { Selected } from './table/selected.js';
export type { GuardedTable } from './table/types.js';
