import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { TOKEN_ACCESS } from '#lib/basics/roles.ts';
import { idSchema } from '#lib/fields/item/item-id.ts';
import { label } from '#lib/fields/types/value-rules.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { newSecret, secretHash } from './secrets.ts';

const newTokenSchema = z.object({ name: label, access: z.enum(TOKEN_ACCESS) });

export type NewToken = z.output<typeof newTokenSchema>;

export interface TokenDto extends NewToken {
  id: number;
  email: string;
  createdAt: string;
}

export function listTokens(em: EntityManager): Promise<TokenDto[]> {
  return runSql(
    em,
    sql<TokenDto>`
      select token.id, name, access, email, to_json(token.created_at) as "createdAt"
      from api_token as token join account on account.id = account_id order by token.id`,
  );
}

/** Returns the secret, which is stored only as a hash and so cannot be shown again. */
export async function createToken(
  em: EntityManager,
  email: string | null,
  given: NewToken,
): Promise<string> {
  const { name, access } = checkInput(newTokenSchema, given);
  const secret = `vitrine_${newSecret()}`;
  const created = await runSql(
    em,
    sql`insert into api_token (account_id, name, access, secret_hash)
        select id, ${name}, ${access}, ${secretHash(secret)} from account where email = ${email}
        returning id`,
  );
  if (created.length === 0)
    throw new Problem('conflict', 'Without accounts, the API needs no token.');
  return secret;
}

export async function revokeToken(em: EntityManager, id: number): Promise<void> {
  await runSql(em, sql`delete from api_token where id = ${checkInput(idSchema, id)}`);
}
