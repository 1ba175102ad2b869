import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { DECLARED_FIELDS } from '#lib/fields/item/field-sources.ts';
import { DETAIL_FIELDS, LIST_FIELDS } from '#lib/fields/item/projections.ts';
import { findCollection } from '#lib/reads/collections/get-collection.ts';
import { getItem } from '#lib/reads/items/get-item.ts';
import { columnProjection, USUAL_COLUMNS } from '#lib/reads/views/columns.ts';
import { captureSql } from '#testing/capture-sql.ts';
import { list, plainImage, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { findPlainRows } from './load-items.ts';
import { projectItems } from './project-items.ts';

const TABLE_FIELDS = columnProjection(USUAL_COLUMNS.map((name) => ({ name })));
const context = await testStorage();
const { em } = context;

const front = await plainImage(1700, 2000, 'black').png().toBuffer();
const back = await plainImage(300, 200, 'white').png().toBuffer();
const pennyBlack = {
  name: 'Penny Black',
  summary: 'First adhesive postage stamp',
  description: 'Line one\nLine two',
  reference: '00412',
  dateText: 'c.1840–41',
  year: 1840,
  yearEnd: 1841,
  country: 'United Kingdom',
  topics: ['Queens', 'boat, sailing'],
  price: { amount: '250', currency: 'GBP' },
  quantity: 2,
  custom: { grade: 'VF', notes: 'Long' },
};
const fields = ['grade', 'notes'].map((key) => ({ key, label: key, type: 'text', choices: [] }));
const slug = await seed(
  context,
  [{ ...pennyBlack, pictures: [front, back] }, { name: 'Bare' }],
  fields,
);
const url = (name) => expect.stringMatching(new RegExp(`^/images/[0-9a-f]{64}/${name}\\.webp$`));

/** The columns of `item` that the statement selects. */
function selectedColumns(statement) {
  const selected = statement.slice(0, statement.indexOf(' from "item" as'));
  return [...new Set(Array.from(selected.matchAll(/"i0"\."(\w+)"/g), ([, name]) => name))].sort();
}

describe('the list projection', () => {
  it('gives its fields and no others, and keeps an item that has only a name', async () => {
    expect((await list(em, slug, '', LIST_FIELDS)).items).toStrictEqual([
      {
        id: 2,
        name: 'Bare',
        summary: null,
        year: null,
        country: null,
        price: null,
        smallImage: null,
      },
      {
        id: 1,
        name: 'Penny Black',
        summary: 'First adhesive postage stamp',
        year: 1840,
        country: 'United Kingdom',
        price: { amount: '250.00', currency: 'GBP' },
        smallImage: { url: url('small'), width: 136, height: 160 },
      },
    ]);
  });

  it('selects no description, and of the images only the cover', async () => {
    const statements = await captureSql(() => list(em, slug, '', LIST_FIELDS));
    expect(selectedColumns(statements.at(-1))).toEqual([
      'id',
      'name',
      'price_amount',
      'price_currency',
      'summary',
      'year',
    ]);
    expect(statements.slice(1).join()).not.toMatch(/description|custom|file_name|media_type|"\.\*/);
    expect(statements.at(-1).match(/item_image[^)]*/g)).toEqual([
      expect.stringMatching(/and position = 0\s*$/),
    ]);
  });

  it('sends the table no full image', async () => {
    expect(JSON.stringify(await list(em, slug, '', TABLE_FIELDS))).not.toContain('screen');
  });

  it('takes three statements for 5 rows and for 200', async () => {
    const many = Array.from({ length: 200 }, (_, index) => ({
      country: `Country ${index}`,
      topics: [`Topic ${index}`],
      pictures: [back],
    }));
    const large = await seed(context, many);
    for (const limit of [5, 200]) {
      const statements = await captureSql(async () => {
        expect((await list(em, large, `limit=${limit}`, TABLE_FIELDS)).items).toHaveLength(limit);
      });
      expect(statements).toHaveLength(3);
    }
  });

  it('selects one column, and joins nothing, for one field', async () => {
    const statements = await captureSql(() => list(em, slug, '', ['name']));
    expect(selectedColumns(statements.at(-1))).toEqual(['id', 'name']);
    expect(statements.at(-1)).not.toContain('join');
  });
});

describe('the detail projection', () => {
  it('gives the whole item, with its images in order', async () => {
    const cover = { url: url('screen'), width: 1360, height: 1600 };
    expect(await getItem(em, { id: 1 }, DETAIL_FIELDS)).toMatchObject({
      ...pennyBlack,
      id: 1,
      countryCode: 'GB',
      price: { amount: '250.00', currency: 'GBP' },
      image: cover,
      images: [cover, { width: 300, height: 200, smallImage: { width: 160, height: 107 } }],
      version: 1,
    });
  });

  it('gives blanks for what an item lacks', async () => {
    expect(await getItem(em, { id: 2 }, DETAIL_FIELDS)).toMatchObject({
      description: null,
      image: null,
      images: [],
      topics: [],
      custom: {},
      quantity: 1,
    });
  });

  it('does not find an item of another collection', async () => {
    const missing = getItem(em, { id: 1, slug: 'elsewhere' }, DETAIL_FIELDS);
    await expect(missing).rejects.toMatchObject({ kind: 'not-found' });
  });

  it.each([[{ $ne: '' }], [[slug]], [`${slug}\0`]])(
    'does not take %j for a slug',
    async (given) => {
      const missing = getItem(em, { id: 1, slug: given }, DETAIL_FIELDS);
      await expect(missing).rejects.toMatchObject({ kind: 'not-found' });
      expect(await findCollection(em, given)).toBeUndefined();
    },
  );

  it('keeps the largest and the smallest amounts exact', async () => {
    const prices = ['999999999999999.9999', '0.0001', '0.00'].map((amount) => ({
      amount,
      currency: 'EUR',
    }));
    const priced = await seed(
      context,
      prices.map((price) => ({ price })),
    );
    const { items } = await list(em, priced, 'sort=id', ['price']);
    expect(items.map(({ price }) => price)).toEqual(prices);
  });
});

describe('a chosen projection', () => {
  async function project(fields) {
    let item;
    const statements = await captureSql(async () => {
      [item] = (await list(em, slug, 'q=penny', fields)).items;
    });
    return { item, columns: selectedColumns(statements[2]), statements };
  }

  it.each([
    ['label', 'Penny Black, 1840', ['id', 'name', 'year']],
    [
      'value',
      { amount: '500.00', currency: 'GBP' },
      ['id', 'price_amount', 'price_currency', 'quantity'],
    ],
    ['decade', 1840, ['id', 'year']],
    ['century', 1800, ['id', 'year']],
    ['countryCode', 'GB', ['id']],
  ])('loads for the virtual %s only what it is made from', async (field, value, columns) => {
    expect(await project([field])).toMatchObject({ item: { [field]: value }, columns });
  });

  it('does not select a column that the table hides', async () => {
    const shown = USUAL_COLUMNS.map((name) => ({ name })).filter(
      ({ name }) => !['summary', 'smallImage'].includes(name),
    );
    const { statements } = await project(columnProjection(shown));
    expect(statements[2]).toContain('"price_amount"');
    expect(statements[2]).not.toMatch(/summary|image/);
  });

  it('gives and loads only the part of a nested field that it names', async () => {
    const { item, statements } = await project([
      'collection.name',
      'price.amount',
      'smallImage.width',
    ]);
    expect(item).toStrictEqual({
      collection: { name: slug },
      price: { amount: '250.00' },
      smallImage: { width: 136 },
    });
    expect(statements[2]).not.toContain('slug');
    expect(await getItem(em, { id: 2 }, ['price.amount', 'custom.grade'])).toStrictEqual({
      price: null,
      custom: { grade: null },
    });
  });

  it('loads one custom value without the others', async () => {
    expect(await project(['custom.grade'])).toMatchObject({ columns: ['id'] });
    expect((await project(['custom.grade'])).item).toStrictEqual({ custom: { grade: 'VF' } });
  });

  it('lists the custom fields when it is asked for an unknown one', async () => {
    await expect(project(['custom.colour'])).rejects.toThrow('custom.grade, custom.notes');
    await expect(getItem(em, { id: 1 }, ['custom.colour'])).rejects.toThrow(
      'custom.grade, custom.notes',
    );
  });
});

it('gives every field the same value by the export’s short cut, in one statement', async () => {
  const all = Object.keys(DECLARED_FIELDS);
  const usual = await projectItems(em, [1, 2], all);
  expect(usual.get(1).images).toHaveLength(2);
  const statements = await captureSql(async () => {
    expect(await projectItems(em, [1, 2], all, findPlainRows)).toStrictEqual(usual);
  });
  expect(statements).toHaveLength(1);
});

describe('the manual', () => {
  const manual = readFileSync('docs/projections.md', 'utf8');

  it('shows the SQL that its example gives', async () => {
    const names = /CARD_FIELDS = (\[.*\])/.exec(manual)[1].replaceAll("'", '"');
    const statements = await captureSql(() => list(em, slug, 'q=penny', JSON.parse(names)));
    expect(/```sql\n([^`]*)\n```/.exec(manual)[1].replace(/\s+/g, ' ')).toBe(statements.at(-1));
  });

  it('names every field', () => {
    expect(Object.keys(DECLARED_FIELDS).filter((name) => !manual.includes(`\`${name}\``))).toEqual(
      [],
    );
  });
});

it('gives the pictures in their order, however the table holds them', async () => {
  const own = await seed(context, [{ pictures: [front, back] }]);
  const [{ id }] = (await list(em, own, '', ['id'])).items;
  await context.pool.query(
    'update item_image set position = 2 where item_id = $1 and position = 0',
    [id],
  );
  await context.pool.query(
    'update item_image set position = 0 where item_id = $1 and position = 1',
    [id],
  );
  const { images } = await getItem(em, { id }, ['images']);
  expect(images.map(({ fileName }) => fileName)).toEqual(['1.png', '0.png']);
});
