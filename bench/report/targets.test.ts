import { expect, test } from 'vitest';
import { judgeTargets } from './targets.ts';

const took = (p50) => p50 && { afterWrite: { p50 } };
const scenario = (name, small, large, directus) => ({
  name,
  vitrine: [took(small), took(large)],
  directus: took(directus),
});
const verdict = (results, work) => judgeTargets(results).find((each) => each.work === work);

test('a target for every scenario is judged by the worst', () => {
  const pages = [scenario('Plain', 10, 10, 20), scenario('Topic', 10, 20, 25)];
  expect(verdict({ pages }, 'A page or a detail: speed against Directus')).toMatchObject({
    measured: '1.25× at worst (Topic); met in 2 of 2',
    result: 'Met',
  });
  expect(verdict({ pages }, 'A page or a detail: growth in time')).toMatchObject({
    measured: '2× at worst (Topic); met in 1 of 2',
    result: 'Missed',
  });
});

test('a scenario that Vitrine failed to answer is a miss', () => {
  const views = [scenario('Plain', 1, 1, 100), scenario('Word', 1, undefined, 100)];
  expect(verdict({ views }, 'A whole view: speed against Directus').result).toBe('Missed');
});

test('nothing is met without a measurement', () => {
  expect(new Set(judgeTargets({}).map(({ result }) => result))).toEqual(new Set(['Not measured']));
});
