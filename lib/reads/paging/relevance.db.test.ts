import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { list, listNames, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';

const context = await testStorage();
const { em } = context;

const ARTIST = [{ key: 'artist', label: 'Artist', type: 'text', choices: [] }];
const turner = { artist: 'J. M. W. Turner' };
const slug = await seed(
  context,
  [
    { name: 'A Clearing', summary: 'With foresters' },
    { name: 'A Forester' },
    { name: 'A Glade', topics: ['forest'] },
    { name: 'Deep Forest Hermit', year: 2019 },
    { name: 'Black Forest', year: 1990 },
    { name: 'Forest' },
    { name: 'Plot', reference: 'FOREST' },
    { name: 'A Seated Girl', custom: turner },
    { name: 'A Seated Sailor', topics: ['sea'], custom: turner },
    { name: 'Rough Sea', custom: turner },
    { name: 'Calm Sea' },
  ],
  ARTIST,
);

it('puts the exact name or reference first, then whole words, then beginnings of words', async () => {
  expect(await listNames(em, slug, 'q=forest&sort=relevance')).toEqual([
    ...['Forest', 'Plot'],
    ...['Black Forest', 'Deep Forest Hermit'],
    'A Glade',
    ...['A Forester', 'A Clearing'],
  ]);
});

it('judges each word of the search by itself', async () => {
  expect(await listNames(em, slug, 'q=turner sea&sort=relevance')).toEqual([
    'Rough Sea',
    'A Seated Sailor',
    'A Seated Girl',
  ]);
});

it('leaves ties to the next sort, and keeps to the other filters', async () => {
  expect(await listNames(em, slug, 'q=forest&has=year&sort=relevance,-year')).toEqual([
    'Deep Forest Hermit',
    'Black Forest',
  ]);
});

it('goes by name without a search, and unless it is asked for', async () => {
  const byName = await listNames(em, slug);
  expect(await listNames(em, slug, 'sort=relevance')).toEqual(byName);
  expect(await listNames(em, slug, 'q=!&sort=-relevance')).toEqual(byName);
  expect((await listNames(em, slug, 'q=forest'))[0]).toBe('A Clearing');
});

describe('paging', async () => {
  const text = fc.array(fc.constantFrom('sea', 'seal', 'red', 'reed'), {
    minLength: 1,
    maxLength: 2,
  });
  const item = fc.record({
    name: text.map((words) => words.join(' ')),
    topics: text.map((words) => [...new Set(words)]),
    year: fc.constantFrom(null, 1840, 1900),
  });
  const many = await seed(context, await fc.sample(item, { numRuns: 60 }));

  it.each(['relevance', '-relevance', 'relevance,-year', '-year,relevance', 'relevance,summary'])(
    'by %s neither skips nor repeats',
    async (sort) => {
      const query = `q=sea re&sort=${sort}`;
      const walked = [];
      for (let cursor = ''; cursor !== null;) {
        const page = await list(em, many, `${query}&limit=3${cursor}`, ['id']);
        walked.push(...page.items);
        cursor = page.nextCursor && `&cursor=${page.nextCursor}`;
      }
      expect(walked).toEqual((await list(em, many, `${query}&limit=99`, ['id'])).items);
      const found = (await list(em, many, 'q=sea re&sort=id&limit=99', ['id'])).items;
      expect(walked.toSorted((first, second) => first.id - second.id)).toEqual(found);
      expect(found.length).toBeGreaterThan(9);
    },
  );
});
