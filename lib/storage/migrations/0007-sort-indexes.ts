import { Migration } from '@mikro-orm/migrations';

export class SortIndexesMigration extends Migration {
  override name = '0007-sort-indexes';

  override up(): void {
    this.addSql(`
      create index item_by_description
        on item (collection_id, left(description, 100) collate natural_order, id)
        where deleted_at is null;

      drop index brief_of_country;
      create index brief_of_country on item_brief (collection_id, country_id, name_key, id, year);

      analyze item;
    `);
  }
}
