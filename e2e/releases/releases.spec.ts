import { expect, test as base } from '../support/own-vitrine.ts';
import { askEverything, startCheckout } from './ask.ts';
import { CORRECTIONS } from './corrections.ts';
import { differences } from './differences.ts';
import { recordedAnswers } from './recordings.ts';

const test = base.extend({
  async vitrine({ folder }, use) {
    await using vitrine = await startCheckout(process.cwd(), folder);
    await use(vitrine);
  },
});

test('every command, route and page still answers as each release did @slow', async ({
  vitrine,
}) => {
  // It starts some seventy commands, which takes minutes on a busy machine.
  test.setTimeout(600_000);
  const recorded = recordedAnswers();
  expect(recorded).not.toEqual([]);
  const present = await askEverything(vitrine);

  const unused = new Set(CORRECTIONS);
  function corrected({ commit, probe, answer }) {
    let text = JSON.stringify(answer);
    for (const correction of CORRECTIONS) {
      const { releases, probes, was, is } = correction;
      if (!releases.includes(commit) || !probes.test(probe)) continue;
      const before = text;
      text = text.replaceAll(was, is);
      if (text !== before) unused.delete(correction);
    }
    return JSON.parse(text);
  }

  const breaks = recorded.flatMap((entry) => {
    const { commit, topic, probe } = entry;
    const found = differences(corrected(entry), present[topic]?.[probe], /fields[= ]/.test(probe));
    return found.slice(0, 3).map((difference) => `${commit}/${topic}: ${probe}: ${difference}`);
  });
  expect.soft(breaks).toEqual([]);
  expect([...unused], 'corrections that match no recorded answer').toEqual([]);
});

test('an answer may gain keys, flags, columns and choices', () => {
  for (const [recorded, present] of [
    [{ body: { items: [{ id: 1 }] } }, { body: { items: [{ id: 1, colour: null }], more: 1 } }],
    [{ flags: ['--a', '--b'] }, { flags: ['--b', '--c', '--a'] }],
    [{ columns: ['a', 'b'] }, { columns: ['a', 'c', 'b'] }],
    ['It must be one of a or b, not "x".', 'It must be one of b, c or a, not "x".'],
  ]) {
    expect(differences(recorded, present)).toEqual([]);
  }
});

test('an answer may not lose or change anything, or gain data', () => {
  for (const [recorded, present, isExact] of [
    [{ status: 200 }, undefined],
    [{ year: null }, {}],
    [{ amount: '1.50' }, { amount: 1.5 }],
    [{ items: [1, 2] }, { items: [2, 1] }],
    [{ items: [1] }, { items: [1, 2] }],
    [{ flags: ['--a', '--b'] }, { flags: ['--a'] }],
    [{ columns: ['a', 'b'] }, { columns: ['b', 'a'] }],
    [{ body: { custom: {} } }, { body: { custom: { grade: 'F' } } }],
    [{ body: { name: 'A' } }, { body: { name: 'A', id: 1 } }, true],
    ['It must be one of a, b or c, not "x".', 'It must be one of a or b, not "x".'],
    ['It must be one of a or b, not "x".', 'It should be one of a or b, not "x".'],
  ]) {
    expect(differences(recorded, present, isExact), JSON.stringify(present)).not.toEqual([]);
  }
});
