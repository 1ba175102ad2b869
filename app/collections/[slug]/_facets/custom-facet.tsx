import { type ReactNode, useState } from 'react';
import { TextButton } from '#app/_ui/button.tsx';
import { InlineFailure } from '#app/_ui/inline-failure.tsx';
import { rangeText } from '#lib/basics/parameters/range.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customPath, type CustomPath } from '#lib/fields/custom/custom-path.ts';
import { customField, type ScalarField } from '#lib/fields/item/find-field.ts';
import { PLAIN_FORMATS } from '#lib/fields/types/field-type.ts';
import { customTexts, withCustom } from '#lib/reads/filters/item-filter.ts';
import { useCustomFacets } from '../_state/use-facets.ts';
import { useView } from '../_state/use-view.ts';
import { FacetOption, NotSetOption } from './facet-option.tsx';
import { RangeInputs } from './range-inputs.tsx';

const FIRST_SHOWN = 6;

interface ControlProps {
  field: ScalarField;
  path: CustomPath;
  texts: string[];
  onChange: (texts: string[]) => void;
}

function Choices({ field, path, texts }: ControlProps): ReactNode {
  const { view } = useView();
  const [showsAll, setShowsAll] = useState(false);
  const { data, error, refetch } = useCustomFacets();
  const counts = data?.facets[path];
  const countOf = new Map(
    counts?.flatMap(({ value, count }) => (value === null ? [] : [[String(value), count]])),
  );
  const { type, choices } = field;
  const offered = counts ? countOf.keys() : (type.values?.map(String) ?? choices);
  const values = [...new Set([...offered, ...texts])];
  const shown = values.filter(
    (value, rank) => showsAll || rank < FIRST_SHOWN || texts.includes(value),
  );

  return (
    <>
      {error && <InlineFailure error={error} onRetry={refetch} />}
      {shown.map((value) => (
        <FacetOption
          key={value}
          checked={texts.includes(value)}
          count={counts && (countOf.get(value) ?? 0)}
          changes={(wanted) =>
            withCustom(
              view,
              path,
              wanted ? [...texts, value] : texts.filter((each) => each !== value),
            )
          }
        >
          <bdi>{type.format(type.fromText(value), PLAIN_FORMATS)}</bdi>
        </FacetOption>
      ))}
      {counts && <NotSetOption field={path} counts={counts} />}
      {shown.length < values.length && (
        <TextButton onClick={() => setShowsAll(true)}>Show more</TextButton>
      )}
    </>
  );
}

function Control(props: ControlProps): ReactNode {
  const { field, texts, onChange } = props;
  const { filter } = field.type;
  if (filter.by === 'list') return <Choices {...props} />;
  if (filter.by === 'range') {
    const kind = { ...filter, name: field.label, show: String };
    const ranges = texts.flatMap((text) => kind.schema.safeParse(text).data ?? []);
    return (
      <RangeInputs kind={kind} ranges={ranges} onChange={(next) => onChange(next.map(rangeText))} />
    );
  }
  return (
    <input
      key={texts.join()}
      aria-label={`${field.label} is`}
      placeholder="Is exactly"
      defaultValue={texts[0]}
      onKeyDown={({ key, currentTarget }) => {
        const text = currentTarget.value.trim();
        if (key === 'Enter') onChange(text === '' ? [] : [text]);
      }}
      className="field lg:h-7"
    />
  );
}

/** The control that filters by one of the collection's own fields. */
export function CustomFacet({ definition }: { definition: CustomFieldDefinition }): ReactNode {
  const { view, change } = useView();
  const path = customPath(definition.key);
  return (
    <Control
      field={customField(definition)}
      path={path}
      texts={customTexts(view, path)}
      onChange={(next) => change(withCustom(view, path, next))}
    />
  );
}
