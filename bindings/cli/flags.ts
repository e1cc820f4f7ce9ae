import { parseArgs } from 'node:util';
import type { Options } from '../options.js';

/** A mistake in the command line itself. */
export class UsageError extends Error {}

export interface Flag {
  /** What the help calls its value. A flag without one is a switch. */
  value?: string;
  help: string;
  repeats?: boolean;
}

export type FlagTable = Record<string, Flag>;

export const CONNECTION_FLAGS: FlagTable = {
  'database-url': { value: 'URL', help: 'the database; else DATABASE_URL or the PG* variables' },
};

/** Each sets the SQL option of the same name. */
export const OPTION_FLAGS: FlagTable = {
  'date-order': { value: 'ORDER', help: 'dmy, mdy or ymd' },
  'two-digit-year-max': { value: 'YEAR', help: 'the latest year that two digits can mean (2069)' },
  'decimal-separator': { value: 'CHAR', help: 'as the comma in 7,5' },
  'group-separator': { value: 'CHAR', help: 'as the comma in 1,234' },
  currency: { value: 'SIGN', help: 'such as $ or EUR' },
  'time-zone': { value: 'ZONE', help: 'such as Europe/Paris or +05:30' },
  'week-start': { value: 'DAY', help: 'monday (default) to sunday' },
  now: { value: 'MOMENT', help: 'what relative input counts from, in ISO 8601' },
  'allow-loss': { help: 'round or cut where a value would be refused' },
  format: { value: 'FORM', help: 'dates and times in results: canonical (default) or iso' },
};

/** The words after a command's name. */
export class CommandLine {
  readonly operands: string[] = [];
  private readonly values: Map<string, string[]> = new Map();

  constructor(args: string[], flags: FlagTable) {
    const options = Object.fromEntries(
      Object.entries(flags).map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' } as const]),
    );
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === 'positional') this.operands.push(token.value);
      if (token.kind !== 'option') continue;
      const { name, rawName, value, inlineValue } = token;
      const flag = Object.hasOwn(flags, name) ? flags[name] : undefined;
      if (!flag) throw new UsageError(`Unknown flag ${rawName}.${suggestFlag(name, flags)}`);
      if (flag.value && (value === undefined || (!inlineValue && value.startsWith('--')))) {
        throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.value}`);
      }
      if (!flag.value && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
      if (this.has(name) && !flag.repeats) throw new UsageError(`${rawName} is given twice.`);
      this.values.set(name, [...this.all(name), value ?? '']);
    }
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  all(name: string): string[] {
    return this.values.get(name) ?? [];
  }

  text(name: string): string | undefined {
    return this.all(name)[0];
  }

  wholeNumber(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (!/^\d{1,15}$/.test(text)) throw new UsageError(`--${name} takes a whole number, not "${text}".`);
    return Number(text);
  }

  /** The database checks their values. */
  options(): Options {
    const read = (name: string): unknown => {
      if (name === 'two-digit-year-max') return this.wholeNumber(name);
      return OPTION_FLAGS[name]?.value ? this.text(name) : true;
    };
    const given = Object.keys(OPTION_FLAGS).filter((name) => this.has(name));
    return Object.fromEntries(given.map((name) => [name.replaceAll('-', '_'), read(name)]));
  }
}

function suggestFlag(typed: string, flags: FlagTable): string {
  const near = Object.keys(flags).filter((name) => typed.length > 1 && name.startsWith(typed.slice(0, 3)));
  return near.length > 0 ? ` Did you mean ${near.map((name) => `--${name}`).join(' or ')}?` : '';
}
