/** How long the property tests run. They are seeded and quick unless the environment asks for more. */
import fc from 'fast-check';

const seed = Number(process.env.EMEND_SEED ?? 1987);
const factor = Number(process.env.EMEND_FUZZ ?? 1);
const minutes = Number(process.env.EMEND_FUZZ_MINUTES ?? 0);

/** A run by the clock says how far it came, which depends on the machine. */
const printRuns: fc.UniversalPlugin = () => ({
  onAllRunsComplete: ({ numRuns }) => console.log(`${numRuns} runs with seed ${seed}`),
});

/** The settings of a property that an ordinary test run tries `count` times. */
export function fuzzSettings(count: number) {
  if (!minutes) return { seed, numRuns: count * factor };
  const plugins = [fc.interruptAfterTimeLimit(minutes * 60_000), printRuns];
  return { seed, numRuns: Number.MAX_SAFE_INTEGER, plugins };
}

/** A test's time-out. A long run has none, as a test may hold any number of properties. */
export const fuzzTimeout = (milliseconds: number) => (minutes || factor > 1 ? 0 : milliseconds);
