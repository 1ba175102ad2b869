import { describe, expect, it } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { countFacets } from '#lib/reads/facets/count-facets.ts';
import { facetSchema } from '#lib/reads/facets/facet-query.ts';
import { corpusPath, importCorpus } from '#testing/corpus.ts';
import { list } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';

const context = await testStorage();

const count = (slug, query) => countFacets(context.em, slug, parseQuery(facetSchema, query));

describe('the Tate collection', async () => {
  await importCorpus(context, 'tate', 'tate/artworks.csv');

  it.each([
    ['', 69_202],
    ['country=France', 799],
    ['country=France&year=1900..1950', 341],
    ['missing=country', 3_123],
    ['missing=year', 5_397],
    ['year=1819', 3_150],
    ['topic=sea&topic=boat, sailing', 856],
    ['topic=sea&topic=boat, sailing&topicMatch=any', 5_432],
    ['country=United Kingdom&year=1819&topic=river&topic=bridge', 109],
  ])('has for "%s" %i items, counted and walked', async (query, expected) => {
    expect((await count('tate', query)).total).toBe(expected);
    const ids = [];
    for (let cursor = ''; cursor !== null;) {
      const page = await list(context.em, 'tate', `${query}&limit=1000${cursor}`, ['id']);
      ids.push(...page.items.map(({ id }) => id));
      cursor = page.nextCursor && `&cursor=${page.nextCursor}`;
    }
    expect([ids.length, new Set(ids).size]).toEqual([expected, expected]);
  });

  it('shows the same figures in its facets', async () => {
    const { country, year } = (await count('tate', '')).facets;
    expect(country).toContainEqual({ value: 'France', count: 799 });
    expect(country).toContainEqual({ value: null, count: 3_123 });
    expect(year).toContainEqual({ value: 1819, count: 3_150 });
    expect(year).toContainEqual({ value: null, count: 5_397 });
    const { topic } = (await count('tate', 'topic=sea')).facets;
    expect(topic).toContainEqual({ value: 'boat, sailing', count: 856 });
  });
});

it('gives each of the 80 Watkins photographs to its item', async () => {
  const imagesDir = corpusPath('watkins/objects');
  const result = await importCorpus(context, 'watkins', 'watkins/watkins.csv', { imagesDir });
  expect(result).toMatchObject({ items: 80, images: 80, warnings: [] });
  expect((await count('watkins', 'missing=image')).total).toBe(0);
});

it('warns of the one wrong file name among the senjafuda', async () => {
  const imagesDir = corpusPath('senjafuda/objects');
  const result = await importCorpus(context, 'senjafuda', 'senjafuda/senjafuda-metadata.csv', {
    imagesDir,
  });
  expect(result).toMatchObject({ items: 9, images: 8, warnings: [expect.anything()] });
});
