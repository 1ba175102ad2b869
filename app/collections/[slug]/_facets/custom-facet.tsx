import type { ReactNode } from 'react';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { customField } from '#lib/fields/item/find-field.ts';
import { PLAIN_FORMATS } from '#lib/fields/types/field-type.ts';
import { customTexts, withCustom } from '#lib/reads/filters/item-filter.ts';
import { useView } from '../_state/use-view.ts';
import { CustomRange } from './custom-range.tsx';
import { ValueList } from './value-list.tsx';

/** The control that filters by one of the collection's own fields. */
export function CustomFacet({ definition }: { definition: CustomFieldDefinition }): ReactNode {
  const { view } = useView();
  const path = customPath(definition.key);
  const { label, type } = customField(definition);
  const { filter } = type;
  if (filter.by === 'range') return <CustomRange path={path} label={label} filter={filter} />;

  // An address may say "yes" for "true".
  const asStored = (text: string): string => filter.schema.safeParse(text).data ?? text;
  return (
    <ValueList
      facet={path}
      searchLabel={`Find in ${label}`}
      isAlwaysSearched={filter.by === 'text'}
      chosen={customTexts(view, path)}
      identity={asStored}
      changes={(texts) => withCustom(view, path, texts)}
    >
      {(text) => <bdi>{type.format(type.fromText(asStored(text)), PLAIN_FORMATS)}</bdi>}
    </ValueList>
  );
}
