import { ArrowLeftRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '#app/_ui/button.tsx';
import { Segmented } from '#app/_ui/segmented.tsx';
import { Select } from '#app/_ui/select.tsx';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { GROUP_FIELDS, type GroupField } from '#lib/reads/statistics/group-fields.ts';
import { useCollection } from '../../_state/collection.tsx';
import { FIRST_PAGES, useStatsView } from '../_state/use-stats-view.ts';
import { useWording } from '../_state/use-wording.ts';
import { ControlRow } from './control-row.tsx';

const LAYOUTS = [
  { value: 'pivot', text: 'Pivot' },
  { value: 'list', text: 'List' },
] as const;

type Choice = GroupField | '';

export function GroupingControls(): ReactNode {
  const { customFields } = useCollection();
  const { view, change } = useStatsView();
  const wording = useWording();
  const [first = '', second = ''] = view.groupBy as Choice[];

  // A link may name a field that has since been removed, which must show until it is changed.
  const fields = new Set([
    ...GROUP_FIELDS,
    ...customFields.map(({ key }) => customPath(key)),
    ...view.groupBy,
  ]);
  const options = [
    ['', 'Nothing'] as const,
    ...Array.from(fields, (value) => [value, wording.field(value)] as const),
  ];

  function groupBy(...chosen: Choice[]): void {
    change({ groupBy: [...new Set(chosen)].filter((field) => field !== ''), ...FIRST_PAGES });
  }

  return (
    <ControlRow title="Group by">
      <Select<Choice>
        className="w-auto max-w-56"
        aria-label="First field"
        options={options}
        value={first}
        onChange={(field) => groupBy(field, second)}
      />
      {first !== '' && (
        <>
          <span className="text-soft">then</span>
          <Select<Choice>
            className="w-auto max-w-56"
            aria-label="Second field"
            options={options.filter(([value]) => value !== first)}
            value={second}
            onChange={(field) => groupBy(first, field)}
          />
        </>
      )}
      {second !== '' && (
        <>
          <IconButton
            icon={ArrowLeftRight}
            label="Swap the fields"
            onClick={() => groupBy(second, first)}
          />
          <Segmented
            label="Layout"
            options={LAYOUTS}
            value={view.layout}
            onChange={(layout) => change({ layout, ...FIRST_PAGES })}
          />
        </>
      )}
    </ControlRow>
  );
}
