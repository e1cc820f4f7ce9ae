// Each of these flags sets the SQL option of the same name.
import type { Options } from '../options.js';
import type { CommandLine, FlagTable } from './flags.js';

/** How values are read. */
export const INPUT_FLAGS: FlagTable = {
  'date-order': { value: 'ORDER', help: 'dmy, mdy or ymd' },
  'two-digit-year-max': { value: 'YEAR', help: 'the latest year that two digits can mean (2069)' },
  'decimal-separator': { value: 'CHAR', help: 'as the comma in 7,5' },
  'group-separator': { value: 'CHAR', help: 'as the comma in 1,234' },
  currency: { value: 'SIGN', help: 'such as $ or EUR' },
  'time-zone': { value: 'ZONE', help: 'such as Europe/Paris or +05:30' },
  'week-start': { value: 'DAY', help: 'monday (default) to sunday' },
  now: { value: 'MOMENT', help: 'what relative input counts from, in ISO 8601' },
  'allow-loss': { help: 'round or cut where a value would be refused' },
};

export const OPTION_FLAGS: FlagTable = {
  ...INPUT_FLAGS,
  format: { value: 'FORM', help: 'dates and times in results: canonical (default) or iso' },
};

/** The database checks their values. */
export function readOptions(line: CommandLine): Options {
  const read = (name: string): unknown => {
    if (name === 'two-digit-year-max') return line.wholeNumber(name);
    return OPTION_FLAGS[name]?.value ? line.text(name) : true;
  };
  const given = Object.keys(OPTION_FLAGS).filter((name) => line.has(name));
  return Object.fromEntries(given.map((name) => [name.replaceAll('-', '_'), read(name)]));
}

/** SQL names options, which are flags here. */
export function pointToFlags(text: string): string[] {
  const flags = Object.keys(OPTION_FLAGS).filter(
    (name) => name.includes('-') && text.includes(name.replaceAll('-', '_')),
  );
  return flags.map((name) => `To set ${name.replaceAll('-', '_')}, pass --${name}.`);
}
