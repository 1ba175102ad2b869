import { z } from 'zod';
import { LIMITS } from '#lib/basics/limits.ts';
import { label } from '#lib/fields/types/value-rules.ts';
import { importOptionsSchema } from '../import-options.ts';

/** How the uploaded files are to be read. */
const choicesSchema = z.strictObject({
  /** Absent for a new collection. */
  collection: z.string().optional(),
  // `imagesDir` is a path on the server, so a browser must not set it.
  options: importOptionsSchema.omit({ imagesDir: true }).default({}),
  /** An empty list adds every row. */
  key: z.union([z.string(), z.array(z.string()).max(LIMITS.customFields)]).optional(),
  pairInOrder: z.boolean().optional(),
});

/** Without a key, the answer proposes one if it can. */
export const previewSchema = choicesSchema.extend({
  /** Asks what an update would do, which takes a pass over the whole file. */
  plans: z.boolean().optional(),
});

export const commitSchema = choicesSchema.extend({
  /** The name of a new collection. By default it comes from the file's name. */
  name: label.optional(),
  again: z.boolean().optional(),
  keepEdits: z.boolean().optional(),
  /** The number of items that the user agreed to move to the trash. */
  trashMissing: z.int().min(1).optional(),
  /** Without this, leaving the request cancels the import. */
  keepRunning: z.boolean().optional(),
});

export type PreviewRequest = z.output<typeof previewSchema>;
export type CommitRequest = z.output<typeof commitSchema>;
