import { defineConfig } from 'vitest/config';
import { fuzzTimeout } from './test/support/fuzz.ts';

export default defineConfig({
  test: { include: ['test/**/*.test.ts'], testTimeout: fuzzTimeout(60_000) },
});
