import type { EntityManager } from '@mikro-orm/postgresql';
import { formatCount } from '#lib/basics/limits.ts';
import { counted } from '#lib/basics/text/wording.ts';
import type {
  ImportDestination,
  ImportSource,
  ImportWarning,
} from '#lib/features/import/import-source.ts';
import { proposeKey, rememberedKey } from '#lib/features/import/update/propose-key.ts';
import { shellWord } from './import-notes.ts';

/** Scripts rely on every row being added, so a file that is mostly there already only gets a warning. */
export async function repeatedRowsWarning(
  em: EntityManager,
  collection: ImportDestination,
  source: ImportSource,
): Promise<ImportWarning | undefined> {
  const proposal = await proposeKey(em, collection, source);
  if (proposal === undefined) return undefined;
  const { matched, rows, alike } = proposal;
  const { key, pairInOrder } = rememberedKey(collection, source) ?? {
    ...proposal,
    pairInOrder: alike > 0,
  };
  const flags = [
    ...key.map((name) => `--key ${shellWord(name)}`),
    ...(pairInOrder ? ['--pair-in-order'] : []),
  ];
  const among = `${rows < source.rowCount ? 'the first ' : ''}${counted(rows, 'row')}`;
  return {
    message:
      `The collection already had ${formatCount(matched)} of ${among}, and an import with no key adds them again ` +
      `(its History can undo one). To update them instead, use ${flags.join(' ')}`,
  };
}
