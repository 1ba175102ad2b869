import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { Problem } from '#lib/basics/errors/problem.ts';
import { runSql, runSqlRow } from '#lib/storage/database/run-sql.ts';

const WINDOW_MINUTES = 15;
const TRIES = { email: 10, address: 50 };

export type Attempt = Record<keyof typeof TRIES, string>;

/** Counts a try before the password is checked, so that tries sent at once cannot slip past. */
export async function countAttempt(em: EntityManager, attempt: Attempt): Promise<void> {
  await runSql(
    em,
    sql`delete from password_attempt where first_at < now() - make_interval(mins => ${WINDOW_MINUTES})`,
  );
  for (const kind of ['address', 'email'] as const) {
    const { count } = await runSqlRow(
      em,
      sql<{ count: number }>`
        insert into password_attempt as attempt (source, count) values (${attempt[kind]}, 1)
        on conflict (source) do update set count = attempt.count + 1 returning count`,
    );
    if (count > TRIES[kind]) {
      throw new Problem(
        'throttled',
        `Too many wrong passwords. Try again in ${WINDOW_MINUTES} minutes.`,
      );
    }
  }
}

/** The address gets back only this one try, or signing in to one account would cover for guessing. */
export async function forgiveAttempt(
  em: EntityManager,
  { email, address }: Attempt,
): Promise<void> {
  await runSql(em, sql`delete from password_attempt where source = ${email}`);
  await runSql(em, sql`update password_attempt set count = count - 1 where source = ${address}`);
}
