import { defineEntity, p } from '@mikro-orm/core';

/** Counts recent tries at a password. In the database, so that every process sees them. */
export const PasswordAttempt = defineEntity({
  name: 'PasswordAttempt',
  tableName: 'password_attempt',
  properties: {
    /** An email address or a network address. */
    source: p.text().primary(),
    count: p.integer(),
    firstAt: p.datetime().defaultRaw('now()'),
  },
});
