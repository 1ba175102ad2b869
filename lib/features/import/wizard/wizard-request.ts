import { z } from 'zod';
import { label } from '#lib/fields/types/value-rules.ts';
import { importOptionsSchema } from '../import-options.ts';

/** How the uploaded files are to be read. */
export const previewSchema = z.strictObject({
  /** Absent for a new collection. */
  collection: z.string().optional(),
  // `imagesDir` is a path on the server, so a browser must not set it.
  options: importOptionsSchema.omit({ imagesDir: true }).default({}),
  key: z.string().optional(),
});

export const commitSchema = previewSchema.extend({
  /** The name of a new collection. By default it comes from the file's name. */
  name: label.optional(),
  again: z.boolean().optional(),
  /** Without this, leaving the request cancels the import. */
  keepRunning: z.boolean().optional(),
});

export type PreviewRequest = z.output<typeof previewSchema>;
export type CommitRequest = z.output<typeof commitSchema>;
