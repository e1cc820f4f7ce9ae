import { describe } from 'vitest';
import { useDatabase } from '../support/database.js';
import { CLIENTS } from './clients.js';
import { testClient } from './suite.js';

describe.each(Object.entries(CLIENTS))('%s', (_, open) => {
  const database = useDatabase();
  testClient(() => open(database.url));
});
