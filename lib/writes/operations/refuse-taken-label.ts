import { CustomField } from '#entities/custom-field.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { named } from '#lib/basics/text/wording.ts';
import { sameLabel } from '#lib/fields/custom/define-field.ts';
import type { Operation } from './operate.ts';

/** Checks that no other field has the label of one that was just restored or renamed. */
export async function refuseTakenLabel({ em, records }: Operation, id: number): Promise<void> {
  const options = { fields: ['label', 'collection'] } as const;
  const field = await em.findOne(CustomField, { id, deletedAt: null }, options);
  if (field === null) return;

  // Fields of the same operation may share a label, as a file's columns "Box" and "BOX" do.
  const together = records.filter(({ table }) => table === 'custom_field').map((each) => each.id);
  const others = await em.find(
    CustomField,
    { collection: field.collection.id, deletedAt: null, id: { $nin: [id, ...together] } },
    options,
  );
  if (others.some((other) => sameLabel(other, field))) {
    throw new Problem(
      'conflict',
      `Another field is now called ${named(field.label)}. Rename or remove that one first.`,
    );
  }
}
