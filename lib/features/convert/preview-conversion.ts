import type { EntityManager } from '@mikro-orm/postgresql';
import { shortened } from '#lib/basics/text/shorten.ts';
import { type ImportQuestion, OpenQuestion } from '#lib/features/import/import-question.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { fieldOf } from '#lib/writes/custom-fields/edit-fields.ts';
import { storedFields } from '#lib/writes/custom-fields/ensure-fields.ts';
import type { Conversion } from './field-change.ts';
import { countValues, planConversion, type WrittenValue } from './plan-conversion.ts';

const EXAMPLES = 4;

export interface PreviewPart {
  count: number;
  examples: { before: string; after?: string }[];
}

export type PreviewParts = Record<'fitting' | 'unfit' | 'clashing', PreviewPart>;

export type Preview = PreviewParts | { question: ImportQuestion };

/** Values that will read differently are the ones to check, so they go first. */
function toPart(values: (WrittenValue & { text?: string })[]): PreviewPart {
  const { changed = [], same = [] } = Object.groupBy(values, ({ written, text }) =>
    written === text ? 'same' : 'changed',
  );
  const examples = new Map<string, string | undefined>();
  for (const { written, text } of [...changed, ...same]) {
    examples.set(shortened(written), text && shortened(text));
    if (examples.size === EXAMPLES) break;
  }
  return {
    count: countValues(values),
    examples: Array.from(examples, ([before, after]) => ({ before, after })),
  };
}

/** What a conversion would do, or what must be answered first. */
export async function previewConversion(
  em: EntityManager,
  slug: string,
  { key, ...conversion }: Conversion & { key: string },
): Promise<Preview> {
  const collection = await getCollection(em, slug);
  const field = fieldOf({ stored: await storedFields(em, collection.id) }, key);
  try {
    const { fitting, unfit, clashing } = await planConversion(em, collection, field, conversion);
    return { fitting: toPart(fitting), unfit: toPart(unfit), clashing: toPart(clashing) };
  } catch (error) {
    if (error instanceof OpenQuestion) return { question: error.question };
    throw error;
  }
}
