import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import { useWrite } from '#app/_requests/use-write.ts';
import { TextButton } from '#app/_ui/button.tsx';
import { LongText } from '#app/_ui/long-text.tsx';
import { Moment } from '#app/_ui/moment.tsx';
import { QueryFallback } from '#app/_ui/page-parts.tsx';
import { Only } from '#app/_ui/role.tsx';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
import type { DetailItem } from '#lib/fields/item/projections.ts';
import type { FieldChange } from '#lib/writes/history/describe-state.ts';
import { loadHistory, putBack } from '../_edit/actions.ts';
import { useCollection } from '../_state/collection.tsx';
import { Fact, FactList } from './facts.tsx';

function Change({ field, before, after }: FieldChange): ReactNode {
  const { customFields } = useCollection();
  return (
    <Fact label={field === 'trash' ? 'In the trash' : fieldLabel(field, customFields)}>
      <LongText length={(before?.length ?? 0) + (after?.length ?? 0)}>
        {before !== null && (
          <del dir="auto" className="block text-soft">
            {before}
          </del>
        )}
        <ins dir="auto" className="block no-underline">
          {after ?? <i className="text-soft">Not set</i>}
        </ins>
      </LongText>
    </Fact>
  );
}

export function ItemHistory({ item }: { item: DetailItem }): ReactNode {
  const { id, version } = item;
  const history = useQuery({
    queryKey: [useCollection().slug, 'history', id],
    queryFn: ({ signal }) => callAction(() => loadHistory(id), signal),
  });
  const revert = useWrite((earlier: number) => putBack({ id, version }, earlier));

  return (
    <div
      tabIndex={0}
      className="min-h-0 flex-1 overflow-y-auto px-5 py-4 wrap-anywhere -outline-offset-2"
    >
      <h2 className="mb-3 line-clamp-2 text-base font-semibold">
        History of <bdi>{item.name}</bdi>
      </h2>
      <QueryFallback query={history} />
      <ol className="divide-y">
        {history.data?.map((entry, place) => (
          <li key={entry.version} className="py-3">
            <p className="font-medium">{entry.summary}</p>
            <p className="text-xs text-soft">
              <Moment instant={entry.at} />
              {entry.actor && ` · ${entry.actor}`}
            </p>
            <FactList className="mt-2">
              {entry.changes.map((change) => (
                <Change key={change.field} {...change} />
              ))}
            </FactList>
            {place > 0 && (
              <Only role="editor">
                <TextButton
                  disabled={revert.isPending}
                  onClick={() => revert.mutate(entry.version)}
                >
                  Put it back to this
                </TextButton>
              </Only>
            )}
          </li>
        ))}
      </ol>
    </div>
  );
}
