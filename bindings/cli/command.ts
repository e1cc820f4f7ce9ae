import type { CommandLine, FlagTable } from './flags.js';
import type { Terminal } from './terminal.js';

export interface Command {
  summary: string;
  /** What the help calls the one word that the command needs, if it needs one. */
  operand?: string;
  /** It takes any number of such words, or none. */
  takesAnyNumber?: boolean;
  /** Under their headings in the help. */
  flags: Record<string, FlagTable>;
  example?: string;
  run: (line: CommandLine, terminal: Terminal) => Promise<void>;
}
