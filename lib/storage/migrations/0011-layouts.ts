import { Migration } from '@mikro-orm/migrations';

export class LayoutsMigration extends Migration {
  override name = '0011-layouts';

  override up(): void {
    this.addSql(`alter table collection add column layout jsonb not null default '{}'`);
  }
}
