import { Account } from '#entities/account.ts';
import { Collection } from '#entities/collection.ts';
import { Image } from '#entities/image.ts';
import { Item } from '#entities/item.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { rowCount } from '../archive/manifest.ts';
import { laterSteps, type LaterSteps } from './later-steps.ts';
import { openNamedBackup } from './open-named-backup.ts';

/** Record counts, including the trash. */
export type RecordCounts = Record<'collections' | 'items' | 'images' | 'accounts', number>;

export interface RestorePreview {
  madeAt: string;
  now: RecordCounts;
  backup: RecordCounts;
  /** The history steps that the restore would discard. */
  laterSteps: LaterSteps;
}

/** What a restore would replace, and with what. */
export async function previewRestore(
  context: RequestContext,
  name: string,
): Promise<RestorePreview> {
  const { em } = context;
  await using archive = await openNamedBackup(context, name);
  const { manifest } = archive;
  return {
    madeAt: manifest.createdAt,
    now: {
      collections: await em.count(Collection),
      items: await em.count(Item),
      images: await em.count(Image),
      accounts: await em.count(Account),
    },
    backup: {
      collections: rowCount(manifest, 'collection'),
      items: rowCount(manifest, 'item'),
      images: rowCount(manifest, 'image'),
      accounts: rowCount(manifest, 'account'),
    },
    laterSteps: await laterSteps(em, archive),
  };
}
