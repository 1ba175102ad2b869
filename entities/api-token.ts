import { defineEntity, p } from '@mikro-orm/core';
import { Account } from './account.ts';
import { TOKEN_ACCESS } from './roles.ts';

export const ApiToken = defineEntity({
  name: 'ApiToken',
  tableName: 'api_token',
  properties: {
    id: p.integer().primary(),
    /** Who made it. The token is deleted with their account, and never allows more than their role. */
    account: () => p.manyToOne(Account).deleteRule('cascade').index(),
    name: p.text(),
    access: p.enum(TOKEN_ACCESS),
    secretHash: p.text().unique(),
    createdAt: p.datetime().defaultRaw('now()'),
  },
});
