import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { formatYearSpan } from '#lib/basics/dates/years.ts';
import { groupFilter, lacking } from '#lib/reads/statistics/group-filter.ts';
import type { CheckedField, Overview } from '#lib/reads/statistics/overview.ts';
import { CardNote } from '../_charts/card.tsx';
import { ItemsLink } from '../_charts/items-link.tsx';
import type { WithFilter } from '../_state/use-stats-query.ts';
import { useWording } from '../_state/use-wording.ts';

const LINE = '-mx-1.5 flex items-baseline justify-between gap-x-3 rounded-md px-1.5 py-1';
export const LARGE = 'text-2xl font-semibold tracking-tight';

export function ItemTotal({ total, filter }: WithFilter<Overview>): ReactNode {
  const formats = useFormats();
  const { count, sumQuantity, minYear, maxYear } = total;
  return (
    <>
      <ItemsLink filter={filter} className={clsx(LINE, LARGE, 'tabular-nums hover:bg-hover')}>
        {formats.count(count)}
      </ItemsLink>
      {minYear !== null && maxYear !== null && (
        <CardNote>Dated {formatYearSpan(minYear, maxYear)}</CardNote>
      )}
      {sumQuantity !== null && sumQuantity !== count && (
        <CardNote>{formats.count(sumQuantity)} in all, counting quantities</CardNote>
      )}
    </>
  );
}

export function ValueTotals({ values, filter }: WithFilter<Overview>): ReactNode {
  const formats = useFormats();
  const wording = useWording();
  if (values.length === 0) return <CardNote>No item has a price.</CardNote>;
  return (
    <ul className="-mx-1.5 max-h-40 overflow-y-auto px-1.5">
      {values.map((group, place) => (
        <li key={group.currency}>
          <ItemsLink
            filter={groupFilter(filter, ['currency'], group)}
            className={clsx(LINE, 'flex-wrap tabular-nums -outline-offset-2 hover:bg-hover')}
          >
            <span className={clsx('wrap-anywhere', place === 0 ? LARGE : 'font-medium')}>
              {wording.amount(group, { measure: 'sum:value', currency: group.currency ?? '' })}
            </span>{' '}
            <span className="text-soft">{formats.items(group.count)}</span>
          </ItemsLink>
        </li>
      ))}
    </ul>
  );
}

export function MissingCounts(props: WithFilter<Overview> & { fields: CheckedField[] }): ReactNode {
  const { missing, filter, fields } = props;
  const formats = useFormats();
  return (
    <ul>
      {fields.map((field) => {
        const count = missing[field];
        const content = (
          <>
            No {field === 'image' ? 'picture' : field}{' '}
            <span className="text-soft tabular-nums">{formats.items(count)}</span>
          </>
        );
        return (
          <li key={field}>
            {count === 0 ? (
              <p className={clsx(LINE, 'text-faint')}>{content}</p>
            ) : (
              <ItemsLink filter={lacking(filter, field)} className={clsx(LINE, 'hover:bg-hover')}>
                {content}
              </ItemsLink>
            )}
          </li>
        );
      })}
    </ul>
  );
}
