import { Migration } from '@mikro-orm/migrations';

export class SavedViewsMigration extends Migration {
  override name = '0005-saved-views';

  override up(): void {
    this.addSql(`
      create table saved_view (
        id serial primary key,
        collection_id int not null
          constraint saved_view_collection_id_foreign references collection on delete cascade,
        name text not null,
        query text not null,
        deleted_at timestamptz
      );
      create index saved_view_collection_id_index on saved_view (collection_id);
    `);
  }
}
