import { defineEntity, p } from '@mikro-orm/core';
import { ROLES } from './roles.ts';

export const Account = defineEntity({
  name: 'Account',
  tableName: 'account',
  properties: {
    id: p.integer().primary(),
    /** In lower case. */
    email: p.text().unique(),
    role: p.enum(ROLES),
    /** Argon2id, in the PHC string format. */
    passwordHash: p.text(),
    createdAt: p.datetime().defaultRaw('now()'),
  },
});
