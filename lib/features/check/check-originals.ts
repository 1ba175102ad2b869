import type { EntityManager } from '@mikro-orm/postgresql';
import { ItemImage } from '#entities/item-image.ts';
import { quoted } from '#lib/basics/errors/problem.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { inspectOriginal } from '#lib/storage/images/inspect-original.ts';
import { recordedImages } from '#lib/storage/images/recorded-images.ts';
import { type Finding, someOf } from './finding.ts';

async function describeUses(em: EntityManager, imageId: number): Promise<string[]> {
  const uses = await em.find(
    ItemImage,
    { image: imageId },
    { fields: ['fileName'], orderBy: { item: 'asc' } },
  );
  return uses.map(({ item, fileName }) => `${quoted(fileName)} of item ${item.id}`);
}

/** Reads every original, and compares it with the hash that names it. */
export async function* checkOriginals({ em, files }: RequestContext): AsyncGenerator<Finding> {
  for await (const { id, hash } of recordedImages(em)) {
    const { fault } = await inspectOriginal(files, hash);
    if (fault === undefined) continue;
    const state = `The image ${originalKey(hash)} is ${fault}`;
    const uses = await describeUses(em, id);
    // Only a note if unused, so that removing a lost image from its items makes the check pass.
    yield uses.length === 0
      ? { level: 'note', message: `${state}, but no item shows it.` }
      : { level: 'fault', message: `${state}: ${someOf(uses)}.` };
  }
}
