import { seeded } from '../../cast/support.js';

export const SEED = Number(process.env.FUZZ_SEED || 1);

/** FUZZ_SIZE=50 draws fifty times as many samples. */
export const samples = (count: number) => Math.ceil(count * Number(process.env.FUZZ_SIZE || 1));

/** Tests with different `stream`s draw different samples from one seed. */
export function createRandom(stream: number) {
  const { below, pick, digits } = seeded(((SEED * 7919 + stream * 104729) % 2147483646) + 1);
  return {
    below,
    pick,
    digits,
    chance: (percent: number) => below(100) < percent,
    /** Calls one of the makers. */
    oneOf: <T>(...makers: (() => T)[]) => pick(makers)(),
    several: <T>(fewest: number, most: number, make: () => T) =>
      Array.from({ length: fewest + below(most - fewest + 1) }, make),
  };
}

export type Random = ReturnType<typeof createRandom>;
