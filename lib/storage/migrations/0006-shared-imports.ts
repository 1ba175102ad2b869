import { Migration } from '@mikro-orm/migrations';

export class SharedImportsMigration extends Migration {
  override name = '0006-shared-imports';

  override up(): void {
    this.addSql(`
      create table staged_import (
        id uuid primary key default gen_random_uuid(),
        used_at timestamptz not null default now(),
        file_count int not null default 0,
        byte_count bigint not null default 0,
        state text not null default 'waiting'
          check (state in ('waiting', 'running', 'cancelling', 'failed', 'stored')),
        run int not null default 0,
        heard_at timestamptz,
        rows_done int,
        rows_total int,
        outcome text
      );

      create table staged_file (
        id serial primary key,
        import_id uuid not null
          constraint staged_file_import_id_foreign references staged_import on delete cascade,
        role text not null,
        name text not null,
        key text not null,
        contents text[] not null default '{}'
      );
      create index staged_file_import_id_index on staged_file (import_id);
    `);
  }
}
