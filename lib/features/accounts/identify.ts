import { type EntityManager, raw } from '@mikro-orm/postgresql';
import { ApiToken } from '#entities/api-token.ts';
import { Session } from '#entities/session.ts';
import type { Role } from '#lib/basics/roles.ts';
import { hasAccounts } from './people.ts';
import { secretHash } from './secrets.ts';

export type Identity =
  /** There are no accounts, so whoever is at the machine owns everything. */
  | { kind: 'personal' }
  | { kind: 'stranger' }
  | { kind: 'session'; email: string; role: Role }
  | { kind: 'token'; email: string; role: Role; name: string };

async function sessionHolder(em: EntityManager, secret?: string): Promise<Identity | null> {
  if (secret === undefined) return null;
  const session = await em.findOne(
    Session,
    { secretHash: secretHash(secret), expiresAt: { $gt: raw('now()') } },
    { fields: ['account.email', 'account.role'] },
  );
  return session && { kind: 'session', email: session.account.email, role: session.account.role };
}

async function tokenHolder(em: EntityManager, secret: string): Promise<Identity | null> {
  const token = await em.findOne(
    ApiToken,
    { secretHash: secretHash(secret) },
    { fields: ['name', 'access', 'account.email', 'account.role'] },
  );
  if (token === null) return null;
  const { name, access, account } = token;
  const role = access === 'write' && account.role !== 'viewer' ? 'editor' : 'viewer';
  return { kind: 'token', email: account.email, role, name };
}

/** Who holds these secrets. If a token is sent, the session is ignored. */
export async function identify(
  em: EntityManager,
  { session, token }: { session?: string; token?: string },
): Promise<Identity> {
  const holder = await (token === undefined ? sessionHolder(em, session) : tokenHolder(em, token));
  return holder ?? { kind: (await hasAccounts(em)) ? 'stranger' : 'personal' };
}
