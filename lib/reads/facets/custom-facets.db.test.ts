import { describe, expect, it } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { filterChips, filterSchema } from '#lib/reads/filters/item-filter.ts';
import { listedView } from '#lib/reads/views/saved-view.ts';
import { listNames, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { countFacets } from './count-facets.ts';
import { facetSchema } from './facet-query.ts';
import { suggestionSchema, suggestValues } from './suggest-values.ts';

const context = await testStorage();
const FIELDS = Object.entries({ metal: 'text', tags: 'list', weight: 'number' }).map(
  ([key, type]) => ({ key, label: key.toUpperCase(), type, choices: [] }),
);
const ESSAY = `${'Long ago. '.repeat(9_000)}Gold`;
const slug = await seed(
  context,
  [
    { name: 'A', custom: { metal: 'Rose gold', tags: ['geprägt', 'Denar'] } },
    { name: 'B', custom: { metal: 'Rose gold', tags: ['geprägt'] } },
    { name: 'C', custom: { metal: 'Gold, Aureus' } },
    { name: 'D', custom: { metal: 'Gold\n90%' } },
    { name: 'E', custom: { metal: 'argent doré' } },
    { name: 'F', custom: { metal: ESSAY } },
    { name: 'G', custom: { weight: '2352892' } },
  ],
  FIELDS,
);

async function listed(key, query = '') {
  const asked = parseQuery(facetSchema, `facets=custom.${key}&${query}`);
  const { facets } = await countFacets(context.em, slug, asked);
  return facets[`custom.${key}`].map(({ value, count }) => `${value}: ${count}`);
}

describe('the facet of a text', () => {
  it('lists the commonest first, ties as people sort them, and no long text', async () => {
    expect(await listed('metal')).toEqual([
      'Rose gold: 2',
      'argent doré: 1',
      'Gold\n90%: 1',
      'Gold, Aureus: 1',
      'null: 1',
    ]);
  });

  it('keeps the chosen values beyond the limit and the search', async () => {
    const query = 'custom.metal=Gold, Aureus&facetLimit=1';
    expect(await listed('metal', query)).toEqual(['Rose gold: 2', 'Gold, Aureus: 1', 'null: 1']);
    expect(await listed('metal', `${query}&facetSearch=DORE`)).toEqual([
      'argent doré: 1',
      'Gold, Aureus: 1',
    ]);
  });

  it('is searched value by value in a list', async () => {
    expect(await listed('tags', 'facetSearch=pragt')).toEqual(['geprägt: 2']);
  });
});

describe('contains', () => {
  it.each([
    ['contains=custom.metal:GÖLD', 'ABCDF'],
    ['contains=custom.metal:%25', 'D'],
    ['contains=custom.metal:g_ld', ''],
    ['contains=custom.metal:dore&custom.metal=Rose gold&missing=custom.metal', 'ABEG'],
    ['contains=custom.metal:gold&contains=custom.tags:ena', 'A'],
    ['contains=custom.weight:528', 'G'],
    ['custom.metal=gold', ''],
  ])('%s finds "%s"', async (query, names) => {
    expect((await listNames(context.em, slug, query)).join('')).toBe(names);
  });

  it.each([
    ['gold', 'must be custom.KEY:TEXT'],
    ['custom.metal:', 'must be custom.KEY:TEXT'],
    ['custom.colour:red', 'There is no field "custom.colour"'],
  ])('refuses %s', async (given, cause) => {
    await expect(listNames(context.em, slug, `contains=${given}`)).rejects.toThrow(cause);
  });

  it('has a chip, and leaves a saved view with its field', () => {
    const query = 'contains=custom.metal:1:2';
    expect(filterChips(parseQuery(filterSchema, query), FIELDS)).toEqual([
      { field: 'METAL', text: 'contains “1:2”', removal: { contains: [] } },
    ]);
    expect(listedView({ query }, FIELDS).view.contains).toEqual(['custom.metal:1:2']);
    expect(listedView({ query }, []).query).toBe('');
  });
});

describe('suggestions', () => {
  const suggested = async (query) =>
    (await suggestValues(context.em, slug, parseQuery(suggestionSchema, query))).suggestions;

  it('are short values of one line, and those that start with the search come first', async () => {
    expect(await suggested('field=custom.metal&search=gol')).toEqual(['Gold, Aureus', 'Rose gold']);
    expect(await suggested('field=custom.tags&search=')).toEqual(['geprägt', 'Denar']);
  });

  it('are refused for a field without words', async () => {
    await expect(suggested('field=custom.weight')).rejects.toThrow('custom.weight is number');
  });
});
