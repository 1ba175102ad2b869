import type { EntityManager } from '@mikro-orm/postgresql';
import { Problem } from '#lib/basics/errors/problem.ts';
import { formatCount } from '#lib/basics/limits.ts';
import { counted } from '#lib/basics/text/wording.ts';
import type { ImportWarning } from '#lib/features/import/import-source.ts';
import type { PlannedChange } from '#lib/features/import/update/describe-changes.ts';
import type { MatchScope } from '#lib/features/import/update/match-keys.ts';
import {
  addToSummary,
  emptySummary,
  plannedCounts,
  type PlanSummary,
} from '#lib/features/import/update/plan-summary.ts';
import { type PlanEntry, planUpdate } from '#lib/features/import/update/plan-update.ts';
import {
  CLASH_ADVICE,
  isUpdate,
  type UpdateRules,
} from '#lib/features/import/update/update-rules.ts';

/** Whole, and with control characters spelled out. */
const shown = (text: string | null): string => (text === null ? 'blank' : JSON.stringify(text));

function changeLine({ field, before, after, isEdited }: PlannedChange, keepEdits = false): string {
  const values = field === 'images' ? `+ ${shown(after)}` : `${shown(before)} → ${shown(after)}`;
  const mark = keepEdits ? ' (edited in Vitrine, and kept)' : ' (edited in Vitrine)';
  return `  ${field}: ${values}${isEdited ? mark : ''}\n`;
}

function entryLines(entry: PlanEntry, { keepEdits, trashMissing }: UpdateRules): string {
  if (entry.kind === 'added') return `add row ${entry.row.row}: ${shown(entry.row.draft.name)}\n`;
  if (entry.kind === 'missing') {
    const { id, name, wasAddedByHand } = entry.item;
    const origin = wasAddedByHand ? ', added in Vitrine' : '';
    return `${trashMissing && !wasAddedByHand ? 'trash' : 'leave'} item ${id}: ${shown(name)} (not in the file${origin})\n`;
  }
  if (entry.kind === 'clash' || entry.changes.length === 0) return '';
  const { row, id, name, changes } = entry;
  const verb = keepEdits && changes.every(({ isEdited }) => isEdited) ? 'keep' : 'change';
  return `${verb} item ${id}, row ${row}: ${shown(name)}\n${changes.map((change) => changeLine(change, keepEdits)).join('')}`;
}

function summaryLine(summary: PlanSummary, { keepEdits = false }: UpdateRules): string {
  const { added, changed, unchanged } = plannedCounts(summary, { keepEdits });
  const counts = Object.entries({
    added,
    changed,
    unchanged,
    'not in the file': summary.missing.count,
  });
  const fate = keepEdits ? 'kept' : 'replaced (--keep-edits keeps them)';
  const { count } = summary.edited;
  const edits =
    count === 0 ? '' : ` ${counted(count, 'value')} edited in Vitrine would be ${fate}.`;
  return `${counts.map(([kind, each]) => `${formatCount(each)} ${kind}`).join(', ')}.${edits}`;
}

async function* additions({ source }: MatchScope): AsyncGenerator<PlanEntry> {
  for await (const row of source.rows()) yield { kind: 'added', row };
}

/** A line for each item that would be added, changed or left out, and then the counts. */
export async function* dryRunLines(
  em: EntityManager,
  scope: MatchScope,
  onWarning: (warning: ImportWarning) => void,
): AsyncGenerator<string> {
  const summary = emptySummary();
  for await (const entry of isUpdate(scope) ? planUpdate(em, scope, onWarning) : additions(scope)) {
    addToSummary(summary, entry);
    const lines = entryLines(entry, scope);
    if (lines !== '' && summary.clashes.count === 0) yield lines;
  }
  const { count, examples } = summary.clashes;
  if (count > 0) {
    const lines = [
      `The key is not enough to tell which item is meant in ${counted(count, 'row')}.`,
      ...examples,
      CLASH_ADVICE,
    ];
    throw new Problem('invalid', lines.join('\n'));
  }
  const counts = isUpdate(scope)
    ? summaryLine(summary, scope)
    : `${formatCount(summary.added.count)} added.`;
  yield `Dry run, with nothing stored: ${counts}\n`;
}
