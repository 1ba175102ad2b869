import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { Role } from '#lib/basics/roles.ts';
import { runSqlRow } from '#lib/storage/database/run-sql.ts';
import { secretHash } from './secrets.ts';

export type Identity =
  /** There are no accounts, so whoever is at the machine owns everything. */
  | { kind: 'personal' }
  | { kind: 'stranger' }
  | { kind: 'session'; email: string; role: Role }
  | { kind: 'token'; email: string; role: Role; name: string };

/** Who holds these secrets. A token, if one is sent, decides alone. */
export async function identify(
  em: EntityManager,
  secrets: { session?: string; token?: string },
): Promise<Identity> {
  const { session = '', token } = secrets;
  const holder =
    token === undefined
      ? sql`select 'session' as kind, email, role
            from session join account on account.id = account_id
            where secret_hash = ${secretHash(session)} and expires_at > now()`
      : sql`select 'token' as kind, email, name,
                   case when access = 'write' and role <> 'viewer' then 'editor' else 'viewer' end as role
            from api_token join account on account.id = account_id
            where secret_hash = ${secretHash(token)}`;
  const { identity, hasAccounts } = await runSqlRow(
    em,
    sql<{ identity: Identity | null; hasAccounts: boolean }>`
      select (select to_json(holder) from (${holder}) as holder) as identity,
             exists (select from account) as "hasAccounts"`,
  );
  return identity ?? { kind: hasAccounts ? 'stranger' : 'personal' };
}
