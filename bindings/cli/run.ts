import { createRequire } from 'node:module';
import { toSieveError } from '../error.js';
import type { Command } from './command.js';
import { CommandLine, UsageError, type FlagTable } from './flags.js';
import { pointToFlags } from './import-report.js';
import { importCommand } from './import.js';
import { install, uninstall } from './install.js';
import { query } from './query.js';
import { printLines, type Terminal } from './terminal.js';

const COMMANDS: Map<string, Command> = new Map(Object.entries({ install, uninstall, query, import: importCommand }));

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

async function dispatch(args: string[], terminal: Terminal): Promise<void> {
  const [name = '', ...rest] = args;
  const command = COMMANDS.get(name === 'help' ? (rest[0] ?? '') : name);
  if (name === 'help' || args.includes('--help') || args.includes('-h')) {
    const commandName = args.find((word) => COMMANDS.has(word));
    printLines(terminal.stdout, command && commandName ? describeCommand(commandName, command) : describeProgram());
  } else if (name === '--version') {
    const { version } = createRequire(import.meta.url)('pg-sieve/package.json') as { version: string };
    printLines(terminal.stdout, [version]);
  } else if (command) {
    const line = new CommandLine(rest, Object.assign({}, ...Object.values(command.flags)) as FlagTable);
    const extra = line.operands[command.operand ? 1 : 0];
    if (extra !== undefined) throw new UsageError(`Unexpected "${extra}". Put quotes around a value with spaces.`);
    if (command.operand && line.operands.length === 0) {
      throw new UsageError(`${name} needs a ${command.operand.replace('|', ' or ')}.`);
    }
    await command.run(line, terminal);
  } else {
    const fault = name && !name.startsWith('-') ? `Unknown command "${name}".` : 'A command comes first.';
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
    const helpCommand = ['pg-sieve', ...args.slice(0, 1).filter((name) => COMMANDS.has(name)), '--help'].join(' ');
    printLines(terminal.stderr, [
      ...`pg-sieve: ${message}${facts && ` (${facts})`}`.split('\n'),
      ...(error instanceof UsageError ? [`See: ${helpCommand}`] : pointToFlags(message)),
    ]);
    return error instanceof UsageError ? 2 : 1;
  }
}
