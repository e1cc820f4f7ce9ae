import { defineConfig } from 'vitest/config';

// These need programs beside Node, so they run only with --mode system.
const SYSTEM_TESTS = ['test/system/**/*.test.ts', 'test/releases/**/*.test.ts'];

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'system' ? SYSTEM_TESTS : ['test/**/*.test.ts'],
    exclude: ['**/node_modules/**', ...(mode === 'system' ? [] : SYSTEM_TESTS)],
    globalSetup: 'test/support/global-setup.ts',
    testTimeout: mode === 'system' ? 600_000 : 120_000,
    hookTimeout: mode === 'system' ? 600_000 : 120_000,
    // The tests mostly wait for the server, so every core gets a worker.
    maxWorkers: '100%',
  },
}));
