import { Fragment, type ReactNode } from 'react';
import { Moment } from '#app/_ui/moment.tsx';
import type { Inventory } from '#lib/features/print/load-inventory.ts';

export function InventoryHeading({ inventory }: { inventory: Inventory }): ReactNode {
  const { collection, madeAt, description } = inventory;
  return (
    <div className="min-w-0 flex-[1_1_70mm] wrap-anywhere">
      <h2 className="text-[17pt] leading-tight font-semibold tracking-tight">
        Inventory of <bdi>{collection.name}</bdi>
      </h2>
      <dl className="mt-3 grid grid-cols-[fit-content(40%)_1fr] gap-x-4 gap-y-0.5">
        <dt className="text-soft">Date</dt>
        <dd>
          <Moment instant={madeAt} />
        </dd>
        {description.map(({ label, values }, index) => (
          <Fragment key={index}>
            <dt className="text-soft">{label}</dt>
            <dd>
              {values.map((value, place) => (
                <Fragment key={place}>
                  {place > 0 && '; '}
                  <bdi>{value}</bdi>
                </Fragment>
              ))}
            </dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}
