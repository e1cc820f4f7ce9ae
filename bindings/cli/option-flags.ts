// Each of these flags sets the SQL option of the same name, except that --null gathers null_values.
import type { Options } from '../options.js';
import type { CommandLine, FlagTable } from './flags.js';

/** How values are read. */
export const INPUT_FLAGS: FlagTable = {
  'date-order': { value: 'ORDER', help: 'dmy, mdy or ymd' },
  'two-digit-year-max': { value: 'YEAR', help: 'the latest year that two digits can mean (2069)' },
  'decimal-separator': { value: 'CHAR', help: 'as the comma in 7,5' },
  'group-separator': { value: 'CHAR', help: 'as the comma in 1,234' },
  currency: { value: 'SIGN', help: 'such as $ or EUR' },
  null: { value: 'TEXT', help: 'what stands for no value, such as NA; may be repeated', repeats: true },
  percent: { value: 'FORM', help: 'fraction reads 12.5% as 0.125, and number as 12.5' },
  language: { value: 'CODE', help: 'of months and weekdays, such as de or fr' },
  'epoch-unit': { value: 'UNIT', help: 'how a number becomes a date: seconds, milliseconds or spreadsheet' },
  'time-zone': { value: 'ZONE', help: 'such as Europe/Paris or +05:30' },
  'week-start': { value: 'DAY', help: 'monday (default) to sunday' },
  'fiscal-year-start': { value: 'MONTH', help: 'from 1 to 12' },
  now: { value: 'MOMENT', help: 'what relative input counts from, in ISO 8601' },
  'allow-loss': { help: 'round or cut where a value would be refused' },
};

export const OPTION_FLAGS: FlagTable = {
  ...INPUT_FLAGS,
  format: { value: 'FORM', help: 'dates and times in results: canonical (default) or iso' },
};

function optionOf(flag: string): string {
  return flag === 'null' ? 'null_values' : flag.replaceAll('-', '_');
}

/** The database checks their values. */
export function readOptions(line: CommandLine): Options {
  const read = (name: string): unknown => {
    if (name === 'two-digit-year-max' || name === 'fiscal-year-start') return line.wholeNumber(name);
    if (name === 'null') return line.all(name);
    return OPTION_FLAGS[name]?.value ? line.text(name) : true;
  };
  const given = Object.keys(OPTION_FLAGS).filter((name) => line.has(name));
  return Object.fromEntries(given.map((name) => [optionOf(name), read(name)]));
}

/** SQL names options, which are flags here. A name that is a plain word counts only where it is called an option. */
export function pointToFlags(text: string): string[] {
  const isNamed = (option: string): boolean =>
    option.includes('_') ? text.includes(option) : new RegExp(`\\b(option|set) ${option}\\b`, 'i').test(text);
  const flags = Object.keys(OPTION_FLAGS).filter((name) => isNamed(optionOf(name)));
  return flags.map((name) => `To set ${optionOf(name)}, pass --${name}.`);
}
