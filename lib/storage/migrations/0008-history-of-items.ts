import { Migration } from '@mikro-orm/migrations';

export class HistoryOfItemsMigration extends Migration {
  override name = '0008-history-of-items';

  override up(): void {
    this.addSql(`
      alter table operation add column is_bulk boolean not null default false;
      -- Only its summary says what kind of step an earlier operation was.
      update operation set is_bulk = true
      where summary ~ '^((Imported|Added|Edited|Moved|Changed the topics of) [0-9,]+ item|Changed the (country|topic) )';

      drop index item_change_operation_id_index;
      create index item_change_operation_id_item_id_index on item_change (operation_id, item_id);
      create index item_origin_id_id_index on item (origin_id, id);
    `);
  }
}
