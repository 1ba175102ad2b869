// Walks the declarations, so that a new field or type is tested as soon as it is declared.
import { randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { FORMAT_NAMES } from '#lib/features/export/export-formats.ts';
import { exportItems } from '#lib/features/export/export-items.ts';
import { exportSchema } from '#lib/features/export/export-query.ts';
import { matchHeader } from '#lib/features/import/map/match-header.ts';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import * as builtIn from '#lib/fields/types/built-in-types.ts';
import { CUSTOM_TYPE_NAMES, CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import { isScalar } from '#lib/fields/types/field-type.ts';
import { SCALAR_TYPES } from '#lib/fields/types/scalar-types.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { getItem } from '#lib/reads/items/get-item.ts';
import { isSortable } from '#lib/reads/paging/sort.ts';
import { itemAnswer } from '#lib/server/openapi/answer-schemas.ts';
import { kysely } from '#lib/storage/database/kysely.ts';
import { runSqlRow } from '#lib/storage/database/run-sql.ts';
import { updateItem } from '#lib/writes/editing/edit-item.ts';
import { itemHistory } from '#lib/writes/history/item-history.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { importContent } from '#testing/import-files.ts';
import { list, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { customField, storedField, valueOf, withValue } from './find-field.ts';
import { DATE_NAMES, STORED_NAMES } from './item-fields.ts';
import { DETAIL_FIELDS } from './projections.ts';

const context = await testStorage();
const { em } = context;

const euros = (amount) => ({ amount, currency: 'EUR' });

/** Two values in ascending order, and how the history words the second if not as it stands. */
const EXAMPLES = new Map([
  [SCALAR_TYPES.line, ['Aardvark', 'Zebra']],
  [SCALAR_TYPES.text, ['Aardvark', 'Zebra\nand more']],
  [SCALAR_TYPES.number, ['9.5', '10.25']],
  [SCALAR_TYPES.date, ['1999-12-31', '2021-02-04']],
  [SCALAR_TYPES.choice, ['Fine', 'Mint']],
  [SCALAR_TYPES.boolean, [false, true, 'Yes']],
  [SCALAR_TYPES.link, ['https://example.org/ant', 'https://example.org/zebra']],
  [builtIn.writtenDate, ['Early', 'Late', 'Late (no year)']],
  [builtIn.year, [1840, 1850]],
  [builtIn.count, [9, 10]],
  [builtIn.country, ['Austria', 'Zambia']],
  [builtIn.topics, [['Ants'], ['Zebras', 'Yaks'], 'Zebras · Yaks']],
  [builtIn.money, [euros('9.50'), euros('10.25'), '10.25 EUR']],
  [CUSTOM_TYPES.money, [euros('9.50'), euros('10.25'), '10.25 EUR']],
  [CUSTOM_TYPES.list, [['Ants'], ['Zebras', 'Yaks'], 'Zebras · Yaks']],
]);

const definitions = CUSTOM_TYPE_NAMES.map((type) => ({
  key: type,
  label: type,
  type,
  choices: type === 'choice' ? EXAMPLES.get(SCALAR_TYPES.choice) : [],
}));

describe.each([...STORED_NAMES.map(storedField), ...definitions.map(customField)])(
  '$name',
  ({ name, label, type, isOptional }) => {
    const [low, high, inWords = String(high)] = EXAMPLES.get(type);
    const itemWith = (value) => ({
      ...(name === 'yearEnd' && { year: 1 }),
      ...withValue(name, value),
    });
    const valuesIn = async (slug, query) =>
      (await list(em, slug, query, [name])).items.map((item) => valueOf(item, name));

    it('is saved, read, searched, told in the history and undone', async () => {
      const slug = await seed(context, [itemWith(low)], definitions);
      const [{ id }] = (await list(em, slug, '', ['id'])).items;
      const { operationId } = await updateItem(context, { id, version: 1 }, withValue(name, high));

      const detail = await getItem(em, { id }, DETAIL_FIELDS);
      expect(valueOf(itemAnswer.parse(detail), name)).toEqual(high);
      const words = typeof high === 'object' ? Object.values(high) : [high];
      const search = new URLSearchParams({ q: words.join(' ') }).toString();
      expect(await valuesIn(slug, search)).toEqual(type.isSearched ? [high] : []);
      const [{ changes }] = await itemHistory(em, id);
      const field = DATE_NAMES.includes(name) ? 'dateText' : name;
      expect(changes).toMatchObject([{ field, after: name === 'yearEnd' ? '1–1850' : inWords }]);

      await undo(context, operationId);
      expect(await valuesIn(slug, '')).toEqual([low]);
    });

    it('comes back from an export in each format', async () => {
      const slug = await seed(context, [itemWith(low), itemWith(high)], definitions);
      const collection = await getCollection(em, slug);
      for (const format of FORMAT_NAMES) {
        const query = parseQuery(exportSchema, `format=${format}&sort=id`);
        const file = await buffer(exportItems(em, slug, query));
        const { items } = await importContent(file, {}, collection);
        expect(items.map((item) => valueOf(item, name))).toEqual([low, high]);
      }
    });

    if (!isCustomPath(name) && isScalar(type)) {
      it('is recognised by its label in a file', () => {
        expect(matchHeader(label.toUpperCase())?.field).toBe(name);
      });
    }

    if (isSortable(name)) {
      it('sorts', async () => {
        const slug = await seed(context, [itemWith(high), itemWith(low)], definitions);
        expect(await valuesIn(slug, `sort=${name}`)).toEqual([low, high]);
      });
    }

    if (isCustomPath(name) || (isScalar(type) && isOptional)) {
      it('is found by "has" and "missing"', async () => {
        const slug = await seed(context, [itemWith(low), {}], definitions);
        expect(await valuesIn(slug, `has=${name}`)).toEqual([low]);
        expect(await valuesIn(slug, `missing=${name}`)).toEqual([null]);
      });
    }

    if (type.form !== null) {
      it('is read back from its control as it was shown', () => {
        const settings = { mark: ',', currency: 'USD' };
        expect(type.form.read(type.form.show(high, settings), settings)).toEqual({ value: high });
      });
    }
  },
);

it('names a field type that only a newer version knows', async () => {
  const key = randomUUID();
  const slug = await seed(context, [{}], [{ key, label: 'Hue', type: 'text', choices: [] }]);
  await kysely(em)
    .updateTable('custom_field')
    .set('type', 'hologram')
    .where('key', '=', key)
    .execute();
  await expect(getCollection(em, slug)).rejects.toThrow(/"hologram".*newer Vitrine/);
});

it('reads a date column as the day that it holds', async () => {
  expect(await runSqlRow(em, sql`select date '2021-02-04' as day`)).toEqual({ day: '2021-02-04' });
});
