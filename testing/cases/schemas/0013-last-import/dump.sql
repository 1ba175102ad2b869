create table migration (
  id serial primary key, name varchar(255), executed_at timestamptz(6) default current_timestamp(6)
);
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
create table operation (
  id serial primary key,
  collection_id int
    constraint operation_collection_id_foreign references collection on delete cascade,
  summary text not null,
  actor text not null,
  created_at timestamptz not null default now(),
  records jsonb not null default '[]',
  file_hash text,
  is_undo boolean not null default false,
  undone_at timestamptz
);
create index operation_collection_id_index on operation (collection_id);

create table item_change (
  item_id int not null
    constraint item_change_item_id_foreign references item on delete cascade,
  version int not null,
  operation_id int not null
    constraint item_change_operation_id_foreign references operation on delete cascade,
  before jsonb not null,
  after jsonb not null,
  cancelled boolean not null default false,
  primary key (item_id, version)
);
create index item_change_operation_id_index on item_change (operation_id);

alter table collection add column is_husk boolean not null default false;
alter table item add column origin_id int;
create index item_in_trash on item (deleted_at desc, id) where deleted_at is not null;
create table account (
  id serial primary key,
  email text not null constraint account_email_unique unique,
  role text not null check (role in ('viewer', 'editor', 'owner')),
  password_hash text not null,
  created_at timestamptz not null default now()
);

create table session (
  secret_hash text primary key,
  account_id int not null
    constraint session_account_id_foreign references account on delete cascade,
  expires_at timestamptz not null
);
create index session_account_id_index on session (account_id);

create table api_token (
  id serial primary key,
  account_id int not null
    constraint api_token_account_id_foreign references account on delete cascade,
  name text not null,
  access text not null check (access in ('read', 'write')),
  secret_hash text not null constraint api_token_secret_hash_unique unique,
  created_at timestamptz not null default now()
);
create index api_token_account_id_index on api_token (account_id);

create table password_attempt (
  source text primary key,
  count int not null,
  first_at timestamptz not null default now()
);
-- What is filtered, counted and sorted most, of each item outside the trash.
create table item_brief (
  id int not null,
  collection_id int not null,
  country_id int,
  year int,
  year_end int,
  quantity int not null,
  topic_ids int[] not null,
  price_amount numeric(19, 4),
  price_currency text,
  name_key text collate natural_order not null,
  country_key text collate natural_order,
  country_code text
);

create function briefs_of(ids int[]) returns setof item_brief language sql stable as $$
  select item.id, item.collection_id, country_id, year, year_end, quantity, topic_ids,
         price_amount, price_currency, left(item.name, 600), left(country.name, 600), code
  from item left join country on country.id = country_id
  where item.id = any(ids) and deleted_at is null
$$;

-- The count and sums of the items for each value of one or two of the four fields. The grain
-- says which: 1 is the topic, 2 the country, 4 the year and 8 the currency.
create table tally (
  collection_id int not null,
  grain int not null,
  topic_id int,
  country_id int,
  year int,
  count int not null,
  sum_quantity bigint not null,
  price_currency text,
  sum_price numeric,
  sum_value numeric,
  constraint tally_unique
    unique nulls not distinct (collection_id, grain, topic_id, country_id, year, price_currency)
);

-- The briefs that a transaction has added (1) and removed (-1), until it settles them.
create table tally_change (
  collection_id int not null,
  country_id int,
  year int,
  change int not null,
  quantity int not null,
  topic_ids int[] not null,
  price_currency text,
  price_amount numeric(19, 4)
);

create function change_of(brief item_brief, change int) returns setof tally_change
language sql immutable as $$
  select brief.collection_id, brief.country_id, brief.year, change, brief.quantity,
         brief.topic_ids, brief.price_currency, brief.price_amount
$$;

create function settle_tallies() returns void language plpgsql as $$
declare
  emptied tid[];
begin
  with taken as (
    delete from tally_change
    returning collection_id, topic_ids, country_id, year, price_currency, change,
              change * quantity as quantity, change * price_amount as price,
              change * quantity * price_amount as value
  ),
  summed as (
    select collection_id, 2 * (7 - grouping(price_currency, year, country_id)) as grain,
           null::int as topic_id, country_id, year, sum(change) as count,
           sum(quantity) as quantity, price_currency, sum(price) as price, sum(value) as value
    from taken
    group by collection_id, grouping sets (
      country_id, year, price_currency,
      (country_id, year), (country_id, price_currency), (year, price_currency)
    )
    union all
    select collection_id, 1 + 2 * (7 - grouping(price_currency, year, country_id)),
           topic_id, country_id, year, sum(change),
           sum(quantity), price_currency, sum(price), sum(value)
    from (select *, unnest(coalesce(nullif(topic_ids, '{}'), '{null}')) as topic_id from taken) as link
    group by collection_id, topic_id, grouping sets ((), country_id, year, price_currency)
  ),
  settled as (
    insert into tally
    select collection_id, grain, topic_id, country_id, year, count, quantity, price_currency,
           -- Money is summed only within one currency.
           case when price_currency is not null then price end,
           case when price_currency is not null then value end
    from summed
    where count <> 0 or quantity <> 0 or price_currency is not null and (price <> 0 or value <> 0)
    -- In one order, so that two writers cannot deadlock.
    order by collection_id, grain, topic_id, country_id, year, price_currency
    on conflict on constraint tally_unique do update
    set count = tally.count + excluded.count,
        sum_quantity = tally.sum_quantity + excluded.sum_quantity,
        sum_price = tally.sum_price + excluded.sum_price,
        sum_value = tally.sum_value + excluded.sum_value
    returning ctid, count
  )
  select array_agg(ctid) into emptied from settled where count = 0;
  delete from tally where ctid = any(emptied);
end $$;

-- Planned each time: a plan kept from the start of an import would be one for an empty table.
create function refresh_briefs(ids int[]) returns void language plpgsql
set plan_cache_mode = force_custom_plan as $$
begin
  with removed as (
    delete from item_brief as stored
    where id = any(ids)
      and stored is distinct from (select brief from briefs_of(array[stored.id]) as brief)
    returning stored as brief
  )
  insert into tally_change select change.* from removed, change_of(brief, -1) as change;

  with added as (
    insert into item_brief as stored select * from briefs_of(ids) on conflict do nothing
    returning stored as brief
  )
  insert into tally_change select change.* from added, change_of(brief, 1) as change;

  if current_setting('vitrine.settle_later', true) is distinct from 'on' then
    perform settle_tallies();
  end if;
end $$;

create function follow_items() returns trigger language plpgsql as $$
begin
  perform refresh_briefs(array(select id from changed));
  return null;
end $$;

create function follow_country() returns trigger language plpgsql as $$
begin
  -- The locks keep out a writer who would go on to copy the old name.
  perform from country where id = new.id for update;
  perform refresh_briefs(array(
    select id from item where country_id = new.id order by id for no key update
  ));
  return null;
end $$;

create trigger briefs_follow_insert after insert on item
  referencing new table as changed execute function follow_items();
create trigger briefs_follow_update after update on item
  referencing new table as changed execute function follow_items();
create trigger briefs_follow_delete after delete on item
  referencing old table as changed execute function follow_items();
create trigger briefs_follow_country after update of name, code on country
  for each row when ((old.name, old.code) is distinct from (new.name, new.code))
  execute function follow_country();

insert into item_brief select * from briefs_of(array(select id from item));
insert into tally_change select change.* from item_brief, change_of(item_brief, 1) as change;
select settle_tallies();
truncate tally_change;

alter table item_brief add primary key (id);
create index brief_of_country on item_brief (country_id);
create index brief_of_topic on item_brief using gin (topic_ids);
-- The last two columns let the usual sort pass over other items without visiting them.
create index brief_by_name on item_brief (collection_id, name_key, id, country_id, year);
create index brief_by_label
  on item_brief (collection_id, left(name_key || coalesce(', ' || year::text, ''), 600), id);
create index brief_by_country_code on item_brief (collection_id, country_code, id);
create index brief_by_country on item_brief (collection_id, country_key, id);
create index brief_by_year on item_brief (collection_id, year, id);
create index brief_by_year_end on item_brief (collection_id, year_end, id);
create index brief_by_decade
  on item_brief (collection_id, (floor(year / 10::float8)::int * 10), id);
create index brief_by_century
  on item_brief (collection_id, (floor(year / 100::float8)::int * 100), id);
create index brief_by_price on item_brief (collection_id, price_amount, id);
create index brief_by_quantity on item_brief (collection_id, quantity, id);
create index brief_by_value on item_brief (collection_id, (price_amount * quantity), id);

create index item_by_reference
  on item (collection_id, left(reference, 600) collate natural_order, id)
  where deleted_at is null;
create index item_by_date_text
  on item (collection_id, left(date_text, 600) collate natural_order, id)
  where deleted_at is null;
create index item_by_created_at on item (collection_id, created_at, id)
  where deleted_at is null;
create index item_by_updated_at on item (collection_id, updated_at, id)
  where deleted_at is null;

analyze item, item_brief, tally;
create table saved_view (
  id serial primary key,
  collection_id int not null
    constraint saved_view_collection_id_foreign references collection on delete cascade,
  name text not null,
  query text not null,
  deleted_at timestamptz
);
create index saved_view_collection_id_index on saved_view (collection_id);
create table staged_import (
  id uuid primary key default gen_random_uuid(),
  used_at timestamptz not null default now(),
  file_count int not null default 0,
  byte_count bigint not null default 0,
  state text not null default 'waiting'
    check (state in ('waiting', 'running', 'cancelling', 'failed', 'stored')),
  run int not null default 0,
  heard_at timestamptz,
  rows_done int,
  rows_total int,
  outcome text
);

create table staged_file (
  id serial primary key,
  import_id uuid not null
    constraint staged_file_import_id_foreign references staged_import on delete cascade,
  role text not null,
  name text not null,
  key text not null,
  contents text[] not null default '{}'
);
create index staged_file_import_id_index on staged_file (import_id);
create index item_by_description
  on item (collection_id, left(description, 100) collate natural_order, id)
  where deleted_at is null;

drop index brief_of_country;
create index brief_of_country on item_brief (collection_id, country_id, name_key, id, year);

analyze item;
alter table operation add column is_bulk boolean not null default false;
-- Only its summary says what kind of step an earlier operation was.
update operation set is_bulk = true
where summary ~ '^((Imported|Added|Edited|Moved|Changed the topics of) [0-9,]+ item|Changed the (country|topic) )';

drop index item_change_operation_id_index;
create index item_change_operation_id_item_id_index on item_change (operation_id, item_id);
create index item_origin_id_id_index on item (origin_id, id);
alter table tally replica identity full;
alter table tally_change replica identity full;
alter table custom_field drop constraint custom_field_type_check;
alter table collection add column layout jsonb not null default '{}';
truncate item_search;
alter table item_search add column name_words tsvector not null;
alter table collection add column last_import jsonb;

insert into "migration" ("id", "name", "executed_at") values ('1', '0001-catalogue', '2026-12-24 21:53:14.671536+00');
insert into "migration" ("id", "name", "executed_at") values ('2', '0002-history', '2026-12-24 21:53:14.671536+00');
insert into "migration" ("id", "name", "executed_at") values ('3', '0003-accounts', '2026-12-24 21:53:14.671536+00');
insert into "migration" ("id", "name", "executed_at") values ('4', '0004-speed', '2026-12-24 21:53:14.671536+00');
insert into "migration" ("id", "name", "executed_at") values ('5', '0005-saved-views', '2026-12-24 21:53:14.671536+00');
insert into "migration" ("id", "name", "executed_at") values ('6', '0006-shared-imports', '2026-12-24 21:53:14.671536+00');
insert into "migration" ("id", "name", "executed_at") values ('7', '0007-sort-indexes', '2026-12-24 21:53:14.671536+00');
insert into "migration" ("id", "name", "executed_at") values ('8', '0008-history-of-items', '2026-12-24 21:53:14.671536+00');
insert into "migration" ("id", "name", "executed_at") values ('9', '0009-replica-identity', '2026-12-24 21:53:14.671536+00');
insert into "migration" ("id", "name", "executed_at") values ('10', '0010-open-field-types', '2026-12-24 21:53:14.671536+00');
insert into "migration" ("id", "name", "executed_at") values ('11', '0011-layouts', '2026-12-24 21:53:14.671536+00');
insert into "migration" ("id", "name", "executed_at") values ('12', '0012-relevance', '2026-12-24 21:53:14.671536+00');
insert into "migration" ("id", "name", "executed_at") values ('13', '0013-last-import', '2026-12-24 21:53:14.671536+00');
select setval('public.migration_id_seq', max("id")) from "migration";

insert into "collection" ("id", "slug", "name", "currency", "created_at", "deleted_at", "is_husk", "layout", "last_import") values ('1', 'stamps', 'Stamps', 'GBP', '2026-12-24 21:53:14.849904+00', NULL, 'false', '{"sort": "-year"}', '{"key": ["reference"], "headers": ["Title", "No."], "options": {"map": {"name": ["Title"]}}, "pairInOrder": false}');
insert into "collection" ("id", "slug", "name", "currency", "created_at", "deleted_at", "is_husk", "layout", "last_import") values ('2', 'coins', 'Coins', 'USD', '2026-12-24 21:53:15.454452+00', '2026-12-24 21:53:15.485+00', 'false', '{}', NULL);
select setval('public.collection_id_seq', max("id")) from "collection";

insert into "custom_field" ("id", "collection_id", "key", "label", "type", "choices", "position", "deleted_at") values ('1', '1', 'grade', 'Grade', 'choice', '["Fine", "Very fine"]', '0', NULL);
insert into "custom_field" ("id", "collection_id", "key", "label", "type", "choices", "position", "deleted_at") values ('2', '1', 'weight', 'Weight', 'number', '[]', '1', NULL);
insert into "custom_field" ("id", "collection_id", "key", "label", "type", "choices", "position", "deleted_at") values ('3', '1', 'bought', 'Bought', 'date', '[]', '2', NULL);
insert into "custom_field" ("id", "collection_id", "key", "label", "type", "choices", "position", "deleted_at") values ('4', '1', 'mint', 'Mint', 'boolean', '[]', '3', NULL);
insert into "custom_field" ("id", "collection_id", "key", "label", "type", "choices", "position", "deleted_at") values ('6', '1', 'paid', 'Paid', 'money', '[]', '5', NULL);
insert into "custom_field" ("id", "collection_id", "key", "label", "type", "choices", "position", "deleted_at") values ('7', '1', 'marks', 'Marks', 'list', '[]', '6', NULL);
insert into "custom_field" ("id", "collection_id", "key", "label", "type", "choices", "position", "deleted_at") values ('5', '1', 'dealer', 'Dealer', 'text', '[]', '4', '2026-12-24 21:53:15.325+00');
select setval('public.custom_field_id_seq', max("id")) from "custom_field";

insert into "country" ("id", "collection_id", "name", "key", "words", "code") values ('1', '1', 'United Kingdom', 'DpjMCxWJuVX_F80wCEqvoLDSJI-mSxM1usSE85hX7AQ', ' united kingdom', 'GB');
insert into "country" ("id", "collection_id", "name", "key", "words", "code") values ('2', '2', 'Rome', 'qKTGkrk7_eTUp0PoGRr84hQaqsnNVrQhA3tFXHx9FuA', ' rome', NULL);
select setval('public.country_id_seq', max("id")) from "country";

insert into "topic" ("id", "collection_id", "name", "key", "words") values ('1', '1', 'queens', 'jk8w8OeC30KXwOuHV1YEcu7IKJfq6OsRFC7Tg-uiFYI', ' queens');
insert into "topic" ("id", "collection_id", "name", "key", "words") values ('2', '1', 'boat, sailing', 'yWsddZ1o7-TbOAyBurCKPzy9Eb0oUw16gxpyNYsaaP0', ' boat sailing');
select setval('public.topic_id_seq', max("id")) from "topic";

insert into "image" ("id", "hash", "media_type", "byte_size", "width", "height", "created_at") values ('1', '617f74ae64420c951592b67d16c2bd00382ee26bef937263a4bee23dc98f9d34', 'image/png', '92', '12', '8', '2026-12-24 21:53:15.16092+00');
insert into "image" ("id", "hash", "media_type", "byte_size", "width", "height", "created_at") values ('2', 'fa574f183a87f8ed77f34b809e1b76e55663bd3cad891357a9153960a6ba25e7', 'image/png', '95', '12', '8', '2026-12-24 21:53:15.21167+00');
insert into "image" ("id", "hash", "media_type", "byte_size", "width", "height", "created_at") values ('3', 'e96f61b7ca559db328f190d477183858c0a4acc1aa7357c1df4a319667b483fe', 'image/png', '95', '12', '8', '2026-12-24 21:53:15.250098+00');
insert into "image" ("id", "hash", "media_type", "byte_size", "width", "height", "created_at") values ('4', '0aefb260d20311971edaa2b0e0dfeccf0044ea6a70c7870db696765b14e96ab0', 'image/png', '95', '12', '8', '2026-12-24 21:53:15.373069+00');
select setval('public.image_id_seq', max("id")) from "image";

insert into "item" ("id", "collection_id", "name", "summary", "description", "reference", "date_text", "year", "year_end", "country_id", "topic_ids", "price_amount", "price_currency", "quantity", "custom", "version", "created_at", "updated_at", "deleted_at", "origin_id") values ('1', '1', 'Penny Black', NULL, E'A "quote", a back\\slash, a	tab,
O’Brien''s line, a separator, 切手 and 🐧', '00412', 'c.1840–41', '1840', '1841', '1', '{1,2}', '999999999999999.9999', 'GBP', '1', '{"mint": false, "paid": {"amount": "12.50", "currency": "EUR"}, "grade": "Fine", "marks": ["Red cross", "Plate 1, worn"], "bought": "2021-02-04", "dealer": "Gibbs", "weight": "5.90"}', '6', '2026-12-24 21:53:14.972533+00', '2026-12-24 21:53:15.302561+00', NULL, '3');
insert into "item" ("id", "collection_id", "name", "summary", "description", "reference", "date_text", "year", "year_end", "country_id", "topic_ids", "price_amount", "price_currency", "quantity", "custom", "version", "created_at", "updated_at", "deleted_at", "origin_id") values ('2', '1', 'Unknown', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, '1', '{}', '1', '2026-12-24 21:53:15.339196+00', '2026-12-24 21:53:15.339196+00', NULL, '10');
insert into "item" ("id", "collection_id", "name", "summary", "description", "reference", "date_text", "year", "year_end", "country_id", "topic_ids", "price_amount", "price_currency", "quantity", "custom", "version", "created_at", "updated_at", "deleted_at", "origin_id") values ('3', '1', 'Forgery', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1}', NULL, NULL, '1', '{}', '3', '2026-12-24 21:53:15.354585+00', '2026-12-24 21:53:15.418215+00', '2026-12-24 21:53:15.407576+00', '11');
insert into "item" ("id", "collection_id", "name", "summary", "description", "reference", "date_text", "year", "year_end", "country_id", "topic_ids", "price_amount", "price_currency", "quantity", "custom", "version", "created_at", "updated_at", "deleted_at", "origin_id") values ('4', '2', 'Denarius', NULL, NULL, NULL, '63 BC', '-63', NULL, '2', '{}', NULL, NULL, '1', '{}', '1', '2026-12-24 21:53:15.461266+00', '2026-12-24 21:53:15.461266+00', NULL, '16');
select setval('public.item_id_seq', max("id")) from "item";

insert into "item_image" ("item_id", "position", "image_id", "file_name", "rotation") values ('1', '0', '2', 'red.png', '90');
insert into "item_image" ("item_id", "position", "image_id", "file_name", "rotation") values ('1', '1', '1', 'black.png', '0');
insert into "item_image" ("item_id", "position", "image_id", "file_name", "rotation") values ('3', '0', '4', 'green.png', '0');

insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('1', '1', 'Created the collection “Stamps”', 'Command line', '2026-12-24 21:53:14.849904+00', '[{"id": 1, "after": {"deleted_at": null}, "table": "collection", "before": {"deleted_at": "2026-12-24T21:53:14.865Z"}}]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('2', '1', 'Added 7 fields', 'Command line', '2026-12-24 21:53:14.873737+00', '[{"id": 1, "after": {"deleted_at": null}, "table": "custom_field", "before": {"deleted_at": "2026-12-24T21:53:14.938Z"}}, {"id": 2, "after": {"deleted_at": null}, "table": "custom_field", "before": {"deleted_at": "2026-12-24T21:53:14.955Z"}}, {"id": 3, "after": {"deleted_at": null}, "table": "custom_field", "before": {"deleted_at": "2026-12-24T21:53:14.958Z"}}, {"id": 4, "after": {"deleted_at": null}, "table": "custom_field", "before": {"deleted_at": "2026-12-24T21:53:14.961Z"}}, {"id": 5, "after": {"deleted_at": null}, "table": "custom_field", "before": {"deleted_at": "2026-12-24T21:53:14.963Z"}}, {"id": 6, "after": {"deleted_at": null}, "table": "custom_field", "before": {"deleted_at": "2026-12-24T21:53:14.965Z"}}, {"id": 7, "after": {"deleted_at": null}, "table": "custom_field", "before": {"deleted_at": "2026-12-24T21:53:14.968Z"}}]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('3', '1', 'Added “Penny Blak”', 'Command line', '2026-12-24 21:53:14.972533+00', '[]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('4', '1', 'Edited “Penny Black”', 'Command line', '2026-12-24 21:53:15.121111+00', '[]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('5', '1', 'Added “black.png” to “Penny Black”', 'Command line', '2026-12-24 21:53:15.16092+00', '[]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('6', '1', 'Added “red.png” to “Penny Black”', 'Command line', '2026-12-24 21:53:15.21167+00', '[]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('7', '1', 'Added “blue.png” to “Penny Black”', 'Command line', '2026-12-24 21:53:15.250098+00', '[]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('8', '1', 'Changed the pictures of “Penny Black”', 'Command line', '2026-12-24 21:53:15.288801+00', '[]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('9', '1', 'Removed the field “Dealer”', 'Command line', '2026-12-24 21:53:15.310377+00', '[{"id": 5, "after": {"deleted_at": "2026-12-24T21:53:15.325+00:00"}, "table": "custom_field", "before": {"deleted_at": null}}]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('10', '1', 'Added “Unknown”', 'Command line', '2026-12-24 21:53:15.339196+00', '[]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('11', '1', 'Added “Forgery”', 'Command line', '2026-12-24 21:53:15.354585+00', '[]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('12', '1', 'Added “green.png” to “Forgery”', 'Command line', '2026-12-24 21:53:15.373069+00', '[]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('13', '1', 'Moved “Forgery” to the trash', 'Command line', '2026-12-24 21:53:15.407576+00', '[]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('14', '1', 'Saved the view “Fine queens”', 'Command line', '2026-12-24 21:53:15.4235+00', '[{"id": 1, "after": {"deleted_at": null}, "table": "saved_view", "before": {"deleted_at": "2026-12-24T21:53:15.439Z"}}]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('15', '2', 'Created the collection “Coins”', 'Command line', '2026-12-24 21:53:15.454452+00', '[{"id": 2, "after": {"deleted_at": null}, "table": "collection", "before": {"deleted_at": "2026-12-24T21:53:15.458Z"}}]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('16', '2', 'Added “Denarius”', 'Command line', '2026-12-24 21:53:15.461266+00', '[]', NULL, 'false', NULL, 'false');
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at", "is_bulk") values ('17', '2', 'Moved the collection “Coins” to the trash', 'Command line', '2026-12-24 21:53:15.480656+00', '[{"id": 2, "after": {"deleted_at": "2026-12-24T21:53:15.485+00:00"}, "table": "collection", "before": {"deleted_at": null}}]', NULL, 'false', NULL, 'false');
select setval('public.operation_id_seq', max("id")) from "operation";

insert into "item_change" ("item_id", "version", "operation_id", "before", "after", "cancelled") values ('1', '2', '4', '{"name": "Penny Blak"}', '{"name": "Penny Black"}', 'false');
insert into "item_change" ("item_id", "version", "operation_id", "before", "after", "cancelled") values ('1', '3', '5', '{"images": []}', '{"images": [{"image_id": 1, "rotation": 0, "file_name": "black.png"}]}', 'false');
insert into "item_change" ("item_id", "version", "operation_id", "before", "after", "cancelled") values ('1', '4', '6', '{"images": [{"image_id": 1, "rotation": 0, "file_name": "black.png"}]}', '{"images": [{"image_id": 1, "rotation": 0, "file_name": "black.png"}, {"image_id": 2, "rotation": 0, "file_name": "red.png"}]}', 'false');
insert into "item_change" ("item_id", "version", "operation_id", "before", "after", "cancelled") values ('1', '5', '7', '{"images": [{"image_id": 1, "rotation": 0, "file_name": "black.png"}, {"image_id": 2, "rotation": 0, "file_name": "red.png"}]}', '{"images": [{"image_id": 1, "rotation": 0, "file_name": "black.png"}, {"image_id": 2, "rotation": 0, "file_name": "red.png"}, {"image_id": 3, "rotation": 0, "file_name": "blue.png"}]}', 'false');
insert into "item_change" ("item_id", "version", "operation_id", "before", "after", "cancelled") values ('1', '6', '8', '{"images": [{"image_id": 1, "rotation": 0, "file_name": "black.png"}, {"image_id": 2, "rotation": 0, "file_name": "red.png"}, {"image_id": 3, "rotation": 0, "file_name": "blue.png"}]}', '{"images": [{"image_id": 2, "rotation": 90, "file_name": "red.png"}, {"image_id": 1, "rotation": 0, "file_name": "black.png"}]}', 'false');
insert into "item_change" ("item_id", "version", "operation_id", "before", "after", "cancelled") values ('3', '2', '12', '{"images": []}', '{"images": [{"image_id": 4, "rotation": 0, "file_name": "green.png"}]}', 'false');
insert into "item_change" ("item_id", "version", "operation_id", "before", "after", "cancelled") values ('3', '3', '13', '{"deleted_at": null}', '{"deleted_at": "2026-12-24T21:53:15.407576+00:00"}', 'false');

insert into "account" ("id", "email", "role", "password_hash", "created_at") values ('1', 'owner@example.test', 'owner', '$argon2id$v=19$m=19456,t=2,p=1$PC4BKDk/SmsDhgUYsBa13g$Ow1RP0azFfgZBD3LKxTeGif2ix0zA5b5QjGs2HzD9Tg', '2026-12-24 21:53:15.562162+00');
select setval('public.account_id_seq', max("id")) from "account";

insert into "api_token" ("id", "account_id", "name", "access", "secret_hash", "created_at") values ('1', '1', 'Reports', 'read', 'b96c88cf85761ddc656d176366b5339f45e106c2bf46efded88d04238cd2bf08', '2026-12-24 21:53:15.574027+00');
select setval('public.api_token_id_seq', max("id")) from "api_token";

insert into "saved_view" ("id", "collection_id", "name", "query", "deleted_at") values ('1', '1', 'Fine queens', 'topic=queens&custom.grade=Fine', NULL);
select setval('public.saved_view_id_seq', max("id")) from "saved_view";

insert into "item_search" ("item_id", "words", "name_words") values ('1', '''#20210204'' ''00412'' ''02'' ''04'' ''1'' ''2021'' ''5'' ''90'' ''=00412'' ''a'' ''and'' ''back'' ''black'' ''boat'' ''brien'' ''cross'' ''fine'' ''kingdom'' ''line'' ''o'' ''penny'' ''plate'' ''queens'' ''quote'' ''red'' ''s'' ''sailing'' ''separator'' ''slash'' ''tab'' ''united'' ''worn'' ''切手'' ''手''', '''=00412'' ''=pennyblack'' ''black'' ''penny''');
insert into "item_search" ("item_id", "words", "name_words") values ('2', '''unknown''', '''=unknown'' ''unknown''');
insert into "item_search" ("item_id", "words", "name_words") values ('3', '''forgery'' ''queens''', '''=forgery'' ''forgery''');
insert into "item_search" ("item_id", "words", "name_words") values ('4', '''denarius'' ''rome''', '''=denarius'' ''denarius''');




select setval('public.staged_file_id_seq', max("id")) from "staged_file";
