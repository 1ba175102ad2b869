import { Migration } from '@mikro-orm/migrations';

export class LastImportMigration extends Migration {
  override name = '0013-last-import';

  override up(): void {
    this.addSql('alter table collection add column last_import jsonb');
  }
}
