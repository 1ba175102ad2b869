import { Migration } from '@mikro-orm/migrations';

export class RelevanceMigration extends Migration {
  override name = '0012-relevance';

  // Only the code can derive the words. It fills an empty table before the transaction commits.
  override up(): void {
    this.addSql(`
      truncate item_search;
      alter table item_search add column name_words tsvector not null;
    `);
  }
}
