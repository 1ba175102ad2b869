import { defineEntity, p } from '@mikro-orm/core';

const IMPORT_STATES = ['waiting', 'running', 'cancelling', 'failed', 'stored'] as const;

/** An import in the browser's wizard. In the database, so that any server can take its next step. */
export const StagedImport = defineEntity({
  name: 'StagedImport',
  tableName: 'staged_import',
  properties: {
    id: p.uuid().primary().defaultRaw('gen_random_uuid()'),
    usedAt: p.datetime().defaultRaw('now()'),
    /** Totals over its uploads, for the limits on one import. */
    fileCount: p.integer().default(0),
    byteCount: p.bigint().defaultRaw('0'),
    state: p.enum(IMPORT_STATES).default('waiting'),
    /** Counts its starts, so that an earlier run cannot overwrite a later one's state. */
    run: p.integer().default(0),
    /** The last heartbeat of the server that runs it. */
    heardAt: p.datetime().nullable(),
    /** After 30 seconds without a heartbeat, the server is taken to have died. */
    isRunning: p
      .formula<boolean>(
        `(state in ('running', 'cancelling') and heard_at > now() - interval '30 seconds')`,
      )
      .type('boolean')
      .persist(false),
    rowsDone: p.integer().nullable(),
    rowsTotal: p.integer().nullable(),
    /** JSON kept as text, since `jsonb` refuses some characters that a warning may quote. */
    outcome: p.text().nullable(),
  },
});
