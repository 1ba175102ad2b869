import type { EntityManager } from '@mikro-orm/postgresql';
import { CustomField } from '#entities/custom-field.ts';
import type { RecordChange } from '#entities/operation.ts';
import { named } from '#lib/basics/text/wording.ts';
import type { FieldChange } from './describe-state.ts';
import { excerpted } from './excerpt.ts';

/** The columns whose changes are listed. The step's summary covers the others. */
const SETTINGS = {
  name: 'Name',
  currency: 'Currency',
  label: 'Label',
  type: 'Type',
  choices: 'Choices',
};

function inWords(value: unknown): string | null {
  return [value].flat().join(', ') || null;
}

function describeRecord({ before, after }: RecordChange, fieldLabel?: string): FieldChange[] {
  return Object.entries(SETTINGS)
    .filter(([column]) => column in after)
    .map(([column, label]) =>
      excerpted({
        field: fieldLabel === undefined ? label : `${label} of ${named(fieldLabel)}`,
        before: inWords(before[column]),
        after: inWords(after[column]),
      }),
    );
}

/** By operation, its changes to collections, fields, terms and views. Each `field` is a label. */
export async function stepSettings(
  em: EntityManager,
  steps: { id: number; records: RecordChange[] }[],
): Promise<Map<number, FieldChange[]>> {
  const isField = ({ table }: RecordChange): boolean => table === 'custom_field';
  const fieldIds = steps.flatMap(({ records }) => records.filter(isField).map(({ id }) => id));
  const fields = await em.find(CustomField, fieldIds, { fields: ['label'] });
  const labels = new Map(fields.map(({ id, label }) => [id, label]));
  return new Map(
    steps
      .filter(({ records }) => records.length > 0)
      .map(({ id, records }) => [
        id,
        records.flatMap((record) =>
          describeRecord(record, isField(record) ? labels.get(record.id) : undefined),
        ),
      ]),
  );
}
