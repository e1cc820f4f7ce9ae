// One client for each kind of failure. test/system/clients/ tries them all.
import { describe } from 'vitest';
import { useDatabase } from '../support/database.js';
import { CLIENTS } from './clients.js';
import { testAborting, testLostConnections, testQueryTimeout } from './failure-suites.js';

const database = useDatabase();

describe('pg Pool', () => {
  testQueryTimeout(database, CLIENTS['pg Pool']!);
  testAborting(database, CLIENTS['pg Pool']!);
});

describe('ts-postgres', () => testLostConnections(database, CLIENTS['ts-postgres']!));
