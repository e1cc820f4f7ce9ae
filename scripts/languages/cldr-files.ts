// The parts of CLDR's JSON packages that hold words for dates and times.
import { existsSync, readFileSync } from 'node:fs';

type Names = Record<string, string>;
/** By context (`format`, `stand-alone`), and then by width (`wide`, `abbreviated`, `narrow`). */
export type NameTable = Record<string, Record<string, Names>>;

export interface Calendar {
  months: NameTable;
  days: NameTable;
  quarters: NameTable;
  dayPeriods: NameTable;
  eras: { eraAbbr: Names; eraNames: Names };
  dateFormats: { long: string };
  'dateTimeFormats-atTime': { standard: { long: string } };
}

/** Such as `relative-type--1`: "yesterday", and `relativeTime-type-past`: a pattern for each plural form. */
export type Field = Record<string, string | Names | undefined>;

export interface Locale {
  calendar: Calendar;
  fields: Record<string, Field | undefined>;
  /** By width, and then by unit, such as `duration-day`. */
  units: Record<string, Record<string, Names | undefined> | undefined>;
  /** By rule set, such as `%spellout-cardinal-feminine`: each number with its rule. */
  numberRules: Record<string, [string, string][]>;
}

const pathOf = (file: string): URL => new URL(`node_modules/${file}`, import.meta.url);

function readJson(file: string, ...keys: string[]): unknown {
  const whole: unknown = JSON.parse(readFileSync(pathOf(file), 'utf8'));
  return keys.reduce((part, key) => (part as Record<string, unknown>)[key], whole);
}

export function readLocale(locale: string): Locale {
  const main = (name: string, file: string, ...keys: string[]): unknown =>
    readJson(`${name}/main/${locale}/${file}.json`, 'main', locale, ...keys);
  const rules = `cldr-rbnf/rbnf/${locale}.json`;
  return {
    calendar: main('cldr-dates-full', 'ca-gregorian', 'dates', 'calendars', 'gregorian'),
    fields: main('cldr-dates-full', 'dateFields', 'dates', 'fields'),
    units: main('cldr-units-full', 'units', 'units'),
    numberRules: (existsSync(pathOf(rules)) ? readJson(rules, 'rbnf', 'rbnf', 'SpelloutRules') : undefined) ?? {},
  } as Locale;
}

export const cldrVersion = (): string => readJson('cldr-dates-full/package.json', 'version') as string;

export const cldrLicense = (): string => readFileSync(pathOf('cldr-dates-full/LICENSE'), 'utf8');
