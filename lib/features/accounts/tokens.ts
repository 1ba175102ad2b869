import type { EntityManager } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { Account } from '#entities/account.ts';
import { ApiToken } from '#entities/api-token.ts';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { TOKEN_ACCESS } from '#lib/basics/roles.ts';
import { idSchema } from '#lib/fields/item/item-id.ts';
import { label } from '#lib/fields/types/value-rules.ts';
import { newSecret, secretHash } from './secrets.ts';

const newTokenSchema = z.object({ name: label, access: z.enum(TOKEN_ACCESS) });

export type NewToken = z.output<typeof newTokenSchema>;

export interface TokenDto extends NewToken {
  id: number;
  email: string;
  createdAt: string;
}

export async function listTokens(em: EntityManager): Promise<TokenDto[]> {
  const tokens = await em.findAll(ApiToken, {
    fields: ['name', 'access', 'createdAt', 'account.email'],
    orderBy: { id: 'asc' },
  });
  return tokens.map(({ id, name, access, account, createdAt }) => ({
    id,
    name,
    access,
    email: account.email,
    createdAt: createdAt.toISOString(),
  }));
}

/** Returns the secret, which is stored only as a hash and so cannot be shown again. */
export async function createToken(
  em: EntityManager,
  email: string | null,
  given: NewToken,
): Promise<string> {
  const { name, access } = checkInput(newTokenSchema, given);
  const account = email === null ? null : await em.findOne(Account, { email }, { fields: ['id'] });
  if (account === null) throw new Problem('conflict', 'Without accounts, the API needs no token.');
  const secret = `vitrine_${newSecret()}`;
  await em.insert(ApiToken, { account: account.id, name, access, secretHash: secretHash(secret) });
  return secret;
}

export async function revokeToken(em: EntityManager, id: number): Promise<void> {
  await em.nativeDelete(ApiToken, { id: checkInput(idSchema, id) });
}
