import { callForJson, jsonArgument, mergeOptions, optionsArgument, select, textArgument } from '../call.js';
import type { Argument, Context } from '../call.js';
import { invalidArgument } from '../error.js';
import { readJson, writeStrictJson, type Json } from '../json.js';
import type { AnyRow, ColumnName, Table } from '../names.js';
import type { Options } from '../options.js';
import { selectRows } from './rows.js';

/** Sent as text, numeric, boolean, timestamptz (a `Date`) or jsonb (an object or array). */
export type InputValue = string | number | bigint | boolean | Date | object | null;

/** Also as `columns` and `describeColumns` name them. */
export type TemporalType =
  | 'date'
  | 'time'
  | 'timetz'
  | 'timestamp'
  | 'timestamptz'
  | 'interval'
  | `${'time' | 'timestamp'} ${'with' | 'without'} time zone`;

export interface Period {
  /** Null where the period has no such bound. */
  start: string | null;
  end: string | null;
  includes_end: boolean;
}

export interface Explanation {
  value: Json;
  type: string;
  relative: boolean;
  assumptions: string[];
}

/** Blank text gives null, except as text. */
type Cast<Result> = (value: InputValue, options?: Options) => Promise<Result | null>;

interface Format {
  /** A `Date` is a moment. */
  (value: Date | null, options?: Options): Promise<string | null>;
  /** Text is first read as the given type. */
  (value: string | Date | null, type: TemporalType, options?: Options): Promise<string | null>;
}

export interface ValueMethods {
  castToBoolean: Cast<boolean>;
  castToSmallint: Cast<number>;
  castToInteger: Cast<number>;
  castToBigint: Cast<string>;
  castToNumeric: Cast<string>;
  castToReal: Cast<number | 'NaN' | 'Infinity' | '-Infinity'>;
  castToDoublePrecision: Cast<number | 'NaN' | 'Infinity' | '-Infinity'>;
  castToMoney: Cast<string>;
  castToText: Cast<string>;
  castToUuid: Cast<string>;
  castToJsonb: Cast<Json>;
  castToDate: Cast<string>;
  castToTime: Cast<string>;
  castToTimetz: Cast<string>;
  castToTimestamp: Cast<string>;
  castToTimestamptz: Cast<string>;
  castToInterval: Cast<string>;
  castToEmail: Cast<string>;
  castToUri: Cast<string>;
  castToDecimalMoney: Cast<string>;
  castToMulticurrencyMoney: Cast<{ value: string; currency: string }>;
  /**
   * A row of the table's type from its fields as people type them. Nothing is stored. Missing fields come from `base`,
   * a row as results give it, and are null without one. To save what someone edits, use `updateRecords`.
   */
  castRecord<Row = AnyRow>(
    table: Table,
    fields: Partial<Record<ColumnName<NoInfer<Row>>, InputValue>>,
    options?: Options,
    base?: Partial<NoInfer<Row>>,
  ): Promise<Row>;
  /** A period such as `last month` or `before 2024`. It always includes its start, if it has one. */
  parsePeriod(text: string, options?: Options): Promise<Period | null>;
  /** What the text means as the given type, and what was assumed to read it. */
  explainInput(text: string, type: string, options?: Options): Promise<Explanation>;
  /** A value in the canonical form. */
  formatData: Format;
  /** A value in strict ISO 8601. */
  formatIso: Format;
}

const TEMPORAL_TYPES: readonly string[] = ['date', 'time', 'timetz', 'timestamp', 'timestamptz', 'interval'];

/** PostgreSQL has no year 0, and reads no year with a sign. */
function writeMoment(moment: Date): string {
  const year = moment.getUTCFullYear();
  const afterYear = moment.toISOString().replace(/^[+-]?\d+/, '');
  return `${String(year > 0 ? year : 1 - year).padStart(4, '0')}${afterYear}${year > 0 ? '' : ' BC'}`;
}

function valueArgument(value: InputValue): Argument {
  if (value === null || typeof value === 'string') return { type: 'text', text: value };
  const text = writeStrictJson(value);
  if (value instanceof Date) return { type: 'timestamptz', text: writeMoment(value) };
  if (typeof value === 'object') return { type: 'jsonb', text };
  return { type: typeof value === 'boolean' ? 'bool' : 'numeric', text };
}

/** SQL for a value `v` as results show it, given SQL for the options and the name of their formatter. */
type Present = (formatter: string, options: string) => string;

const asIs: Present = () => 'v';
const asText: Present = () => 'v::pg_catalog.text';
const asAmount: Present = () => 'v::pg_catalog.numeric::pg_catalog.text';
const asMoment: Present = (formatter, options) => `sieve.${formatter}(v, ${options})`;
const asCanonical: Present = (_, options) => asMoment('format_data', options);
const asIso: Present = (_, options) => asMoment('format_iso', options);
const asAmountWithCurrency: Present = () => `CASE WHEN (v).value IS NOT NULL
  THEN pg_catalog.jsonb_build_object('value', (v).value::pg_catalog.text, 'currency', (v).currency) END`;
const asPeriod: Present = (formatter, options) => `CASE WHEN v IS NOT NULL THEN pg_catalog.jsonb_build_object(
  'start', sieve.${formatter}(pg_catalog.lower(v), ${options}),
  'end', sieve.${formatter}(pg_catalog.upper(v), ${options}),
  'includes_end', pg_catalog.upper_inc(v)) END`;

export function createValueMethods(context: Context): ValueMethods {
  async function evaluate<Result>(name: string, value: Argument, present: Present, options?: Options): Promise<Result> {
    const formatter = mergeOptions(context.defaults, options).format === 'iso' ? 'format_iso' : 'format_data';
    const text = await select(
      context.read,
      [value, optionsArgument(context, options)],
      (placeholders) => `SELECT pg_catalog.to_jsonb(${present(formatter, placeholders[1] ?? '')})
        FROM (SELECT sieve.${name}(${placeholders.join(', ')}) AS v OFFSET 0) called`,
    );
    return readJson(text ?? 'null') as Result;
  }
  function cast<Result>(type: string, present: Present): Cast<Result> {
    return async (value, options) => evaluate(`cast_to_${type}`, valueArgument(value), present, options);
  }
  function format(present: Present): Format {
    return async (value: string | Date | null, type?: TemporalType | Options, options?: Options) => {
      if (typeof type !== 'string' && (value instanceof Date || value === null)) {
        return cast<string>('timestamptz', present)(value, type ?? options);
      }
      const name =
        typeof type === 'string' ? type.replace(' with time zone', 'tz').replace(' without time zone', '') : '';
      if (!TEMPORAL_TYPES.includes(name)) {
        throw invalidArgument(`Give the value's type as the second argument: ${TEMPORAL_TYPES.join(', ')}.`);
      }
      return cast<string>(name, present)(value, options);
    };
  }

  return {
    castToBoolean: cast('boolean', asIs),
    castToSmallint: cast('smallint', asIs),
    castToInteger: cast('integer', asIs),
    castToBigint: cast('bigint', asText),
    castToNumeric: cast('numeric', asText),
    castToReal: cast('real', asIs),
    castToDoublePrecision: cast('double_precision', asIs),
    castToMoney: cast('money', asAmount),
    castToText: cast('text', asIs),
    castToUuid: cast('uuid', asIs),
    castToJsonb: cast('jsonb', asIs),
    castToDate: cast('date', asMoment),
    castToTime: cast('time', asMoment),
    castToTimetz: cast('timetz', asMoment),
    castToTimestamp: cast('timestamp', asMoment),
    castToTimestamptz: cast('timestamptz', asMoment),
    castToInterval: cast('interval', asMoment),
    castToEmail: cast('email', asIs),
    castToUri: cast('uri', asIs),
    castToDecimalMoney: cast('decimal_money', asAmount),
    castToMulticurrencyMoney: cast('multicurrency_money', asAmountWithCurrency),
    async castRecord<Row>(table: Table, fields: object, options?: Options, base?: object) {
      const [row] = await selectRows<Row>(context, 'cast_record', table, jsonArgument(fields), options, base);
      return row as Row;
    },
    parsePeriod: async (text, options) => evaluate('parse_period', textArgument(text, 'period'), asPeriod, options),
    explainInput: async (text, type, options) =>
      callForJson(context.read, 'explain_input', [
        textArgument(text, 'input'),
        textArgument(type, 'type', 'regtype'),
        optionsArgument(context, options),
      ]),
    formatData: format(asCanonical),
    formatIso: format(asIso),
  };
}
