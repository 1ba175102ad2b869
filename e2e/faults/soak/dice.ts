import { seededChance } from '#lib/sample/drawing/chance.ts';

/** Random choices that depend on the names alone, so that a seed gives the same ones again. */
export function diceFor(...names) {
  const chance = seededChance(names.join());
  const fraction = () => chance(0, 1);
  const below = (limit) => Math.floor(fraction() * limit);
  const pick = (choices) => choices[below(choices.length)];
  /** One of the keys, each as often as its value says. */
  const weighted = (weights) =>
    pick(Object.entries(weights).flatMap(([key, weight]) => Array(weight).fill(key)));
  return { fraction, below, pick, weighted };
}
