// All that the page shows is said by a View, and a View is kept in the URL.
import { TOKEN } from './api.js';
import { isObject, isSame, tryParseJson, type Value } from './json.js';

/** A column's name, after the name of a relation if it is a parent's. */
export type FieldPath = string[];

export interface Condition {
  field: FieldPath;
  /** A function's id. */
  test: string;
  /** As they were typed. */
  values: string[];
}

export interface Group {
  join: 'and' | 'or';
  items: (Condition | Group)[];
}

/** Values that were ticked in a facet, or that a link led to. */
export interface Selection {
  field: FieldPath;
  values: Value[];
  /** Shown in place of a key's value. */
  label?: string;
}

export interface View {
  table: string;
  search: string;
  filter: Group;
  selected: Selection[];
  sort: { field: FieldPath; descending: boolean }[];
  hidden: string[];
  size: number;
  after: string;
  before: string;
  /** The number of rows before the page. If it is negative, it counts back from the end. */
  at: number;
  /** With null, the page chooses. */
  facets: FieldPath[] | null;
  /** These are ids and columns' names. For an empty one, the page chooses. */
  total: string;
  chart: string;
  step: string;
  measure: string[];
  /** The panels that differ from how they start. */
  toggled: string[];
}

export const FIRST_PAGE = { after: '', before: '', at: 0 } as const;
export const NO_FILTER: Group = { join: 'and', items: [] };
export const PAGE_SIZES: readonly number[] = [25, 50, 100, 250];

export const DEFAULT_VIEW: View = {
  table: '',
  search: '',
  filter: NO_FILTER,
  selected: [],
  sort: [],
  hidden: [],
  size: 50,
  ...FIRST_PAGE,
  facets: null,
  total: '',
  chart: '',
  step: '',
  measure: [],
  toggled: [],
};

type Check = (value: Value | undefined) => boolean;

const isText: Check = (value) => typeof value === 'string';
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const objectOf =
  (checks: Record<string, Check>): Check =>
  (value) =>
    isObject(value) && Object.entries(checks).every(([key, check]) => check(value[key]));
const isTexts = listOf(isText);
const isCondition = objectOf({ field: isTexts, test: isText, values: isTexts });
const isGroup: Check = objectOf({
  join: (value) => value === 'and' || value === 'or',
  items: listOf((item) => isCondition(item) || isGroup(item)),
});

/** For the keys that are written as JSON. The others are text. */
const CHECKS: Partial<Record<keyof View, Check>> = {
  filter: isGroup,
  selected: listOf(objectOf({ field: isTexts, values: Array.isArray, label: (label) => isText(label ?? '') })),
  sort: listOf(objectOf({ field: isTexts })),
  hidden: isTexts,
  size: (value) => PAGE_SIZES.some((size) => size === value),
  at: Number.isInteger,
  facets: listOf(isTexts),
  measure: isTexts,
  toggled: isTexts,
};

const KEYS = Object.keys(DEFAULT_VIEW) as (keyof View)[];

/** `damaged` has the keys that could not be read, as in an address that was cut short. */
export function readView(search: string): { view: View; damaged: string[] } {
  const parameters = new URLSearchParams(search);
  const given: Record<string, unknown> = {};
  const damaged: string[] = [];
  for (const key of KEYS) {
    const text = parameters.get(key);
    if (text === null) continue;
    const check = CHECKS[key];
    const value = check ? tryParseJson(text) : text;
    if (check?.(value) === false) damaged.push(key);
    else given[key] = value;
  }
  return { view: { ...DEFAULT_VIEW, ...given }, damaged };
}

export function writeAddress(view: Partial<View>): string {
  const parameters = new URLSearchParams({ token: TOKEN });
  for (const key of KEYS) {
    const value = view[key];
    if (value === undefined || isSame(value, DEFAULT_VIEW[key])) continue;
    parameters.set(key, typeof value === 'string' ? value : JSON.stringify(value));
  }
  return `/?${String(parameters)}`;
}
