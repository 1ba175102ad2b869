import type { ItemDraft } from '#lib/fields/item/item-draft.ts';
import type { ImportRow } from './import-source.ts';

/** A row as a page shows it. */
export interface PreviewItem {
  row: number;
  draft: ItemDraft;
  pictures: string[];
}

export function toPreviewItem({ row, draft, pictures }: ImportRow): PreviewItem {
  return { row, draft, pictures: pictures.map(({ fileName }) => fileName) };
}
