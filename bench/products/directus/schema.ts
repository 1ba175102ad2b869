import type { SortField } from '#lib/reads/paging/sort.ts';

/** Only the columns that are sorted by have Vitrine's collation, which would slow a search. */
export const TABLES = `
  create collation natural_order (provider = icu, locale = 'und-u-kn-true');
  create table country (id serial primary key, name text collate natural_order not null unique);
  create table topic (id serial primary key, name text not null unique);
  create table item (
    id serial primary key,
    name text collate natural_order not null,
    summary text collate natural_order,
    description text,
    reference text collate natural_order,
    custom text,
    year int,
    country int,
    price numeric(19, 4),
    currency text,
    quantity int not null
  );
  create table item_topic (id serial primary key, item int not null, topic int not null);

  -- Without an activity log or revisions, which would slow its import.
  insert into directus_collections (collection, accountability)
  values ('item', null), ('country', null), ('topic', null), ('item_topic', null);
  insert into directus_fields (collection, field, special)
  values ('item', 'country', 'm2o'), ('item', 'topics', 'm2m');
  insert into directus_relations
    (many_collection, many_field, one_collection, one_field, junction_field)
  values ('item', 'country', 'country', null, null),
         ('item_topic', 'item', 'item', 'topics', 'topic'),
         ('item_topic', 'topic', 'topic', null, 'item')`;

/** The sorts that Directus can do as Vitrine does. The others are by computed or unfilled fields. */
export const SORT_COLUMNS: Partial<Record<SortField, { column: string; optional: boolean }>> = {
  id: { column: 'id', optional: false },
  name: { column: 'name', optional: false },
  summary: { column: 'summary', optional: true },
  reference: { column: 'reference', optional: true },
  year: { column: 'year', optional: true },
  country: { column: 'country.name', optional: true },
  price: { column: 'price', optional: true },
  quantity: { column: 'quantity', optional: false },
};

/** Ties go by ascending id either way, so a column with many of them has an index for each way. */
export const INDEXES = `
  set maintenance_work_mem = '512MB';
  alter table item add foreign key (country) references country;
  alter table item_topic
    add foreign key (item) references item,
    add foreign key (topic) references topic;
  create index on item (name, id);
  create index on item (summary, id);
  create index on item (reference, id);
  create index on item (price, id);
  create index on item (year, id);
  create index on item (year desc, id);
  create index on item (quantity, id);
  create index on item (quantity desc, id);
  create index on item (country, name, id);
  create index on item (country, year) include (id);
  create index on item_topic (item, topic);
  create index on item_topic (topic, item)`;

export const SEARCHED_COLUMNS = [
  'name',
  'summary',
  'description',
  'reference',
  'custom',
  'currency',
];

/** On the very expressions that Directus searches. One without an index would make it read all. */
export const TRIGRAM_INDEXES = [
  'create extension pg_trgm',
  ...SEARCHED_COLUMNS.map(
    (column) => `create index on item using gin (lower(${column}) gin_trgm_ops)`,
  ),
].join(';');
