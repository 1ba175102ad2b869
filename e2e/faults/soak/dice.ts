import { hash } from 'node:crypto';

/** Random choices that depend on the names alone, so that a seed gives the same ones again. */
export function diceFor(...names) {
  let draws = 0;
  const fraction = () =>
    hash('sha256', `${names.join()}:${++draws}`, 'buffer').readUInt32BE() / 2 ** 32;
  const below = (limit) => Math.floor(fraction() * limit);
  const pick = (choices) => choices[below(choices.length)];
  /** One of the keys, each as often as its value says. */
  const weighted = (weights) =>
    pick(Object.entries(weights).flatMap(([key, weight]) => Array(weight).fill(key)));
  return { fraction, below, pick, weighted };
}
