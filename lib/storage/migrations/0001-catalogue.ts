import { Migration } from '@mikro-orm/migrations';

export class CatalogueMigration extends Migration {
  override name = '0001-catalogue';

  override up(): void {
    this.addSql(`
      -- Sorts "No. 2" before "No. 10", and "Éire" among the E's.
      create collation natural_order (provider = icu, locale = 'und-u-kn-true');

      create table collection (
        id serial primary key,
        slug text not null constraint collection_slug_unique unique,
        name text not null,
        currency text not null,
        created_at timestamptz not null default now(),
        deleted_at timestamptz
      );

      create table custom_field (
        id serial primary key,
        collection_id int not null
          constraint custom_field_collection_id_foreign references collection on delete cascade,
        key text not null,
        label text not null,
        type text not null check (type in ('text', 'number', 'date', 'choice', 'boolean', 'link')),
        choices jsonb not null,
        position int not null,
        deleted_at timestamptz,
        constraint custom_field_collection_id_key_unique unique (collection_id, key)
      );

      create table country (
        id serial primary key,
        collection_id int not null
          constraint country_collection_id_foreign references collection on delete cascade,
        name text not null,
        key text not null,
        words text not null,
        code text,
        constraint country_collection_id_key_unique unique (collection_id, key)
      );

      create table topic (
        id serial primary key,
        collection_id int not null
          constraint topic_collection_id_foreign references collection on delete cascade,
        name text not null,
        key text not null,
        words text not null,
        constraint topic_collection_id_key_unique unique (collection_id, key)
      );

      create table image (
        id serial primary key,
        hash text not null constraint image_hash_unique unique,
        media_type text not null,
        byte_size int not null,
        width int not null,
        height int not null,
        created_at timestamptz not null default now()
      );

      create table item (
        id serial primary key,
        collection_id int not null constraint item_collection_id_foreign references collection,
        name text not null,
        summary text,
        description text,
        reference text,
        date_text text,
        year int,
        year_end int,
        country_id int constraint item_country_id_foreign references country,
        topic_ids int[] not null default '{}',
        price_amount numeric(19, 4),
        price_currency text,
        quantity int not null default 1,
        custom jsonb not null default '{}',
        version int not null default 1,
        created_at timestamptz not null default now(),
        updated_at timestamptz not null default now(),
        deleted_at timestamptz,
        constraint item_year_check check (year <> 0 and year_end <> 0),
        constraint item_year_end_check
          check (year_end is null or year is not null and year_end > year),
        constraint item_price_check check ((price_amount is null) = (price_currency is null))
      );
      create index item_collection_id_index on item (collection_id);
      create index item_country_id_index on item (country_id);
      create index item_topic_ids_index on item using gin (topic_ids);
      create index item_by_name on item (collection_id, left(name, 600) collate natural_order, id)
        where deleted_at is null;
      create index item_by_summary
        on item (collection_id, left(summary, 600) collate natural_order, id)
        where deleted_at is null;
      create index item_by_year on item (collection_id, year, id) where deleted_at is null;
      create index item_by_price on item (collection_id, price_amount, id) where deleted_at is null;

      create table item_image (
        item_id int not null
          constraint item_image_item_id_foreign references item on delete cascade,
        position int not null,
        image_id int not null constraint item_image_image_id_foreign references image,
        file_name text not null,
        rotation smallint not null default 0 check (rotation % 90 = 0),
        primary key (item_id, position)
      );
      create index item_image_image_id_index on item_image (image_id);

      create table item_search (
        item_id int primary key
          constraint item_search_item_id_foreign references item
            on update cascade on delete cascade,
        words tsvector not null
      );
      create index item_search_words_index on item_search using gin (words);
    `);
  }
}
