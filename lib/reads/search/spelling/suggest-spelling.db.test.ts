import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { filterSchema } from '#lib/reads/filters/item-filter.ts';
import { restoreItem, trashItem } from '#lib/writes/trash/trash-item.ts';
import { list, listNames, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { suggestSpelling } from './suggest-spelling.ts';

const context = await testStorage();
const stamps = await seed(context, [
  { name: 'Eddystone Lighthouse', country: 'England', reference: '1840' },
  { name: 'Penny Black', country: 'England', description: 'Engraved by Heath.' },
  { name: 'Corner block', summary: 'Boat', topics: ['Harbours'] },
  { name: 'Boat', country: 'England' },
  { name: 'Goat', country: 'France' },
  { name: 'Cérès', country: 'France' },
  { name: 'Φάρος' },
  { name: 'Почтовая марка' },
  { name: '記念切手 Fuji' },
]);
await seed(context, [{ name: 'Zeppelin' }, { name: 'Eddy' }]);

async function suggest(q, filters = '', slug = stamps, signal = undefined) {
  const filter = parseQuery(filterSchema, `${new URLSearchParams({ q })}&${filters}`);
  return (await suggestSpelling(context.em, slug, filter, signal)).suggestion;
}

it.each([
  ['a letter left out', 'lighthose', 'lighthouse'],
  ['a letter too many', 'lightthouse', 'lighthouse'],
  ['a wrong first letter', 'nighthouse', 'lighthouse'],
  ['two letters swapped', 'lihgthouse', 'lighthouse'],
  ['two mistakes', 'lihgthose', 'lighthouse'],
  ['an unfinished word', 'ligthho', 'lighthouse'],
  ['a description', 'engravd', 'engraved'],
  ['a topic', 'harbors', 'harbours'],
  ['the commoner of two', 'moat', 'boat'],
  ['the accents of the item', 'cerez', 'cérès'],
  ['its capitals, if any were typed', 'Cerez', 'Cérès'],
  ['Greek', 'φαρως', 'φάρος'],
  ['Cyrillic', 'почтавая', 'почтовая'],
  ['one word of several, and the rest as typed', 'EDDY, lighthose 1840!', 'EDDY, lighthouse 1840!'],
  ['several words', 'edystone lighthose englnd', 'eddystone lighthouse england'],
  ['the rarer word, if only it goes with the next', 'moat frnce', 'goat france'],
  ['a real word in the wrong company', 'penny block', 'penny black'],
  ['a word beside Japanese', '記念切手 fuij', '記念切手 fuji'],
])('corrects %s', async (_, typed, meant) => {
  expect(await suggest(typed)).toBe(meant);
});

it.each([
  ['a search that finds something', 'boat'],
  ['no search', ' ?! '],
  ['a word like no other', 'submarine'],
  ['two mistakes in a short word', 'bxxt'],
  ['a number', '1841'],
  ['words that no one item has', 'lighthose goat'],
  ['a word of another collection', 'zepelin'],
  ['a word of another collection that starts one of this', 'eddx'],
])('suggests nothing for %s', async (_, typed) => {
  expect(await suggest(typed)).toBeNull();
});

it('keeps to the other filters', async () => {
  expect(await suggest('moat', 'country=France')).toBe('goat');
  expect(await suggest('lighthose', 'country=France')).toBeNull();
});

it('forgets a word while its item is in the trash', async () => {
  const slug = await seed(context, [{ name: 'Windmill' }]);
  const [{ id }] = (await list(context.em, slug, '', ['id'])).items;
  await trashItem(context, id);
  expect(await suggest('windmlil', '', slug)).toBeNull();
  await restoreItem(context, id);
  expect(await suggest('windmlil', '', slug)).toBe('windmill');
});

it('finds a rare word behind thousands of other items', async () => {
  const others = Array.from({ length: 2_100 }, () => ({ name: 'Aqua fortis' }));
  const slug = await seed(context, [...others, { name: 'Aquamarine' }]);
  for (const typed of ['equamarine', 'aquamorina', 'auqamarin']) {
    expect(await suggest(typed, '', slug)).toBe('aquamarine');
  }
});

it('suggests a search that finds something, wherever two words are mistyped', async () => {
  const mistyped = (word) =>
    fc
      .tuple(fc.nat(word.length - 1), fc.constantFrom('', 'x', 'q'))
      .map(([at, letter]) => word.slice(0, at) + letter + word.slice(at + 1));
  await fc.assert(
    fc.asyncProperty(mistyped('eddystone'), mistyped('lighthouse'), async (first, second) => {
      const typed = `${first} ${second}`;
      const q = (await suggest(typed)) ?? typed;
      const found = await listNames(context.em, stamps, `${new URLSearchParams({ q })}`);
      expect(found).toEqual(['Eddystone Lighthouse']);
    }),
    { numRuns: 20 },
  );
});

it('stops when the browser has moved on', async () => {
  await expect(suggest('lighthose', '', stamps, AbortSignal.abort())).rejects.toThrow(/abort/);
});
