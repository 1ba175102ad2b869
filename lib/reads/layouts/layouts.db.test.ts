import { describe, expect, it } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { loadInventory } from '#lib/features/print/load-inventory.ts';
import { printSchema } from '#lib/features/print/print-query.ts';
import { shownField } from '#lib/fields/item/find-field.ts';
import { readViewQuery } from '#lib/reads/views/saved-view.ts';
import { editCollection } from '#lib/writes/collections/edit-collection.ts';
import { removeField } from '#lib/writes/custom-fields/edit-fields.ts';
import { plainImage, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { describeCollection } from './describe-collection.ts';
import { getLaidOutCollection } from './get-layout.ts';
import { rowsValues, showView } from './shown-view.ts';

const context = await testStorage();
const { em } = context;

const among = (values, at) => values[at % values.length];
const field = (key, type = 'text', label = key) => ({ key, label, type, choices: [] });
const times = (count, item) => Array.from({ length: count }, (_, at) => item(at));
const layoutOf = async (slug) => (await describeCollection(em, slug)).layout;

const MINTS = ['Royal Mint', 'Monnaie de Paris', 'Casa da Moeda'];

const coins = () =>
  seed(
    context,
    times(60, (at) => ({
      name: `Coin ${at}`,
      year: 1900 + (at % 17),
      country: 'Peru',
      custom: {
        mint_code: among(['RM', 'MP', 'CM'], at),
        mint: among(MINTS, at),
        metal: among(['Silver', 'Copper', 'Silver', 'Bronze', 'Nickel'], at),
        museum: 'Town museum',
        tms: String(2_352_892 + at * 7),
        mintage: String(10 ** (3 + (at % 4)) * (1 + (at % 7))),
        page: `https://example.test/${at}`,
        ...(at === 3 && { remark: 'Holed' }),
      },
    })),
    [
      ...['mint_code', 'mint', 'metal', 'museum'].map((key) => field(key)),
      ...['tms', 'mintage'].map((key) => field(key, 'number')),
      ...['page', 'remark', 'empty'].map((key) => field(key)),
    ],
  );

describe('the automatic layout', async () => {
  const slug = await coins();

  it('shows what tells items apart, and nothing empty, constant, repeated or meant for programs', async () => {
    expect(await layoutOf(slug)).toEqual({
      columns: ['name', 'custom.mint', 'custom.metal', 'year', 'custom.tms', 'custom.mintage'],
      facets: ['year', 'custom.mint', 'custom.metal'],
      sort: 'name',
    });
  });

  it('writes labels for people, and separates the digits of amounts only', async () => {
    const { customFields } = await getLaidOutCollection(em, slug);
    const shown = (key) => shownField(`custom.${key}`, customFields);
    const formats = { decimal: (digits) => Number(digits).toLocaleString('en') };
    expect(shown('mint_code').label).toBe('Mint code');
    expect(shown('tms').type.format('2352892', formats)).toBe('2352892');
    expect(shown('mintage').type.format('2000000', formats)).toBe('2,000,000');
  });

  it('gives the gallery and the inventory their fields', async () => {
    const gallery = showView(
      readViewQuery('display=gallery'),
      await getLaidOutCollection(em, slug),
    );
    expect(rowsValues(gallery).fields).toEqual([
      'id,name,custom.mint,dateText,year,custom.metal,smallImage',
    ]);
    const { columns } = await loadInventory(em, slug, parseQuery(printSchema, ''));
    expect(columns).toEqual((await layoutOf(slug)).columns);
  });

  it('judges a large collection by items from all over it', async () => {
    const items = times(1_200, (at) => ({ name: `No. ${at}`, year: at < 700 ? null : at }));
    expect((await layoutOf(await seed(context, items))).columns).toEqual(['name', 'year']);
  });

  it('has a column for even one picture, and sorts by year where names recur', async () => {
    const pictures = [await plainImage().png().toBuffer()];
    const items = times(12, (at) => ({
      name: 'Denarius',
      year: -90 + at,
      ...(!at && { pictures }),
    }));
    expect(await layoutOf(await seed(context, items))).toMatchObject({
      columns: ['smallImage', 'name', 'year'],
      sort: 'year,name',
    });
  });

  it('is the usual one while there are too few items to tell', async () => {
    const few = await seed(context, [{ year: 1840 }], [field('grade')]);
    expect((await layoutOf(few)).columns.join()).toBe('smallImage,name,summary,year,country,price');
  });

  it('shows just what a few items fill, once they have fields of their own', async () => {
    const item = { year: 1840, reference: 'SG 1', custom: { grade: 'VF' } };
    const few = await seed(context, [item], [field('grade'), field('box')]);
    expect(await layoutOf(few)).toMatchObject({
      columns: ['name', 'year', 'custom.grade', 'reference'],
      facets: ['year', 'custom.grade'],
    });
  });

  it.each([2, 8])(
    'adds nothing to the usual columns when %i items fill them all',
    async (count) => {
      const pictures = [await plainImage().png().toBuffer()];
      const items = times(count, (at) => ({
        ...{ name: `Stamp ${at}`, summary: `Issue ${at}`, year: 1900 + at, reference: `S-${at}` },
        ...{ country: among(['Peru', 'Chile'], at), price: { amount: `${at}`, currency: 'EUR' } },
        ...(!at && { pictures }),
      }));
      const { columns } = await layoutOf(await seed(context, items));
      expect(columns.join()).toBe('smallImage,name,summary,year,country,price');
    },
  );

  it('lets many numbers crowd out no words', async () => {
    const numbers = ['low', 'mid', 'high', 'trend', 'bid', 'ask'];
    const items = times(60, (at) => ({
      name: `Card ${at}`,
      custom: {
        ...Object.fromEntries(numbers.map((key, place) => [key, `${at * (place + 2)}.5`])),
        finish: at % 6 === 0 ? 'Foil' : 'Plain',
      },
    }));
    const fields = [...numbers.map((key) => field(key, 'number')), field('finish')];
    expect((await layoutOf(await seed(context, items, fields))).columns).toContain('custom.finish');
  });
});

describe('a chosen layout', () => {
  it('is kept part by part, outside the history, until it is made automatic again', async () => {
    const slug = await coins();
    const automatic = await layoutOf(slug);
    const change = (layout) => editCollection(context, slug, { layout });

    expect(await change({ columns: ['name:300', 'custom.remark'] })).toMatchObject({
      operationId: null,
    });
    await change({ facets: ['topic'], sort: ['-year', 'name'] });
    const chosen = {
      columns: ['name:300', 'custom.remark'],
      facets: ['topics'],
      sort: '-year,name',
    };
    expect(await layoutOf(slug)).toEqual(chosen);

    await change({ columns: null, facets: [] });
    expect(await layoutOf(slug)).toEqual({ ...chosen, columns: automatic.columns, facets: [] });
    await change(null);
    expect(await layoutOf(slug)).toEqual(automatic);
  });

  it('gives way to an address, and its sort to a search', async () => {
    const slug = await coins();
    await editCollection(context, slug, { layout: { columns: 'name', sort: '-year' } });
    const collection = await getLaidOutCollection(em, slug);
    const rows = (query) => rowsValues(showView(readViewQuery(query), collection));
    expect(rows('')).toMatchObject({ fields: ['id,name'], sort: ['-year'] });
    expect(rows('q=silver')).toMatchObject({ sort: ['relevance'] });
    expect(rows('q=silver&sort=name&columns=price')).toMatchObject({
      fields: ['id,price'],
      sort: ['name'],
    });
  });

  it('does without a field that is removed', async () => {
    const slug = await coins();
    const layout = { columns: 'name,custom.mint', facets: 'custom.mint', sort: 'custom.mint' };
    await editCollection(context, slug, { layout });
    await removeField(context, slug, 'mint');
    expect(await layoutOf(slug)).toEqual({ columns: ['name'], facets: [], sort: 'name' });
  });

  it.each([
    [{ columns: ['name', 'custom.none'] }, '"custom.none"'],
    [{ columns: ['name', 'name'] }, 'layout.columns names a column twice'],
    [{ columns: [] }, 'layout.columns'],
    [{ facets: ['name'] }, 'layout.facets'],
    [{ sort: 7 }, 'layout.sort must be a list of field names'],
    [{ colour: 'red' }, '"colour"'],
  ])('refuses %j, and changes nothing', async (layout, message) => {
    const slug = await seed(context, []);
    const before = await describeCollection(em, slug);
    await expect(editCollection(context, slug, { name: 'Other', layout })).rejects.toMatchObject({
      kind: 'invalid',
      message: expect.stringContaining(message),
    });
    expect(await describeCollection(em, slug)).toEqual(before);
  });
});
