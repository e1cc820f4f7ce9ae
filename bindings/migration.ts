// For an app's node-pg-migrate history: export { up, down } from 'pg-sieve/migration';
import { installScript } from './generated/sql.js';

/** Installs or upgrades pg-sieve, inside the migration's transaction. */
export function up(pgm: { sql(statement: string): void }): void {
  pgm.sql(installScript);
}

/** Migrations only go forward. */
export const down = false;
