import { Menu } from '@base-ui/react/menu';
import { ChevronRight, Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { MENU_ITEM, MenuPopup } from '#app/_ui/menu.tsx';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import { isPeriod } from '#lib/reads/statistics/group-fields.ts';
import {
  AGGREGATE_LABELS,
  AGGREGATES,
  type Measure,
  MEASURED_FIELDS,
  type MeasuredField,
  measureLabel,
  resultColumn,
} from '#lib/reads/statistics/measures.ts';
import { MOST_MEASURES } from '#lib/reads/statistics/stats-query.ts';
import { useCollection } from '../../_state/collection.tsx';
import { FIRST_PAGES, useStatsView } from '../_state/use-stats-view.ts';
import { ControlRow } from './control-row.tsx';

function MeasureOption({ measure, children }: { measure: Measure; children: string }): ReactNode {
  const { view, change } = useStatsView();
  function add(): void {
    const chart = resultColumn(measure);
    // The chart turns to the new measure, so its bars go by that, unless they are periods.
    const byMeasure = view.groupBy.some(isPeriod)
      ? {}
      : { groupSort: [{ field: chart, descending: true }], ...FIRST_PAGES };
    change({ measure: [...view.measure, measure], chart, ...byMeasure });
  }
  return (
    <Menu.Item
      disabled={view.measure.includes(measure)}
      onClick={add}
      className={`${MENU_ITEM} data-disabled:opacity-40`}
    >
      {children}
    </Menu.Item>
  );
}

function FieldMeasures({ field }: { field: MeasuredField }): ReactNode {
  return (
    <Menu.SubmenuRoot>
      <Menu.SubmenuTrigger className={MENU_ITEM}>
        <bdi className="flex-1 truncate">{fieldLabel(field, useCollection().customFields)}</bdi>
        <ChevronRight className="text-faint" />
      </Menu.SubmenuTrigger>
      <MenuPopup align="start">
        {AGGREGATES.map((aggregate) => (
          <MeasureOption key={aggregate} measure={`${aggregate}:${field}`}>
            {AGGREGATE_LABELS[aggregate]}
          </MeasureOption>
        ))}
      </MenuPopup>
    </Menu.SubmenuRoot>
  );
}

export function MeasureControls(): ReactNode {
  const { customFields } = useCollection();
  const { view, change } = useStatsView();
  const numbers = customFields.filter(({ type }) => CUSTOM_TYPES[type].compares === 'number');
  const fields = [...MEASURED_FIELDS, ...numbers.map(({ key }) => customPath(key))];
  const isOnlyCount = view.measure.every((measure) => measure === 'count');

  function remove(measure: Measure): void {
    const others = view.measure.filter((each) => each !== measure);
    change({ measure: others.length > 0 ? others : ['count'] });
  }

  return (
    <ControlRow title="Measure">
      {view.measure.map((measure) => (
        <button
          key={measure}
          type="button"
          disabled={isOnlyCount}
          aria-label={`Remove measure ${measureLabel(measure, customFields)}`}
          onClick={() => remove(measure)}
          className="flex h-8 max-w-64 items-center gap-1.5 rounded-md bg-tint px-2.5 font-medium enabled:hover:ring-1 enabled:hover:ring-accent/40"
        >
          <bdi className="truncate">{measureLabel(measure, customFields)}</bdi>
          {!isOnlyCount && <X className="size-3.5 shrink-0 text-soft" />}
        </button>
      ))}
      <Menu.Root>
        <Menu.Trigger
          disabled={view.measure.length >= MOST_MEASURES}
          render={<Button tone="quiet" />}
        >
          <Plus /> Add measure
        </Menu.Trigger>
        <MenuPopup align="start">
          <MeasureOption measure="count">Number of items</MeasureOption>
          {fields.map((field) => (
            <FieldMeasures key={field} field={field} />
          ))}
        </MenuPopup>
      </Menu.Root>
    </ControlRow>
  );
}
