import { Migration } from '@mikro-orm/migrations';

export class AccountsMigration extends Migration {
  override name = '0003-accounts';

  override up(): void {
    this.addSql(`
      create table account (
        id serial primary key,
        email text not null constraint account_email_unique unique,
        role text not null check (role in ('viewer', 'editor', 'owner')),
        password_hash text not null,
        created_at timestamptz not null default now()
      );

      create table session (
        secret_hash text primary key,
        account_id int not null
          constraint session_account_id_foreign references account on delete cascade,
        expires_at timestamptz not null
      );
      create index session_account_id_index on session (account_id);

      create table api_token (
        id serial primary key,
        account_id int not null
          constraint api_token_account_id_foreign references account on delete cascade,
        name text not null,
        access text not null check (access in ('read', 'write')),
        secret_hash text not null constraint api_token_secret_hash_unique unique,
        created_at timestamptz not null default now()
      );
      create index api_token_account_id_index on api_token (account_id);

      create table password_attempt (
        source text primary key,
        count int not null,
        first_at timestamptz not null default now()
      );
    `);
  }
}
