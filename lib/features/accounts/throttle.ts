import { type EntityManager, raw } from '@mikro-orm/postgresql';
import { PasswordAttempt } from '#entities/password-attempt.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { kysely } from '#lib/storage/database/kysely.ts';

const WINDOW_MINUTES = 15;
const TRIES = { email: 10, address: 50 };

export type Attempt = Record<keyof typeof TRIES, string>;

/** Counts a try before the password is checked, so that tries sent at once cannot slip past. */
export async function countAttempt(em: EntityManager, attempt: Attempt): Promise<void> {
  const windowStart = raw('now() - make_interval(mins => ?)', [WINDOW_MINUTES]);
  await em.nativeDelete(PasswordAttempt, { firstAt: { $lt: windowStart } });
  for (const kind of ['address', 'email'] as const) {
    // The ORM's upsert cannot add to the stored count.
    const { count } = await kysely(em)
      .insertInto('password_attempt')
      .values({ source: attempt[kind], count: 1 })
      .onConflict((conflict) =>
        conflict
          .column('source')
          .doUpdateSet((eb) => ({ count: eb('password_attempt.count', '+', 1) })),
      )
      .returning('count')
      .executeTakeFirstOrThrow();
    if (count > TRIES[kind]) {
      throw new Problem(
        'throttled',
        `Too many wrong passwords. Try again in ${WINDOW_MINUTES} minutes.`,
      );
    }
  }
}

/**
 * Clears the account's count after a right password. The network address gets back only this one
 * try: otherwise someone could sign in to their own account between guesses at other accounts.
 */
export async function forgiveAttempt(
  em: EntityManager,
  { email, address }: Attempt,
): Promise<void> {
  await em.nativeDelete(PasswordAttempt, { source: email });
  await em.nativeUpdate(PasswordAttempt, { source: address }, { count: raw('count - 1') });
}
