import { Migration } from '@mikro-orm/migrations';

export class OpenFieldTypesMigration extends Migration {
  override name = '0010-open-field-types';

  // The types are declared and checked in the code, so that a new one needs no migration.
  override up(): void {
    this.addSql('alter table custom_field drop constraint custom_field_type_check');
  }
}
