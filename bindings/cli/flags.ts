import { parseArgs } from 'node:util';

/** A mistake in the command line itself. */
export class UsageError extends Error {}

export interface Flag {
  /** What the help calls its value. A flag without one is a switch. */
  value?: string;
  help: string;
  repeats?: boolean;
}

export type FlagTable = Record<string, Flag>;

/** Splits at the commas that are not in "quotes". */
export function splitList(text: string): string[] {
  return text.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((item) => item.trim());
}

export function readName(text: string): string {
  return /^"(.+)"$/s.exec(text)?.[1]?.replaceAll('""', '"') ?? text;
}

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
      if (flag.value && (value === undefined || (!inlineValue && /^--[a-z]/i.test(value)))) {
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

  /** Columns, from repeats and commas. */
  names(name: string): string[] | undefined {
    return this.has(name) ? this.all(name).flatMap(splitList).map(readName) : undefined;
  }

  wholeNumber(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (!/^\d{1,15}$/.test(text)) throw new UsageError(`--${name} takes a whole number, not "${text}".`);
    return Number(text);
  }
}

function suggestFlag(typed: string, flags: FlagTable): string {
  const sharing = (letters: number): string[] =>
    Object.keys(flags).filter((name) => name.startsWith(typed.slice(0, letters)));
  const near = typed.length < 2 ? [] : sharing(sharing(4).length > 0 ? 4 : 3);
  return near.length > 0 ? ` Did you mean ${near.map((name) => `--${name}`).join(' or ')}?` : '';
}
