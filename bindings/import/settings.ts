import { invalidArgument } from '../error.js';
import { excerpt } from './faults.js';
import type { ImportSettings } from './types.js';

interface Rule {
  is: string;
  test: (value: unknown) => boolean;
}

function text(pattern: RegExp, is: string): Rule {
  return { is, test: (value) => typeof value === 'string' && pattern.test(value) };
}

const SWITCH: Rule = { is: 'true or false', test: (value) => typeof value === 'boolean' };
const CALLBACK: Rule = { is: 'a function', test: (value) => typeof value === 'function' };
const CHARACTER = text(/^([^\w\s\ud800-\udfff]|none)$/, 'one sign, or none');

/** What each setting must be. One without a rule is checked where it is used. */
const RULES: Record<keyof ImportSettings, Rule | undefined> = {
  table: undefined,
  append: SWITCH,
  key: {
    is: 'a list of one or more columns',
    test: (value) => Array.isArray(value) && value.length > 0 && value.every((name) => typeof name === 'string'),
  },
  dryRun: undefined,
  encoding: undefined,
  delimiter: text(/^[^"\r\n]+$/, 'a character such as ; or a tab'),
  headerRow: {
    is: 'a line number from 1, or 0 for none',
    test: (value) => Number.isSafeInteger(value) && Number(value) >= 0,
  },
  quote: CHARACTER,
  escape: CHARACTER,
  comment: text(/^[^\r\n]+$/, 'what a comment line starts with, such as #'),
  rowNames: SWITCH,
  skipLines: text(/^\d+(-\d*)?(, *\d+(-\d*)?)*$/, 'line numbers such as 2,7-9,57-'),
  padRows: SWITCH,
  keepEmptyRows: SWITCH,
  raw: SWITCH,
  types: undefined,
  onReject: CALLBACK,
  onProgress: undefined,
};

export function checkSettings(settings: ImportSettings | undefined): void {
  if (typeof settings !== 'object' || (settings.table === undefined && (!settings.dryRun || settings.append))) {
    throw invalidArgument('An import needs the name of the table, as in { table: "orders" }.');
  }
  for (const [key, value] of Object.entries(settings) as [keyof ImportSettings, unknown][]) {
    if (!Object.hasOwn(RULES, key)) {
      const advice = `They are ${Object.keys(RULES).join(', ')}. Options such as date_order go in the next argument.`;
      throw invalidArgument(`Unknown key ${excerpt(key)} in the settings of an import. ${advice}`);
    }
    const rule = RULES[key];
    if (rule && value !== undefined && !rule.test(value)) {
      throw invalidArgument(`The setting ${key} must be ${rule.is}, and cannot be ${JSON.stringify(value)}.`);
    }
  }
  const { delimiter, quote, escape, append, types = {} } = settings;
  if (delimiter !== undefined && (delimiter === quote || delimiter === escape)) {
    throw invalidArgument(`The delimiter ${excerpt(delimiter)} cannot be the quote or the escape as well.`);
  }
  if (append && Object.keys(types).length > 0) {
    throw invalidArgument("Appended rows take the types of the table's columns. Leave out the given types (--type).");
  }
}

/** Whether the setting `skipLines` names the line. */
export function isSkipped(line: number, skipLines: string | undefined): boolean {
  if (skipLines === undefined) return false;
  return skipLines.split(',').some((range) => {
    const [first = '', last = first] = range.split('-');
    return line >= Number(first) && (last === '' || line <= Number(last));
  });
}
