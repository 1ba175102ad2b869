import { z } from 'zod';
import { quoted } from '#lib/basics/errors/problem.ts';
import { counted } from '#lib/basics/text/wording.ts';
import { RECORD_TABLES } from '#lib/storage/database/tables.ts';
import { migrationsList } from '#lib/storage/migrations/index.ts';
import { damaged, notABackup, tooNew } from './refusals.ts';

/** The version rises when the layout changes. A change of schema only changes `migration`. */
export const FORMAT = { format: 'vitrine-backup', formatVersion: 1 } as const;

const formatSchema = z.object({ format: z.literal(FORMAT.format), formatVersion: z.int().min(1) });

const tableSchema = z.object({
  rows: z.int().min(0),
  /** The last value of each column's sequence. */
  sequences: z.record(z.string(), z.int().min(1)),
});

const manifestSchema = formatSchema.extend({
  createdAt: z.iso.datetime(),
  /** The database's latest migration, which determines the shape of the rows. */
  migration: z.string(),
  withImages: z.boolean(),
  tables: z.record(z.string(), tableSchema),
});

export type TableFacts = z.output<typeof tableSchema>;
export type Manifest = z.output<typeof manifestSchema>;

export function rowCount({ tables }: Manifest, table: string): number {
  return tables[table]?.rows ?? 0;
}

export function totalRows({ tables }: Manifest): number {
  return Object.values(tables).reduce((sum, { rows }) => sum + rows, 0);
}

/** `2 collections, 140 items and 96 images`, the trash included. */
export function describeContents(manifest: Manifest): string {
  const count = (table: string): string => counted(rowCount(manifest, table), table);
  return `${count('collection')}, ${count('item')} and ${count('image')}`;
}

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch (error) {
    throw damaged('its manifest is not JSON', error);
  }
}

export function readManifest(bytes: Buffer): Manifest {
  const json = parseJson(bytes);
  const version = formatSchema.safeParse(json).data?.formatVersion;
  if (version === undefined) throw notABackup();
  if (version > FORMAT.formatVersion) throw tooNew(`format ${version}`);

  const { data: manifest, error } = manifestSchema.safeParse(json);
  if (manifest === undefined) throw damaged('its manifest is incomplete', error);
  if (!migrationsList.some(({ name }) => name === manifest.migration)) {
    throw tooNew(`schema ${quoted(manifest.migration)}`);
  }
  const unknown = Object.keys(manifest.tables).find((name) => !RECORD_TABLES.includes(name));
  if (unknown !== undefined) throw damaged(`Vitrine has no table ${quoted(unknown)}`);
  return manifest;
}
