/** Gives a number from 0 up to, but not including, 1. */
export type Random = () => number;

/** A xorshift generator, which is quick enough for 100 million draws. */
export function seededRandom(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Both bounds included. */
export function between(random: Random, low: number, high: number): number {
  return low + Math.floor(random() * (high - low + 1));
}

/** Going round the list, so that any index has a value. */
export function nth<Value>(values: readonly Value[], index: number): Value {
  const value = values[index % values.length];
  if (value === undefined) throw new Error('There is no value to choose from.');
  return value;
}

export function oneOf<Value>(random: Random, values: readonly Value[]): Value {
  return nth(values, between(random, 0, values.length - 1));
}

/** Half the draws are below the median, and the others trail off far above it. */
export function logNormal(random: Random, median: number, spread: number): number {
  const normal = Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  return median * Math.exp(spread * normal);
}

/** Zipf's law: the value at rank n is drawn 1/n as often as the first. */
export function zipf<Value>(random: Random, values: readonly Value[]): () => Value {
  let total = 0;
  const bounds = values.map((_, rank) => (total += 1 / (rank + 1)));
  return () => {
    const draw = random() * total;
    let [low, high] = [0, bounds.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (nth(bounds, middle) > draw) high = middle;
      else low = middle + 1;
    }
    return nth(values, low);
  };
}
