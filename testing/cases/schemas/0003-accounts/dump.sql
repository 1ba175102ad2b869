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

insert into "migration" ("id", "name", "executed_at") values ('1', '0001-catalogue', '2026-12-20 02:18:57.946894+00');
insert into "migration" ("id", "name", "executed_at") values ('2', '0002-history', '2026-12-20 02:18:57.946894+00');
insert into "migration" ("id", "name", "executed_at") values ('3', '0003-accounts', '2026-12-20 02:18:57.946894+00');
select setval('public.migration_id_seq', max("id")) from "migration";

insert into "collection" ("id", "slug", "name", "currency", "created_at", "deleted_at", "is_husk") values ('1', 'stamps', 'Stamps', 'GBP', '2026-12-20 02:18:58.151739+00', NULL, 'false');
insert into "collection" ("id", "slug", "name", "currency", "created_at", "deleted_at", "is_husk") values ('2', 'coins', 'Coins', 'USD', '2026-12-20 02:18:58.834891+00', '2026-12-20 02:18:58.872+00', 'false');
select setval('public.collection_id_seq', max("id")) from "collection";

insert into "custom_field" ("id", "collection_id", "key", "label", "type", "choices", "position", "deleted_at") values ('1', '1', 'grade', 'Grade', 'choice', '["Fine", "Very fine"]', '0', NULL);
insert into "custom_field" ("id", "collection_id", "key", "label", "type", "choices", "position", "deleted_at") values ('2', '1', 'weight', 'Weight', 'number', '[]', '1', NULL);
insert into "custom_field" ("id", "collection_id", "key", "label", "type", "choices", "position", "deleted_at") values ('3', '1', 'bought', 'Bought', 'date', '[]', '2', NULL);
insert into "custom_field" ("id", "collection_id", "key", "label", "type", "choices", "position", "deleted_at") values ('4', '1', 'mint', 'Mint', 'boolean', '[]', '3', NULL);
insert into "custom_field" ("id", "collection_id", "key", "label", "type", "choices", "position", "deleted_at") values ('5', '1', 'dealer', 'Dealer', 'text', '[]', '4', '2026-12-20 02:18:58.706+00');
select setval('public.custom_field_id_seq', max("id")) from "custom_field";

insert into "country" ("id", "collection_id", "name", "key", "words", "code") values ('1', '1', 'United Kingdom', 'DpjMCxWJuVX_F80wCEqvoLDSJI-mSxM1usSE85hX7AQ', ' united kingdom', 'GB');
insert into "country" ("id", "collection_id", "name", "key", "words", "code") values ('2', '2', 'Rome', 'qKTGkrk7_eTUp0PoGRr84hQaqsnNVrQhA3tFXHx9FuA', ' rome', NULL);
select setval('public.country_id_seq', max("id")) from "country";

insert into "topic" ("id", "collection_id", "name", "key", "words") values ('1', '1', 'queens', 'jk8w8OeC30KXwOuHV1YEcu7IKJfq6OsRFC7Tg-uiFYI', ' queens');
insert into "topic" ("id", "collection_id", "name", "key", "words") values ('2', '1', 'boat, sailing', 'yWsddZ1o7-TbOAyBurCKPzy9Eb0oUw16gxpyNYsaaP0', ' boat sailing');
select setval('public.topic_id_seq', max("id")) from "topic";

insert into "image" ("id", "hash", "media_type", "byte_size", "width", "height", "created_at") values ('1', '617f74ae64420c951592b67d16c2bd00382ee26bef937263a4bee23dc98f9d34', 'image/png', '92', '12', '8', '2026-12-20 02:18:58.506211+00');
insert into "image" ("id", "hash", "media_type", "byte_size", "width", "height", "created_at") values ('2', 'fa574f183a87f8ed77f34b809e1b76e55663bd3cad891357a9153960a6ba25e7', 'image/png', '95', '12', '8', '2026-12-20 02:18:58.574103+00');
insert into "image" ("id", "hash", "media_type", "byte_size", "width", "height", "created_at") values ('3', 'e96f61b7ca559db328f190d477183858c0a4acc1aa7357c1df4a319667b483fe', 'image/png', '95', '12', '8', '2026-12-20 02:18:58.624125+00');
insert into "image" ("id", "hash", "media_type", "byte_size", "width", "height", "created_at") values ('4', '0aefb260d20311971edaa2b0e0dfeccf0044ea6a70c7870db696765b14e96ab0', 'image/png', '95', '12', '8', '2026-12-20 02:18:58.775659+00');
select setval('public.image_id_seq', max("id")) from "image";

insert into "item" ("id", "collection_id", "name", "summary", "description", "reference", "date_text", "year", "year_end", "country_id", "topic_ids", "price_amount", "price_currency", "quantity", "custom", "version", "created_at", "updated_at", "deleted_at", "origin_id") values ('1', '1', 'Penny Black', NULL, E'A "quote", a back\\slash, a	tab,
O’Brien''s line, a separator, 切手 and 🐧', '00412', 'c.1840–41', '1840', '1841', '1', '{1,2}', '999999999999999.9999', 'GBP', '1', '{"mint": false, "grade": "Fine", "bought": "2021-02-04", "dealer": "Gibbs", "weight": "5.90"}', '6', '2026-12-20 02:18:58.196451+00', '2026-12-20 02:18:58.671411+00', NULL, '3');
insert into "item" ("id", "collection_id", "name", "summary", "description", "reference", "date_text", "year", "year_end", "country_id", "topic_ids", "price_amount", "price_currency", "quantity", "custom", "version", "created_at", "updated_at", "deleted_at", "origin_id") values ('2', '1', 'Unknown', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{}', NULL, NULL, '1', '{}', '1', '2026-12-20 02:18:58.728802+00', '2026-12-20 02:18:58.728802+00', NULL, '10');
insert into "item" ("id", "collection_id", "name", "summary", "description", "reference", "date_text", "year", "year_end", "country_id", "topic_ids", "price_amount", "price_currency", "quantity", "custom", "version", "created_at", "updated_at", "deleted_at", "origin_id") values ('3', '1', 'Forgery', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{1}', NULL, NULL, '1', '{}', '3', '2026-12-20 02:18:58.744159+00', '2026-12-20 02:18:58.822264+00', '2026-12-20 02:18:58.822264+00', '11');
insert into "item" ("id", "collection_id", "name", "summary", "description", "reference", "date_text", "year", "year_end", "country_id", "topic_ids", "price_amount", "price_currency", "quantity", "custom", "version", "created_at", "updated_at", "deleted_at", "origin_id") values ('4', '2', 'Denarius', NULL, NULL, NULL, '63 BC', '-63', NULL, '2', '{}', NULL, NULL, '1', '{}', '1', '2026-12-20 02:18:58.840817+00', '2026-12-20 02:18:58.840817+00', NULL, '15');
select setval('public.item_id_seq', max("id")) from "item";

insert into "item_image" ("item_id", "position", "image_id", "file_name", "rotation") values ('1', '0', '2', 'red.png', '90');
insert into "item_image" ("item_id", "position", "image_id", "file_name", "rotation") values ('1', '1', '1', 'black.png', '0');
insert into "item_image" ("item_id", "position", "image_id", "file_name", "rotation") values ('3', '0', '4', 'green.png', '0');

insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('1', '1', 'Created the collection “Stamps”', 'Command line', '2026-12-20 02:18:58.151739+00', '[{"id": 1, "after": {"deleted_at": null}, "table": "collection", "before": {"deleted_at": "2026-12-20T02:18:58.168Z"}}]', NULL, 'false', NULL);
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('2', '1', 'Added 5 fields', 'Command line', '2026-12-20 02:18:58.174419+00', '[{"id": 1, "after": {"deleted_at": null}, "table": "custom_field", "before": {"deleted_at": "2026-12-20T02:18:58.189Z"}}, {"id": 2, "after": {"deleted_at": null}, "table": "custom_field", "before": {"deleted_at": "2026-12-20T02:18:58.190Z"}}, {"id": 3, "after": {"deleted_at": null}, "table": "custom_field", "before": {"deleted_at": "2026-12-20T02:18:58.191Z"}}, {"id": 4, "after": {"deleted_at": null}, "table": "custom_field", "before": {"deleted_at": "2026-12-20T02:18:58.192Z"}}, {"id": 5, "after": {"deleted_at": null}, "table": "custom_field", "before": {"deleted_at": "2026-12-20T02:18:58.193Z"}}]', NULL, 'false', NULL);
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('3', '1', 'Added “Penny Blak”', 'Command line', '2026-12-20 02:18:58.196451+00', '[]', NULL, 'false', NULL);
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('4', '1', 'Edited “Penny Black”', 'Command line', '2026-12-20 02:18:58.468027+00', '[]', NULL, 'false', NULL);
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('5', '1', 'Added “black.png” to “Penny Black”', 'Command line', '2026-12-20 02:18:58.506211+00', '[]', NULL, 'false', NULL);
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('6', '1', 'Added “red.png” to “Penny Black”', 'Command line', '2026-12-20 02:18:58.574103+00', '[]', NULL, 'false', NULL);
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('7', '1', 'Added “blue.png” to “Penny Black”', 'Command line', '2026-12-20 02:18:58.624125+00', '[]', NULL, 'false', NULL);
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('8', '1', 'Changed the pictures of “Penny Black”', 'Command line', '2026-12-20 02:18:58.671411+00', '[]', NULL, 'false', NULL);
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('9', '1', 'Removed the field “Dealer”', 'Command line', '2026-12-20 02:18:58.701459+00', '[{"id": 5, "after": {"deleted_at": "2026-12-20T02:18:58.706+00:00"}, "table": "custom_field", "before": {"deleted_at": null}}]', NULL, 'false', NULL);
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('10', '1', 'Added “Unknown”', 'Command line', '2026-12-20 02:18:58.728802+00', '[]', NULL, 'false', NULL);
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('11', '1', 'Added “Forgery”', 'Command line', '2026-12-20 02:18:58.744159+00', '[]', NULL, 'false', NULL);
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('12', '1', 'Added “green.png” to “Forgery”', 'Command line', '2026-12-20 02:18:58.775659+00', '[]', NULL, 'false', NULL);
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('13', '1', 'Moved “Forgery” to the trash', 'Command line', '2026-12-20 02:18:58.822264+00', '[]', NULL, 'false', NULL);
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('14', '2', 'Created the collection “Coins”', 'Command line', '2026-12-20 02:18:58.834891+00', '[{"id": 2, "after": {"deleted_at": null}, "table": "collection", "before": {"deleted_at": "2026-12-20T02:18:58.838Z"}}]', NULL, 'false', NULL);
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('15', '2', 'Added “Denarius”', 'Command line', '2026-12-20 02:18:58.840817+00', '[]', NULL, 'false', NULL);
insert into "operation" ("id", "collection_id", "summary", "actor", "created_at", "records", "file_hash", "is_undo", "undone_at") values ('16', '2', 'Moved the collection “Coins” to the trash', 'Command line', '2026-12-20 02:18:58.869203+00', '[{"id": 2, "after": {"deleted_at": "2026-12-20T02:18:58.872+00:00"}, "table": "collection", "before": {"deleted_at": null}}]', NULL, 'false', NULL);
select setval('public.operation_id_seq', max("id")) from "operation";

insert into "item_change" ("item_id", "version", "operation_id", "before", "after", "cancelled") values ('1', '2', '4', '{"name": "Penny Blak"}', '{"name": "Penny Black"}', 'false');
insert into "item_change" ("item_id", "version", "operation_id", "before", "after", "cancelled") values ('1', '3', '5', '{"images": []}', '{"images": [{"image_id": 1, "rotation": 0, "file_name": "black.png"}]}', 'false');
insert into "item_change" ("item_id", "version", "operation_id", "before", "after", "cancelled") values ('1', '4', '6', '{"images": [{"image_id": 1, "rotation": 0, "file_name": "black.png"}]}', '{"images": [{"image_id": 1, "rotation": 0, "file_name": "black.png"}, {"image_id": 2, "rotation": 0, "file_name": "red.png"}]}', 'false');
insert into "item_change" ("item_id", "version", "operation_id", "before", "after", "cancelled") values ('1', '5', '7', '{"images": [{"image_id": 1, "rotation": 0, "file_name": "black.png"}, {"image_id": 2, "rotation": 0, "file_name": "red.png"}]}', '{"images": [{"image_id": 1, "rotation": 0, "file_name": "black.png"}, {"image_id": 2, "rotation": 0, "file_name": "red.png"}, {"image_id": 3, "rotation": 0, "file_name": "blue.png"}]}', 'false');
insert into "item_change" ("item_id", "version", "operation_id", "before", "after", "cancelled") values ('1', '6', '8', '{"images": [{"image_id": 1, "rotation": 0, "file_name": "black.png"}, {"image_id": 2, "rotation": 0, "file_name": "red.png"}, {"image_id": 3, "rotation": 0, "file_name": "blue.png"}]}', '{"images": [{"image_id": 2, "rotation": 90, "file_name": "red.png"}, {"image_id": 1, "rotation": 0, "file_name": "black.png"}]}', 'false');
insert into "item_change" ("item_id", "version", "operation_id", "before", "after", "cancelled") values ('3', '2', '12', '{"images": []}', '{"images": [{"image_id": 4, "rotation": 0, "file_name": "green.png"}]}', 'false');
insert into "item_change" ("item_id", "version", "operation_id", "before", "after", "cancelled") values ('3', '3', '13', '{"deleted_at": null}', '{"deleted_at": "2026-12-20T02:18:58.822264+00:00"}', 'false');

insert into "account" ("id", "email", "role", "password_hash", "created_at") values ('1', 'owner@example.test', 'owner', '$argon2id$v=19$m=19456,t=2,p=1$HHW0N4opYrSBozltRFobBQ$5M0nJNCDgjcPEPEssRXdLUq06GP5xY2u8ioRZ4FWb7o', '2026-12-20 02:18:58.922543+00');
select setval('public.account_id_seq', max("id")) from "account";

insert into "api_token" ("id", "account_id", "name", "access", "secret_hash", "created_at") values ('1', '1', 'Reports', 'read', '1cc5a568b02885d9343f105e2864356ab157ee234761260883dccdfbad5b18a1', '2026-12-20 02:18:58.92931+00');
select setval('public.api_token_id_seq', max("id")) from "api_token";

insert into "item_search" ("item_id", "words") values ('1', '''00412'' ''02'' ''04'' ''2021'' ''5'' ''90'' ''a'' ''and'' ''back'' ''black'' ''boat'' ''brien'' ''fine'' ''kingdom'' ''line'' ''o'' ''penny'' ''queens'' ''quote'' ''s'' ''sailing'' ''separator'' ''slash'' ''tab'' ''united'' ''切手'' ''手''');
insert into "item_search" ("item_id", "words") values ('2', '''unknown''');
insert into "item_search" ("item_id", "words") values ('3', '''forgery'' ''queens''');
insert into "item_search" ("item_id", "words") values ('4', '''denarius'' ''rome''');


