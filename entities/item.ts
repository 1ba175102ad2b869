import { defineEntity, type InferEntity, p } from '@mikro-orm/core';
import { Collection } from './collection.ts';
import { Country } from './country.ts';
import type { CustomValues } from './custom-values.ts';
import { ItemImage } from './item-image.ts';

/**
 * The SQL by which a text column sorts. An index entry holds about 2,700 bytes and a character
 * takes up to four, so only the first 600 characters count.
 */
export function textSortKey(column: string, characters = 600): string {
  return `left(${column}, ${characters}) collate natural_order`;
}

/** With more, its index would be as large as the descriptions themselves. */
export const SORTED_DESCRIPTION_LENGTH = 100;

/** Serves a sort, its cursor and a filter on the same key, for the items outside the trash. */
function sortIndex(name: string, key: string): { name: string; expression: string } {
  return {
    name,
    expression: `create index ${name} on item (collection_id, ${key}, id) where deleted_at is null`,
  };
}

/** What it takes to address a picture and to leave room for it. */
export interface Cover {
  rotation: number;
  image: { hash: string; width: number; height: number };
}

export const Item = defineEntity({
  name: 'Item',
  tableName: 'item',
  properties: {
    id: p.integer().primary(),
    collection: () => p.manyToOne(Collection).index(),
    name: p.text(),
    summary: p.text().nullable(),
    description: p.text().nullable(),
    reference: p.text().nullable(),
    dateText: p.text().nullable(),
    year: p.integer().nullable(),
    yearEnd: p.integer().nullable(),
    country: () => p.manyToOne(Country).nullable().deleteRule('no action').index(),
    // The ORM takes longer to sort out a page of joined rows than PostgreSQL takes to find them.
    countryName: p
      .formula<string>((item) => `(select name from country where id = ${String(item.country)})`)
      .type('text')
      .nullable()
      .persist(false)
      .lazy(),
    countryCode: p
      .formula<string>((item) => `(select code from country where id = ${String(item.country)})`)
      .type('text')
      .nullable()
      .persist(false)
      .lazy(),
    /** An array and not a join table: filtering by topic can then never multiply a row. */
    topicIds: p.array(Number).columnType('int[]').defaultRaw(`'{}'`),
    topics: p
      .formula<string[]>(
        (item) => `array(
          select topic.name
          from unnest(${String(item.topicIds)}) with ordinality as link (id, position)
          join topic using (id)
          order by link.position
        )`,
      )
      .type('text[]')
      .persist(false)
      .lazy(),
    priceAmount: p.decimal().precision(19).scale(4).nullable(),
    priceCurrency: p.text().nullable(),
    quantity: p.integer().default(1),
    images: () => p.oneToMany(ItemImage).mappedBy('item').orderBy({ position: 'asc' }),
    /** The first image alone, so that a list loads one row for it and not the whole set. */
    cover: p
      .formula<Cover>(
        (item) => `(
          select json_build_object(
            'rotation', rotation,
            'image', json_build_object('hash', hash, 'width', width, 'height', height)
          )
          from item_image join image on image.id = image_id
          where item_id = ${String(item.id)} and position = 0
        )`,
      )
      .type('json')
      .nullable()
      .persist(false)
      .lazy(),
    custom: p.json<CustomValues>().defaultRaw(`'{}'`),
    /** The custom values less those of removed fields, which are kept in case a field comes back. */
    shownCustom: p
      .formula<CustomValues>(
        (item) => `(${String(item.custom)} - array(
          select key from custom_field
          where collection_id = ${String(item.collection)} and deleted_at is not null
        ))`,
      )
      .type('json')
      .persist(false)
      .lazy(),
    version: p.integer().version(),
    createdAt: p.datetime().defaultRaw('now()'),
    updatedAt: p.datetime().defaultRaw('now()'),
    deletedAt: p.datetime().nullable(),
    /** The operation that added it. No foreign key: that would cost an import a check for each row. */
    originId: p.integer().nullable(),
  },
  indexes: [
    sortIndex('item_by_name', textSortKey('name')),
    sortIndex('item_by_summary', textSortKey('summary')),
    sortIndex('item_by_description', textSortKey('description', SORTED_DESCRIPTION_LENGTH)),
    sortIndex('item_by_year', 'year'),
    sortIndex('item_by_price', 'price_amount'),
    sortIndex('item_by_reference', textSortKey('reference')),
    sortIndex('item_by_date_text', textSortKey('date_text')),
    sortIndex('item_by_created_at', 'created_at'),
    sortIndex('item_by_updated_at', 'updated_at'),
    {
      name: 'item_in_trash',
      expression:
        'create index item_in_trash on item (deleted_at desc, id) where deleted_at is not null',
    },
    { properties: ['originId', 'id'] },
    { name: 'item_topic_ids_index', properties: ['topicIds'], type: 'gin' },
  ],
  checks: [
    { name: 'item_year_check', expression: 'year <> 0 and year_end <> 0' },
    {
      name: 'item_year_end_check',
      expression: 'year_end is null or year is not null and year_end > year',
    },
    { name: 'item_price_check', expression: '(price_amount is null) = (price_currency is null)' },
  ],
});

export type Item = InferEntity<typeof Item>;
