import { firstCharacters } from '#lib/basics/text/shorten.ts';
import { type PreviewItem, toPreviewItem } from '../preview-item.ts';
import type { PlannedChange } from './describe-changes.ts';
import type { MissingItem, PlanEntry } from './plan-update.ts';
import type { UpdateRules } from './update-rules.ts';

const MOST_EXAMPLES = 100;
const SHOWN_LENGTH = 300;

/** How many there are of a kind, and the first of them. */
export interface Counted<Example> {
  count: number;
  examples: Example[];
}

export interface ItemChange extends PlannedChange {
  id: number;
  row: number;
  name: string;
}

/** A plan that fits on a page, however large the file. */
export interface PlanSummary {
  added: Counted<PreviewItem>;
  /** These three count the matched items. `onlyEdited` differ in nothing but values edited in Vitrine. */
  changed: number;
  onlyEdited: number;
  unchanged: number;
  /** The changes that would replace a value edited in Vitrine. */
  edited: Counted<ItemChange>;
  /** All other changes, by field. */
  changes: Record<string, Counted<ItemChange>>;
  missing: Counted<MissingItem> & { addedByHand: number };
  clashes: Counted<string>;
}

const none = <Example>(): Counted<Example> => ({ count: 0, examples: [] });

export function emptySummary(): PlanSummary {
  return {
    added: none(),
    changed: 0,
    onlyEdited: 0,
    unchanged: 0,
    edited: none(),
    changes: {},
    missing: { ...none(), addedByHand: 0 },
    clashes: none(),
  };
}

function note<Example>(kind: Counted<Example>, example: () => Example | undefined): void {
  kind.count += 1;
  const made = kind.examples.length < MOST_EXAMPLES ? example() : undefined;
  if (made !== undefined) kind.examples.push(made);
}

/** Long texts are cut from a little before where they first differ. */
function excerpts({ before, after }: PlannedChange): Pick<PlannedChange, 'before' | 'after'> {
  let same = 0;
  while (before && after && same < before.length && before[same] === after[same]) same += 1;
  const start = same < SHOWN_LENGTH / 2 ? 0 : same - SHOWN_LENGTH / 10;
  function cut(text: string | null): string | null {
    if (text === null) return null;
    const part = firstCharacters(
      text.slice(start, start + 2 * SHOWN_LENGTH).toWellFormed(),
      SHOWN_LENGTH,
    );
    return `${start > 0 ? '…' : ''}${part}${start + part.length < text.length ? '…' : ''}`;
  }
  return { before: cut(before), after: cut(after) };
}

export function addToSummary(summary: PlanSummary, entry: PlanEntry): void {
  if (entry.kind === 'added') note(summary.added, () => toPreviewItem(entry.row));
  if (entry.kind === 'clash') note(summary.clashes, () => entry.description);
  if (entry.kind === 'missing') {
    note(summary.missing, () => entry.item);
    summary.missing.addedByHand += Number(entry.item.wasAddedByHand);
  }
  if (entry.kind !== 'matched') return;

  const { id, row, name, changes } = entry;
  if (changes.length === 0) summary.unchanged += 1;
  else summary[changes.every(({ isEdited }) => isEdited) ? 'onlyEdited' : 'changed'] += 1;
  for (const change of changes) {
    const kind = change.isEdited ? summary.edited : (summary.changes[change.field] ??= none());
    note(kind, () => ({ ...change, ...excerpts(change), id, row, name }));
  }
}

/** The numbers of items, once the two choices are made. */
export function plannedCounts(
  { added, changed, onlyEdited, unchanged, missing }: PlanSummary,
  { keepEdits, trashMissing }: Pick<UpdateRules, 'keepEdits' | 'trashMissing'>,
): Record<'added' | 'changed' | 'unchanged' | 'trashed', number> {
  return {
    added: added.count,
    changed: changed + (keepEdits ? 0 : onlyEdited),
    unchanged: unchanged + (keepEdits ? onlyEdited : 0),
    trashed: trashMissing ? missing.count - missing.addedByHand : 0,
  };
}
