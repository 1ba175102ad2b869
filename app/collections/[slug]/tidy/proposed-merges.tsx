import { Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { Button, IconButton, TextButton } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { InlineFailure } from '#app/_ui/inline-failure.tsx';
import { Entry, EntryList, PageSection } from '#app/_ui/page-parts.tsx';
import { named } from '#lib/basics/text/wording.ts';
import type { ValueCount } from '#lib/reads/values/count-values.ts';
import type { Merge } from '#lib/reads/values/propose-merges.ts';
import type { TidyField } from '#lib/reads/values/tidy-fields.ts';
import { useCollection } from '../_state/collection.tsx';
import { rename } from './actions.ts';
import { RenameDialog } from './rename-dialog.tsx';
import { useMerges } from './use-values.ts';

const SHOWN_AT_FIRST = 5;

const REASONS: Record<Merge['reason'], string> = {
  country: 'The same country',
  spelling: 'Another spelling',
  typo: 'Perhaps a typo',
};

/** Each is accepted by one click, which keeps its first spelling. */
export function ProposedMerges({ field }: { field: TidyField }): ReactNode {
  const { slug } = useCollection();
  const formats = useFormats();
  const [showsAll, setShowsAll] = useState(false);
  const [editing, setEditing] = useState<string[]>();
  const query = useMerges(field);
  const merge = useWrite((from: string[]) => rename(slug, { field, from, to: from[0] ?? '' }), {
    changesPage: true,
  });
  if (query.error) return <InlineFailure error={query.error} onRetry={query.refetch} />;
  const merges = query.data?.entries ?? [];
  if (merges.length === 0) return null;
  const withCount = ({ value, count }: ValueCount): string =>
    `${named(value)} (${formats.count(count)})`;

  return (
    <PageSection title="Proposed merges">
      <EntryList whenEmpty="None.">
        {merges.slice(0, showsAll ? undefined : SHOWN_AT_FIRST).map(({ reason, values }) => {
          const names = values.map(({ value }) => value);
          const [kept = '', ...others] = values.map(withCount);
          const [to = ''] = names;
          return (
            <Entry
              key={to}
              title={
                <span className="font-normal whitespace-pre-wrap">
                  <bdi>{others.join(', ')}</bdi> into <bdi className="font-medium">{kept}</bdi>
                </span>
              }
              note={REASONS[reason]}
            >
              <IconButton
                icon={Pencil}
                label={`Merge with ${to} under another name`}
                onClick={() => setEditing(names)}
              />
              <Button
                aria-label={`Merge into ${to}`}
                disabled={merge.isPending}
                onClick={() => merge.mutate(names)}
              >
                Merge
              </Button>
            </Entry>
          );
        })}
      </EntryList>
      {!showsAll && merges.length > SHOWN_AT_FIRST && (
        <TextButton onClick={() => setShowsAll(true)}>
          Show {formats.count(merges.length - SHOWN_AT_FIRST)} more
        </TextButton>
      )}
      {editing && (
        <RenameDialog field={field} from={editing} onClose={() => setEditing(undefined)} />
      )}
    </PageSection>
  );
}
