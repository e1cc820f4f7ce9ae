import { defineConfig } from 'vitest/config';

// test/system/ needs programs beside Node, so it runs only with --mode system.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'system' ? 'test/system/**/*.test.ts' : 'test/**/*.test.ts'],
    exclude: ['**/node_modules/**', ...(mode === 'system' ? [] : ['test/system/**'])],
    globalSetup: 'test/support/global-setup.ts',
    testTimeout: mode === 'system' ? 600_000 : 120_000,
    hookTimeout: mode === 'system' ? 600_000 : 120_000,
    // The tests mostly wait for the server, so every core gets a worker.
    maxWorkers: '100%',
  },
}));
