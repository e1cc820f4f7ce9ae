import { createSieve } from '../../sieve.js';
import type { Command } from '../command.js';
import { CONNECTION_FLAGS, withDatabase } from '../database.js';
import { findTable } from '../table-name.js';
import { printLines } from '../terminal.js';
import { readShapes, type TableShape } from './shapes.js';
import { writeTypes } from './write-types.js';

export const typesCommand: Command = {
  summary: "Print the TypeScript types of the tables' rows",
  operand: '[TABLE…]',
  takesAnyNumber: true,
  flags: { Flags: CONNECTION_FLAGS },
  example: 'pg-sieve types orders customers > tables.ts',
  async run(line, terminal) {
    await withDatabase(line, terminal, async (client) => {
      const db = createSieve(client);
      const listed = line.operands.length > 0 ? [] : await db.listTables();
      const tables: Map<string, TableShape> = new Map();
      // A partition's rows are those of its table.
      for (const given of [...line.operands, ...listed.filter(({ kind }) => kind !== 'partition')]) {
        const table = await db.describeTable(typeof given === 'string' ? await findTable(client, given) : given);
        tables.set(JSON.stringify([table.schema, table.name]), { table, shapes: await readShapes(client, table) });
      }
      if (tables.size === 0) throw new Error('The database has no table that this role may read.');
      printLines(terminal.stdout, writeTypes([...tables.values()]));
    });
  },
};
