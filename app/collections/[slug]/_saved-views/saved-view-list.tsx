import { LayoutGrid, Plus, Table2, TriangleAlert } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { IconButton } from '#app/_ui/button.tsx';
import { InPageLink } from '#app/_ui/in-page-link.tsx';
import { Only, useHasRole } from '#app/_ui/role.tsx';
import { type ListedView, viewIdentity, viewQuery } from '#lib/reads/views/saved-view.ts';
import { useCollection } from '../_state/collection.tsx';
import { useView } from '../_state/use-view.ts';
import { saveView } from './actions.ts';
import { NameDialog } from './name-dialog.tsx';
import { useSavedViews } from './saved-views-provider.tsx';
import { useOpenView } from './use-open-view.ts';
import { ViewMenu } from './view-menu.tsx';

function ViewLink({ saved, isCurrent }: { saved: ListedView; isCurrent: boolean }): ReactNode {
  const open = useOpenView();
  const { name, query, view, faults } = saved;
  const Icon = view.display === 'gallery' ? LayoutGrid : Table2;
  return (
    <InPageLink
      href={`?${query}`}
      title={[name, ...faults].join('\n')}
      aria-current={isCurrent || undefined}
      onFollow={() => open(saved)}
      className="flex h-9 min-w-0 flex-1 items-center gap-2 rounded-md px-2 -outline-offset-2 aria-[current]:font-medium aria-[current]:text-accent lg:h-7"
    >
      <Icon className="size-4 shrink-0 opacity-70" strokeWidth={1.5} />
      <bdi className="truncate">{name}</bdi>
      {faults.length > 0 && <TriangleAlert className="size-3.5 shrink-0 text-danger" />}
    </InPageLink>
  );
}

export function SavedViewList(): ReactNode {
  const { slug } = useCollection();
  const { view } = useView();
  const savedViews = useSavedViews();
  const [isSaving, setIsSaving] = useState(false);
  const saveButton = useRef<HTMLButtonElement>(null);
  if (!useHasRole('editor') && savedViews.length === 0) return null;

  const current = viewIdentity(view);
  return (
    <nav aria-label="Saved views" className="border-b px-2">
      <div className="flex h-10 items-center justify-between pl-2 font-semibold">
        Saved views
        <Only role="editor">
          <IconButton
            ref={saveButton}
            icon={Plus}
            label="Save this view"
            onClick={() => setIsSaving(true)}
          />
        </Only>
      </div>
      <ul className="mb-2 max-h-60 overflow-y-auto empty:hidden">
        {savedViews.map((saved) => (
          <li
            key={saved.id}
            className="flex items-center rounded-md hover:bg-hover has-[[aria-current]]:bg-tint"
          >
            <ViewLink saved={saved} isCurrent={saved.identity === current} />
            <Only role="editor">
              <ViewMenu saved={saved} onDeleted={() => saveButton.current?.focus()} />
            </Only>
          </li>
        ))}
      </ul>
      {isSaving && (
        <NameDialog
          title="Save this view"
          text="It keeps the search, filters, sort and columns, and the table or gallery, for everyone who uses this collection."
          action={(name) => saveView(slug, name, viewQuery(view))}
          onClose={() => setIsSaving(false)}
        />
      )}
    </nav>
  );
}
