import { quoted } from '#lib/basics/errors/problem.ts';
import { likeliestSeparator, splitList } from '#lib/basics/text/split-list.ts';
import { distinctTerms } from '#lib/basics/text/term-spelling.ts';
import { NO_SEPARATOR } from '../import-options.ts';
import { columnsFor, type Mapping } from '../map/map-columns.ts';
import { type Cell, cellText } from '../read/table.ts';
import type { Column } from '../values/profile-table.ts';
import { type FieldReader, type PlanContext, textCells } from './field-reader.ts';

export function topicsReaders(mapping: Mapping, context: PlanContext): FieldReader[] {
  return columnsFor(mapping, 'topics').map((column) => {
    const cellOf = textCells(column, mapping, context);
    const separator = context.options.topicSeparator ?? findSeparator(column, mapping, context);
    return (item) => {
      const cell = cellOf(item);
      if (cell === undefined) return;
      item.draft.topics = distinctTerms([...item.draft.topics, ...splitTopics(cell, separator)]);
    };
  });
}

function splitTopics(cell: Cell, separator: string): string[] {
  if (typeof cell === 'object') return cell.kind === 'list' ? cell.values : [cell.text];
  return separator === NO_SEPARATOR ? [cellText(cell)] : splitList(cell, separator);
}

function findSeparator(
  { header, profile }: Column,
  mapping: Mapping,
  { warn }: PlanContext,
): string {
  const { separators } = profile;
  const hasBars = header === 'topics' && (mapping.isExport || separators.has('|'));
  if (separators.size === 0 || hasBars) return '|';

  const likeliest = likeliestSeparator(separators);
  const column = `Column ${quoted(header)}`;

  // Under Vitrine's own header only `|` separates, so that `boat, sailing` stays one topic.
  if (header === 'topics' && (mapping.isOwn || likeliest === ',')) {
    const option = `--topic-separator ${quoted(likeliest)}`;
    warn({ message: `${column} has no |, so each cell is one topic. To split it, use ${option}.` });
    return '|';
  }
  if (likeliest === ',') {
    const option = `--topic-separator ${NO_SEPARATOR}`;
    warn({ message: `${column} is split at its commas. To keep each cell whole, use ${option}.` });
  }
  return likeliest;
}
