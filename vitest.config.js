import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

// These are slow or need programs beside Node, so each set runs only with its --mode.
const TESTS_BY_MODE = {
  install: ['test/install/**/*.test.ts'],
  system: ['test/system/**/*.test.ts', 'test/releases/**/*.test.ts'],
  chromium: ['test/explorer/browser/**/*.test.ts'],
};

// In a fresh clone vitest starts small files last, and this small one runs a third of all the work.
class PgTapFirst extends BaseSequencer {
  async sort(files) {
    const isPgTap = (file) => Number(file.moduleId.endsWith('/pgtap.test.ts'));
    return (await super.sort(files)).sort((a, b) => isPgTap(b) - isPgTap(a));
  }
}

export default defineConfig(({ mode }) => {
  const only = TESTS_BY_MODE[mode];
  return {
    test: {
      include: only ?? ['test/**/*.test.ts'],
      exclude: ['**/node_modules/**', ...(only ? [] : Object.values(TESTS_BY_MODE).flat())],
      sequence: { sequencer: PgTapFirst },
      globalSetup: 'test/support/global-setup.ts',
      testTimeout: only ? 600_000 : 120_000,
      hookTimeout: only ? 600_000 : 120_000,
      expect: { poll: { timeout: 60_000 } },
      // The tests mostly wait for the server, so every core gets a worker.
      maxWorkers: '100%',
    },
  };
});
