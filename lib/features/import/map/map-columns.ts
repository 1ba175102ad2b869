import { Problem } from '#lib/basics/errors/problem.ts';
import type {
  CustomFieldDefinition,
  KnownField,
} from '#lib/fields/custom/custom-field-definition.ts';
import type { CustomFieldType } from '#lib/fields/types/custom-types.ts';
import { type ImportField, STANDARD_FIELDS } from '../import-field.ts';
import type { ImportOptions } from '../import-options.ts';
import { type ImportQuestion, OpenQuestion } from '../import-question.ts';
import { isOwnHeader } from '../own-headers.ts';
import type { Warn } from '../read/table.ts';
import type { Column } from '../values/profile-table.ts';
import { assignCustomFields } from './assign-custom-fields.ts';
import { chosenColumns, listHeaders } from './chosen-columns.ts';
import { chosenTypes } from './chosen-types.ts';
import { type CustomFieldList, customFieldList } from './custom-field-list.ts';
import { guessField } from './guess-field.ts';
import { ownLayout } from './own-layout.ts';
import { HEADER_SCORES, headerScore } from './score-column.ts';

export interface MapContext {
  options: ImportOptions;
  collection?: { currency: string; customFields: KnownField[] };
  hasPictures: boolean;
  takesSuggestions?: boolean;
  isUpdate?: boolean;
  warn: Warn;
}

export interface Mapping {
  columns: Column[];
  /** A column that is left out has no entry. */
  fieldOf: Map<Column, ImportField>;
  customFieldOf: Map<Column, CustomFieldDefinition>;
  /** For the new fields that were not given the type that suits them best. */
  suggestedTypes: Map<Column, CustomFieldType>;
  /** For the new fields that plainly hold years or countries. */
  suggestedFields: Map<Column, 'year' | 'country'>;
  customFields: CustomFieldList;
  /** Every header is one of Vitrine's own. */
  isOwn: boolean;
  /** Some header is one that only Vitrine's export is likely to have. */
  isExport: boolean;
  /** Text such as `N/A` means what it says. */
  isLiteral: boolean;
}

/** Gives each column a field: the user's choice, else a guess, else a custom field of its own. */
export function mapColumns(columns: Column[], rowCount: number, context: MapContext): Mapping {
  const { options, collection, warn } = context;
  const chosen = chosenColumns(columns, options);
  const types = chosenTypes(columns, chosen, options);
  const isRead = (column: Column): boolean =>
    chosen.get(column) !== null && chosen.get(column) !== 'id' && !column.declaration?.isAdded;
  const { isOwn, isExport, derived } = ownLayout(columns.filter(isRead));
  const mapping: Mapping = {
    columns,
    fieldOf: new Map(),
    customFieldOf: new Map(),
    suggestedTypes: new Map(),
    suggestedFields: new Map(),
    customFields: customFieldList(collection?.customFields ?? []),
    isOwn,
    isExport,
    isLiteral: options.literal ?? isOwn,
  };
  for (const [column, field] of chosen) {
    if (field !== null) mapping.fieldOf.set(column, field);
  }

  const isOpen = (column: Column): boolean => !chosen.has(column) && !types.has(column);
  const unread = derived.filter((column) => isOpen(column) && column.profile.filled > 0);
  if (unread.length > 0) {
    warn({ message: `Left out ${listHeaders(unread)}, which Vitrine works out for itself.` });
  }

  const unchosen = columns.filter((column) => isOpen(column) && !derived.includes(column));
  const open = isExport ? withoutAbsentPictures(unchosen, context) : unchosen;
  guessStandardFields(open, rowCount, mapping, context);
  checkMapping(mapping, options);
  const unattached = releasePictureColumns(mapping, context);
  const rest = columns.filter((column) => open.includes(column) || types.has(column));
  assignCustomFields([...new Set([...rest, ...unattached])], mapping, { ...context, types });
  return mapping;
}

export function columnsFor({ fieldOf }: Mapping, field: ImportField): Column[] {
  return [...fieldOf.keys()].filter((column) => fieldOf.get(column) === field);
}

/** An export names its pictures. Without the files, the names would only clutter the items. */
function withoutAbsentPictures(columns: Column[], { hasPictures, warn }: MapContext): Column[] {
  const pictures = columns.find(({ header }) => header === 'images');
  if (!pictures || hasPictures) return columns;
  if (pictures.profile.filled > 0) {
    warn({
      message: 'Left out "images". To attach the pictures, give their folder with --images.',
    });
  }
  return columns.filter((column) => column !== pictures);
}

function guessStandardFields(
  open: Column[],
  rowCount: number,
  mapping: Mapping,
  context: MapContext,
): void {
  const { options, collection } = context;
  const isTheCollections = ({ header }: Column): boolean =>
    !isOwnHeader(header) && mapping.customFields.findExisting(header) !== undefined;

  for (const field of STANDARD_FIELDS) {
    if (columnsFor(mapping, field).length > 0) continue;
    const unmapped = open.filter((column) => !mapping.fieldOf.has(column));
    const others = unmapped.filter((column) => !isTheCollections(column));
    // A field that the collection defines outranks a guess, unless the import depends on the guess.
    const isNeeded =
      field === 'images' ||
      (field === 'name' &&
        !others.some((column) => headerScore(field, column) > HEADER_SCORES.partialWords));
    const free = isNeeded ? unmapped : others;
    const guessed = guessField(field, free, {
      ...context,
      columns: mapping.columns,
      rowCount,
      isOwn: mapping.isOwn,
      priceColumn: columnsFor(mapping, 'price')[0],
      preferredCurrency: options.currency ?? collection?.currency,
    });
    for (const column of guessed) mapping.fieldOf.set(column, field);
  }
}

function checkMapping(mapping: Mapping, options: ImportOptions): void {
  const has = (field: ImportField): boolean => columnsFor(mapping, field).length > 0;
  if (mapping.columns.length === 0) throw new Problem('invalid', 'The file holds no items.');
  if (!has('name')) {
    const hint = options.header === false ? '' : ' If the file has no header, add --no-header.';
    throw new OpenQuestion(
      `Which column holds the name? The file has ${listHeaders(mapping.columns)}. ` +
        `Choose one with --map name=COLUMN.${hint}`,
      nameQuestion(mapping.columns, options),
    );
  }
  if (has('currency') && !has('price')) {
    throw new Problem('malformed', '--map currency needs a price: add --map price=COLUMN.');
  }
}

function nameQuestion(columns: Column[], options: ImportOptions): ImportQuestion {
  const answers = columns.map(({ header }) => ({
    text: header,
    options: { map: { name: header } },
  }));
  const noHeader = { text: 'The file has no header', options: { header: false } };
  const mayLackHeader = options.header !== false && options.headerRow === undefined;
  return {
    text: 'Which column holds the name of each item?',
    answers: mayLackHeader ? [...answers, noHeader] : answers,
  };
}

/** Links, and file names with no folder to find them in, become custom fields instead. */
function releasePictureColumns(mapping: Mapping, { hasPictures, warn }: MapContext): Column[] {
  const areLinks = ({ profile }: Column): boolean => profile.fits.has('link');
  const released = columnsFor(mapping, 'images').filter(
    (column) => areLinks(column) || !hasPictures,
  );
  for (const column of released) mapping.fieldOf.delete(column);

  const named = released.filter((column) => !areLinks(column));
  if (named.length > 0) {
    const kept = `The names of pictures in ${listHeaders(named)} are kept as text.`;
    warn({ message: `${kept} To attach the pictures, give their folder with --images.` });
  }
  return released;
}
