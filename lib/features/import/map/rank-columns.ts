import { quoted } from '#lib/basics/errors/problem.ts';
import type { StandardField } from '../import-field.ts';
import type { Warn } from '../read/table.ts';
import type { Column } from '../values/profile-table.ts';
import { listHeaders } from './chosen-columns.ts';
import { HEADER_SCORES, headerScore, valueScore } from './score-column.ts';

export interface Candidate {
  column: Column;
  headerScore: number;
  /** From both the header and the values. */
  score: number;
}

/** Less than the step between two tiers of synonyms. */
const CLOSE = 0.95;

/** The columns that could be the field, the likeliest first. */
export function rankColumns(
  field: StandardField,
  columns: Column[],
  rowCount: number,
): Candidate[] {
  return columns
    .map((column) => ({ column, headerScore: headerScore(field, column) }))
    .filter((each) => each.headerScore > 0)
    .map((each) => ({
      ...each,
      score: each.headerScore * valueScore(field, each.column, rowCount),
    }))
    .toSorted((a, b) => b.score - a.score);
}

export function closeToBest(ranked: Candidate[]): Candidate[] {
  return ranked.filter(({ score }) => score >= (ranked[0]?.score ?? 0) * CLOSE);
}

/** Warns if the first is a close call, won by its values against a better header, or has a weak one. */
export function warnOfRivals(field: StandardField, ranked: Candidate[], warn: Warn): void {
  const [best, ...others] = ranked;
  if (best === undefined) return;
  const close = closeToBest(ranked);
  const rivals = others
    .filter((other) => close.includes(other) || other.headerScore > best.headerScore)
    .map(({ column }) => column)
    .filter(
      ({ profile }) =>
        profile.filled > 0 && String(profile.samples) !== String(best.column.profile.samples),
    );
  if (rivals.length === 0 && best.headerScore > HEADER_SCORES.partialWords) return;

  const reading = `Column ${quoted(best.column.header)} is read as the ${field}`;
  const doubt =
    rivals.length === 0 ? 'for want of a better' : `though ${listHeaders(rivals)} could be`;
  warn({ message: `${reading}, ${doubt}. Choose another with --map ${field}=COLUMN.` });
}
