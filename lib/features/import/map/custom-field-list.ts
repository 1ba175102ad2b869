import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { formatCount, LIMITS } from '#lib/basics/limits.ts';
import { readableLabel } from '#lib/basics/text/readable-label.ts';
import { firstCharacters } from '#lib/basics/text/shorten.ts';
import { foldTerm } from '#lib/basics/text/term-spelling.ts';
import {
  type CustomFieldDefinition,
  customFieldKey,
  freeFieldKey,
  type KnownField,
} from '#lib/fields/custom/custom-field-definition.ts';
import { sameLabel } from '#lib/fields/custom/define-field.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';

interface FieldShape extends Pick<CustomFieldDefinition, 'type' | 'choices'> {
  /** The user asked for this type, and no other will do. */
  isChosen?: boolean;
}

/** The custom fields of one import. Each serves one column, and no two share a key. */
export interface CustomFieldList {
  /** The field on show of this label or key, unless another column has taken it. */
  findExisting: (name: string) => CustomFieldDefinition | undefined;
  /** Takes the collection's field of this name, brings a removed one back, or makes a new one. */
  take: (name: string, shape: FieldShape, label?: string) => CustomFieldDefinition;
  /** Takes or makes a text field. A field of another type that has the name is left alone. */
  takeText: (label: string) => CustomFieldDefinition;
  all: () => CustomFieldDefinition[];
}

/** Text and choices hold any column. A field of another type would mangle one that is not of it. */
function canHold({ type }: FieldShape, column: FieldShape): boolean {
  const { holdsWords = false, structure } = CUSTOM_TYPES[type];
  return type === column.type || (holdsWords && structure === 'scalar' && !column.isChosen);
}

export function customFieldList(known: KnownField[]): CustomFieldList {
  const taken = new Map<string, CustomFieldDefinition>();
  const keys = new Set(known.map(({ key }) => key));
  const shown = known.filter(({ isRemoved }) => !isRemoved);
  const removed = known.filter(({ isRemoved }) => isRemoved);
  const shownKeys = new Set(shown.map(({ key }) => key));

  /** A name's own spelling counts for more than its key, which "Paid (€)" and "Paid ($)" share. */
  function find(name: string, fields: KnownField[]): KnownField | undefined {
    const free = fields.filter(({ key }) => !taken.has(key));
    return (
      free.find(({ key }) => key === name) ??
      free.find(({ label }) => foldTerm(label) === foldTerm(name)) ??
      free.find(({ key }) => key === customFieldKey(name))
    );
  }

  /** A removed field stays so once another has its label. */
  function findFor(name: string, column: FieldShape): KnownField | undefined {
    const inUse = [...shown, ...taken.values()];
    const revivable = removed.filter(
      (field) => canHold(field, column) && !inUse.some((other) => sameLabel(other, field)),
    );
    const namesake = shown.some((field) => sameLabel(field, { label: name }));
    return find(name, namesake ? shown : [...shown, ...revivable]);
  }

  function create(
    name: string,
    { type, choices }: FieldShape,
    label = name,
  ): CustomFieldDefinition {
    const key = freeFieldKey(customFieldKey(name), keys);
    keys.add(key);
    const readable = { label: readableLabel(label) };
    const isTaken = [...known, ...taken.values()].some((other) => sameLabel(other, readable));
    const chosen = isTaken ? label : readable.label;
    return { key, label: firstCharacters(chosen, LIMITS.labelLength), type, choices };
  }

  /** A copy, so that the import can add choices without changing the caller's definition. */
  function claim({ key, label, type, choices }: KnownField): CustomFieldDefinition {
    if (shownKeys.add(key).size > LIMITS.customFields) {
      throw new Problem(
        'invalid',
        `The collection would have more than the limit of ${formatCount(LIMITS.customFields)} ` +
          'custom fields. Leave columns out with --skip.',
      );
    }
    const copy = { key, label, type, choices: [...choices] };
    taken.set(key, copy);
    return copy;
  }

  return {
    findExisting: (name) => find(name, shown),
    take(name, shape, label) {
      const field = findFor(name, shape) ?? create(name, shape, label);
      if (!shape.isChosen || field.type === shape.type) return claim(field);
      throw new Problem(
        'conflict',
        `The collection’s field ${quoted(field.label)} is of the type ${field.type}, not ${shape.type}. ` +
          'Change its type in the settings first.',
      );
    },
    takeText: (label) => {
      const shape: FieldShape = { type: 'text', choices: [] };
      const field = findFor(label, shape);
      return claim(field?.type === 'text' ? field : create(label, shape));
    },
    all: () => [...taken.values()],
  };
}
