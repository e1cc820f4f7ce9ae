import { createRequire } from 'node:module';
import { toSieveError } from '../error.js';
import type { Command } from './command.js';
import { exportCommand } from './export.js';
import { CommandLine, UsageError, type FlagTable } from './flags.js';
import { importCommand } from './import.js';
import { install, uninstall } from './install.js';
import { pointToFlags } from './option-flags.js';
import { query } from './query.js';
import { serveCommand } from './serve.js';
import { printLines, type Terminal } from './terminal.js';
import { typesCommand } from './types/command.js';

const COMMANDS: Map<string, Command> = new Map(
  Object.entries({
    install,
    uninstall,
    query,
    import: importCommand,
    export: exportCommand,
    serve: serveCommand,
    types: typesCommand,
  }),
);

function describeEntry(name: string, help: string): string {
  return `  ${name.padEnd(28)}${help}`;
}

function describeProgram(): string[] {
  return [
    'Usage: pg-sieve COMMAND [flags]',
    '',
    ...[...COMMANDS].map(([name, { operand = '', summary }]) => describeEntry(`${name} ${operand}`, summary)),
    '',
    'It connects by --database-url, DATABASE_URL or the PG* variables.',
    'For the flags of a command: pg-sieve COMMAND --help. For the version: pg-sieve --version.',
  ];
}

function describeCommand(name: string, { operand, summary, flags, example }: Command): string[] {
  return [
    `Usage: pg-sieve ${name}${operand ? ` ${operand}` : ''} [flags]`,
    '',
    `${summary}.`,
    ...Object.entries(flags).flatMap(([heading, table]) => [
      '',
      `${heading}:`,
      ...Object.entries(table).map(([flag, { value = '', help }]) => describeEntry(`--${flag} ${value}`, help)),
    ]),
    ...(example ? ['', 'Example:', `  ${example}`] : []),
  ];
}

function flagsOf(...commands: Command[]): FlagTable {
  return Object.assign({}, ...commands.flatMap(({ flags }) => Object.values(flags))) as FlagTable;
}

/** Flags may stand before the command too. */
function splitCommand(args: string[]): [name: string, rest: string[]] {
  const flags = flagsOf(...COMMANDS.values());
  let place = 0;
  while (args[place]?.startsWith('-')) place += flags[args[place]?.slice(2) ?? '']?.value ? 2 : 1;
  return [args[place] ?? '', args.toSpliced(place, 1)];
}

async function dispatch(args: string[], terminal: Terminal): Promise<void> {
  const [name, rest] = splitCommand(args);
  const commandName = name === 'help' ? (rest[0] ?? '') : name;
  const command = COMMANDS.get(commandName);
  if (name === 'help' || args.includes('--help') || args.includes('-h')) {
    printLines(terminal.stdout, command ? describeCommand(commandName, command) : describeProgram());
  } else if (['--version', '-v', '-V'].includes(args[0] ?? '')) {
    const { version } = createRequire(import.meta.url)('pg-sieve/package.json') as { version: string };
    printLines(terminal.stdout, [version]);
  } else if (command) {
    const line = new CommandLine(rest, flagsOf(command));
    const extra = command.takesAnyNumber ? undefined : line.operands[command.operand ? 1 : 0];
    if (extra !== undefined) throw new UsageError(`Unexpected "${extra}". Put quotes around a value with spaces.`);
    if (command.operand && !command.takesAnyNumber && line.operands.length === 0) {
      throw new UsageError(`${name} needs a ${command.operand.replace('|', ' or ')}.`);
    }
    await command.run(line, terminal);
  } else {
    const fault = name ? `Unknown command "${name}".` : 'Give a command.';
    throw new UsageError(`${fault} The commands are ${[...COMMANDS.keys()].join(', ')}.`);
  }
}

/** Runs the command line and gives its exit code: 1 after a failure, 2 after a mistake in the arguments. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  try {
    await dispatch(args, terminal);
    return 0;
  } catch (error) {
    const { message, path, code, sqlstate } = toSieveError(error);
    const facts = [code, path && `at ${path}`, sqlstate && `SQLSTATE ${sqlstate}`].filter(Boolean).join(', ');
    const [name] = splitCommand(args);
    const helpCommand = COMMANDS.has(name) ? `pg-sieve ${name} --help` : 'pg-sieve --help';
    printLines(terminal.stderr, [
      ...`pg-sieve: ${message}${facts && ` (${facts})`}`.split('\n'),
      ...(error instanceof UsageError ? [`For usage: ${helpCommand}`] : pointToFlags(message)),
    ]);
    return error instanceof UsageError ? 2 : 1;
  }
}
