import { Migration } from '@mikro-orm/migrations';

export class ReplicaIdentityMigration extends Migration {
  override name = '0009-replica-identity';

  // Neither has a key without nulls, so logical replication must know a row by all its columns.
  override up(): void {
    this.addSql(`
      alter table tally replica identity full;
      alter table tally_change replica identity full;
    `);
  }
}
