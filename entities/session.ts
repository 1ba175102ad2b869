import { defineEntity, p } from '@mikro-orm/core';
import { Account } from './account.ts';

export const Session = defineEntity({
  name: 'Session',
  tableName: 'session',
  properties: {
    /** Only the browser has the secret itself. */
    secretHash: p.text().primary(),
    account: () => p.manyToOne(Account).deleteRule('cascade').index(),
    expiresAt: p.datetime(),
  },
});
