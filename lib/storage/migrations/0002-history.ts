import { Migration } from '@mikro-orm/migrations';

export class HistoryMigration extends Migration {
  override name = '0002-history';

  override up(): void {
    this.addSql(`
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
    `);
  }
}
