import { createHash } from 'node:crypto';

/** Gives a number between the two bounds. */
export type Chance = (low: number, high: number) => number;

/** The same seed gives the same run, so a picture loaded twice is stored once. */
export function seededChance(seed: string): Chance {
  let draws = 0;
  return (low, high) => {
    draws += 1;
    const digest = createHash('sha256').update(`${seed}:${draws}`).digest();
    return low + (high - low) * (digest.readUInt32BE() / 2 ** 32);
  };
}
