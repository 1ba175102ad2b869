import { type ReactNode, useState } from 'react';
import { TextButton } from '#app/_ui/button.tsx';
import { InlineFailure } from '#app/_ui/inline-failure.tsx';
import { rangeText } from '#lib/basics/parameters/range.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { dateRange, numberRange } from '#lib/fields/custom/custom-filter.ts';
import { type CustomPath, customPath } from '#lib/fields/custom/custom-path.ts';
import { isCalendarDate } from '#lib/fields/custom/custom-value.ts';
import { readCustomNumber } from '#lib/fields/custom/read-custom-number.ts';
import { customTexts, withCustom } from '#lib/reads/filters/item-filter.ts';
import { useCollection } from '../_state/collection.tsx';
import { useCustomFacets } from '../_state/use-facets.ts';
import { useView } from '../_state/use-view.ts';
import { FacetOption, NotSetOption } from './facet-option.tsx';
import { FacetSection } from './facet-section.tsx';
import { RangeInputs } from './range-inputs.tsx';

const FIRST_SHOWN = 6;
const FEW_FIELDS = 8;

const RANGES = {
  number: { schema: numberRange, read: readCustomNumber, hint: 'Type a number, such as 5.9.' },
  date: {
    schema: dateRange,
    read: (text: string) => (isCalendarDate(text.trim()) ? text.trim() : null),
    hint: 'Type a date, such as 2021-02-04.',
  },
};

interface ControlProps {
  field: CustomFieldDefinition;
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
  const isYesOrNo = field.type === 'boolean';
  const offered = counts ? countOf.keys() : isYesOrNo ? ['true', 'false'] : field.choices;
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
          <bdi>{isYesOrNo ? (value === 'true' ? 'Yes' : 'No') : value}</bdi>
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
  if (field.type === 'choice' || field.type === 'boolean') return <Choices {...props} />;
  if (field.type === 'number' || field.type === 'date') {
    const kind = { ...RANGES[field.type], name: field.label, show: String };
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

/** A filter for one of the collection's own fields. It starts folded if there are many. */
export function CustomFacet({ field }: { field: CustomFieldDefinition }): ReactNode {
  const { view, change } = useView();
  const path = customPath(field.key);
  const texts = customTexts(view, path);
  const hasFew = useCollection().customFields.length <= FEW_FIELDS;
  const hasCounts = field.type === 'choice' || field.type === 'boolean';
  return (
    <FacetSection title={field.label} startsOpen={(hasFew && hasCounts) || texts.length > 0}>
      <Control
        field={field}
        path={path}
        texts={texts}
        onChange={(next) => change(withCustom(view, path, next))}
      />
    </FacetSection>
  );
}
