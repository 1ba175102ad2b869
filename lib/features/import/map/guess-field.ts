import { quoted } from '#lib/basics/errors/problem.ts';
import type { StandardField } from '../import-field.ts';
import { isMostlyUnknown, shareOf } from '../values/column-shares.ts';
import type { Column } from '../values/profile-table.ts';
import type { GuessContext } from './guess-context.ts';
import { guessImages } from './guess-images.ts';
import { guessCurrency, guessPrice } from './guess-price.ts';
import { type Candidate, closeToBest, rankColumns, warnOfRivals } from './rank-columns.ts';
import { couldBeName, evidentField, HEADER_SCORES } from './score-column.ts';

/** Picks the columns for a field from those that are still free. */
export function guessField(field: StandardField, free: Column[], context: GuessContext): Column[] {
  if (field === 'images') return guessImages(free, context);
  if (field === 'currency') return guessCurrency(free, context);
  if (context.isOwn) return free.filter(({ header }) => header === field);

  const ranked = rankColumns(field, free, context.rowCount);
  if (field === 'topics') return closeToBest(ranked).map(({ column }) => column);
  if (field === 'price') return guessPrice(ranked, context);
  if (field === 'name') return guessName(ranked, free, context);
  if (field === 'quantity') return takeBest(field, withoutZeros(ranked, context), context);

  const isOpen = !ranked.some(({ column }) => column.profile.filled > 0);
  const evident =
    isOpen && context.takesSuggestions ? takeEvident(field, free, context) : undefined;
  return evident ?? takeBest(field, ranked, context);
}

/** Of two references or descriptions, the other is no worse off as a field of its own. */
const TOLD_OF_RIVALS: StandardField[] = ['name', 'year', 'country', 'quantity'];

function takeBest(field: StandardField, ranked: Candidate[], { warn }: GuessContext): Column[] {
  if (TOLD_OF_RIVALS.includes(field)) warnOfRivals(field, ranked, warn);
  return ranked.slice(0, 1).map(({ column }) => column);
}

function takeEvident(
  field: StandardField,
  free: Column[],
  { warn }: GuessContext,
): Column[] | undefined {
  const column = free.find((each) => evidentField(each) === field);
  if (column === undefined) return undefined;
  const reading = `Column ${quoted(column.header)} is read as the ${field}, going by its values.`;
  warn({ message: `${reading} Choose another with --map ${field}=COLUMN.` });
  return [column];
}

/** A list's first column of words is most often its name, and replaces one that mostly says "Unknown". */
function guessName(ranked: Candidate[], free: Column[], context: GuessContext): Column[] {
  const [best] = ranked;
  if (!best || best.headerScore === HEADER_SCORES.declared || !isMostlyUnknown(best.column.profile))
    return takeBest('name', ranked, context);

  const other = free.find((column) => couldBeName(column, context.rowCount));
  if (other === undefined) return takeBest('name', ranked, context);
  const [taken, left] =
    other.index < best.column.index ? [other, best.column] : [best.column, other];
  context.warn({
    message:
      `Column ${quoted(best.column.header)} is mostly one value. The name is read from ` +
      `${quoted(taken.header)}, and not from ${quoted(left.header)}. Choose another with --map name=COLUMN.`,
  });
  return [taken];
}

/** Some programs write 0 for a count that the user never filled in. An update may well mean it. */
function withoutZeros(ranked: Candidate[], { isUpdate, warn }: GuessContext): Candidate[] {
  return ranked.filter(({ column: { header, profile } }) => {
    if (isUpdate || shareOf(profile, (text) => Number(text) === 0) < 1) return true;
    const reading = `Column ${quoted(header)} holds only zeros, so it is not read as the quantity.`;
    warn({ message: `${reading} Choose the quantity with --map quantity=COLUMN.` });
    return false;
  });
}
