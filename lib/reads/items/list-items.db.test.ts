import { describe, expect, it } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { newQueryId } from '#lib/basics/query-id.ts';
import { encodeCursor } from '#lib/reads/paging/cursor.ts';
import { cancelRead } from '#lib/storage/database/run-sql.ts';
import { CUSTOM_FIELDS } from '#testing/browse-model.ts';
import cases from '#testing/cases/values.json' with { type: 'json' };
import { holdTable } from '#testing/held-table.ts';
import { list, listNames, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { listItems, listSchema } from './list-items.ts';

const context = await testStorage();
const { em } = context;
const search = (q) => new URLSearchParams({ q }).toString();

describe('search', () => {
  it.each(cases.search)('for $query in $stored gives $found', async ({ stored, query, found }) => {
    const slug = await seed(context, [{ name: stored }]);
    expect(await listNames(em, slug, search(query))).toEqual(found ? [stored] : []);
  });

  it.each([
    ['summary', { summary: 'Lighthouse' }],
    ['description', { description: 'A tall\nlighthouse' }],
    ['reference', { reference: 'LIGHTHOUSE-7' }],
    ['country', { country: 'Lighthouse Island' }],
    ['topics', { topics: ['Ships', 'Lighthouses'] }],
    ['custom text', { custom: { note: 'the lighthouse', mint: true } }],
  ])('covers the %s', async (_, values) => {
    const slug = await seed(context, [{ name: 'Found', ...values }, { name: 'Other' }]);
    expect(await listNames(em, slug, 'q=lighth')).toEqual(['Found']);
  });

  it.each([`'; drop table item; --`, 'a:* | !b & (c <-> d)', `\\' ? $1 %`, 'x'.repeat(500)])(
    'takes %s as text',
    async (text) => {
      const slug = await seed(context, [{ name: text, country: text }, { name: 'Other' }]);
      expect(await listNames(em, slug, search(text))).toEqual([text]);
      expect(await listNames(em, slug, new URLSearchParams({ country: text }))).toEqual([text]);
    },
  );
});

describe('sorting', () => {
  it.each(cases.sortedNames)('puts %s before %s before %s', async (...names) => {
    const slug = await seed(
      context,
      names.toReversed().map((name) => ({ name })),
    );
    expect(await listNames(em, slug)).toEqual(names);
    expect(await listNames(em, slug, 'sort=-name')).toEqual(names.toReversed());
  });

  it('stores, sorts and finds texts that fill their limits with four-byte characters', async () => {
    const text = (length, from) =>
      Array.from({ length }, (_, at) =>
        String.fromCodePoint(0x20000 + ((from + at * at) % 40_009)),
      );
    const long = [0, 1].map((from) => text(2_000, from).join(''));
    const slug = await seed(
      context,
      long.map((name) => ({
        name,
        summary: name,
        country: name,
        topics: [name],
        description: text(100_000, 5).join(''),
        custom: { more: text(100_000, 9).join('') },
      })),
    );
    const first = await list(em, slug, 'limit=1', ['name']);
    expect(first.items).toEqual([{ name: long[0] }]);
    expect(await listNames(em, slug, `cursor=${first.nextCursor}`)).toEqual([long[1]]);
    expect(await listNames(em, slug, search(long[1].slice(40, 60)))).toEqual([long[1]]);
  });
});

describe('countries and topics', () => {
  it('are one value across case, spacing and Unicode form, in the first spelling', async () => {
    const spellings = ['Côte d’Ivoire', ' CÔTE  D’IVOIRE', 'Co\u0302te d’Ivoire', 'Cote d’Ivoire'];
    const slug = await seed(
      context,
      spellings.map((name) => ({ country: name, topics: [name] })),
    );
    const { items } = await list(em, slug, 'sort=id', ['country', 'topics']);
    const expected = [spellings[0], spellings[0], spellings[0], spellings[3]];
    expect(items).toEqual(expected.map((name) => ({ country: name, topics: [name] })));
  });
});

describe('a malformed request', async () => {
  const slug = await seed(context, [{ name: 'A' }, { name: 'B' }], CUSTOM_FIELDS);
  const byYear = [{ field: 'year', descending: false }];

  it.each([
    ['year=abc', 'year'],
    ['year=1950..1900', 'year'],
    ['year=..', 'year'],
    ['year=99999999999', 'year'],
    ['price=1,5', 'price'],
    ['price=-1', 'price'],
    ['currency=EURO', 'currency'],
    ['country=', 'country'],
    ['topic=%00', 'topic'],
    ['topicMatch=some', 'topicMatch'],
    ['missing=name', 'missing'],
    ['sort=colour', 'sort'],
    ['sort=name,-name', 'sort'],
    ['limit=0', 'limit'],
    ['limit=1001', 'limit'],
    ['limit=5&limit=6', 'limit'],
    ['offset=-1', 'offset'],
    ['colour=red', 'colour'],
    ['custom=red', 'custom'],
    ['custom.colour=red', 'custom.colour'],
    ['sort=custom.colour', 'custom.colour'],
    ['sort=custom.%00', 'sort'],
    ['custom.weight=heavy', 'custom.weight'],
    ['custom.weight=%00', 'custom.weight'],
    ['custom.bought=2021-02-30', 'custom.bought'],
    ['custom.mint=maybe', 'custom.mint'],
    ['__proto__=1', '__proto__'],
    [`q=${'a'.repeat(501)}`, 'q'],
    ['country=a&'.repeat(201), 'country'],
    ['cursor=nonsense', 'cursor'],
    [`cursor=${encodeCursor(byYear, ['1840', '1'])}`, 'cursor'],
    [`sort=year&cursor=${encodeCursor(byYear, ['MDCCCXL', '1'])}`, 'cursor'],
    [`sort=year&cursor=${encodeCursor(byYear, ['1840', '99999999999'])}`, 'cursor'],
    [`sort=year&offset=1&cursor=${encodeCursor(byYear, ['1840', '1'])}`, 'cursor'],
  ])('%#: is refused, naming its parameter', async (query, parameter) => {
    await expect(listNames(em, slug, query)).rejects.toMatchObject({
      kind: 'malformed',
      message: expect.stringContaining(`"${parameter}"`),
    });
  });

  it.each(['nowhere', 'a\0b'])('for the collection %j is not found', async (unknown) => {
    await expect(listNames(em, unknown)).rejects.toMatchObject({ kind: 'not-found' });
  });
});

it('sorts descriptions by their first 100 characters, and then by id', async () => {
  const slug = await seed(context, [
    { name: 'Second', description: `${'a'.repeat(99)}bz` },
    { name: 'Third', description: `${'a'.repeat(99)}ba` },
    { name: 'First', description: `${'a'.repeat(99)}az` },
  ]);
  expect(await listNames(em, slug, 'sort=description')).toEqual(['First', 'Second', 'Third']);
});

it('cancels the page that has the query id, and no other', async () => {
  const slug = await seed(context, [{ name: 'Kept' }]);
  const read = (queryId) =>
    listItems(em.fork(), slug, parseQuery(listSchema, ''), ['name'], queryId);
  const queryId = newQueryId();
  let wanted;
  {
    using held = await holdTable(context.pool, 'item_brief');
    wanted = read(newQueryId());
    const dropped = read(queryId).catch((error) => error);
    await held.expectWaiting(2);
    await cancelRead(em, queryId);
    expect(await dropped).toMatchObject({ code: '57014' });
  }
  expect((await wanted).items).toEqual([{ name: 'Kept' }]);
});
