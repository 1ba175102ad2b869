'use client';

import { Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { useAction } from '#app/_requests/use-action.ts';
import { Button } from '#app/_ui/button.tsx';
import { fieldErrors, FormError, SelectField, TextField } from '#app/_ui/labelled.tsx';
import { Modal } from '#app/_ui/modal.tsx';
import { Moment } from '#app/_ui/moment.tsx';
import { Entry, EntryList, PageSection } from '#app/_ui/page-parts.tsx';
import { TOKEN_ACCESS } from '#lib/basics/roles.ts';
import type { NewToken, TokenDto } from '#lib/features/accounts/tokens.ts';
import { addToken, removeToken } from './actions.ts';

const ACCESS_NAMES = { read: 'Read only', write: 'Read and write' };

export function Tokens({ tokens }: { tokens: TokenDto[] }): ReactNode {
  const router = useRouter();
  const [draft, setDraft] = useState<NewToken>();
  const add = useAction(addToken, () => {
    setDraft(undefined);
    router.refresh();
  });
  const revoke = useAction(removeToken, () => {
    add.reset();
    router.refresh();
  });

  return (
    <PageSection title="API tokens" text="For scripts, which send one as “Authorization: Bearer”.">
      <EntryList whenEmpty="No tokens.">
        {tokens.map(({ id, name, access, email, createdAt }) => (
          <Entry
            key={id}
            title={<bdi>{name}</bdi>}
            note={
              <>
                {ACCESS_NAMES[access]} · {email} · <Moment instant={createdAt} />
              </>
            }
          >
            <Button tone="quiet" aria-label={`Revoke ${name}`} onClick={() => revoke.mutate(id)}>
              Revoke
            </Button>
          </Entry>
        ))}
      </EntryList>
      {add.data && (
        <p role="status" className="rounded-lg bg-tint px-4 py-3">
          Copy the token now. It is not shown again.
          <code
            // Selected when Tab reaches it, so that it can be copied without a mouse.
            tabIndex={0}
            onFocus={({ currentTarget }) => getSelection()?.selectAllChildren(currentTarget)}
            className="mt-1 block break-all select-all"
          >
            {add.data}
          </code>
        </p>
      )}
      <FormError error={revoke.error} />
      <Button onClick={() => setDraft({ name: '', access: 'read' })}>
        <Plus /> Create a token
      </Button>
      {draft && (
        <Modal
          title="Create a token"
          confirm="Create"
          isBusy={add.isPending}
          error={add.error}
          onConfirm={() => add.mutate(draft)}
          onClose={() => {
            if (add.isError) add.reset();
            setDraft(undefined);
          }}
        >
          <TextField
            label="Name"
            hint="The history shows it beside the token’s changes."
            error={fieldErrors(add.error).name}
            value={draft.name}
            onChange={(name) => setDraft({ ...draft, name })}
          />
          <SelectField
            label="Access"
            value={draft.access}
            options={TOKEN_ACCESS.map((access) => [access, ACCESS_NAMES[access]])}
            onChange={(access) => setDraft({ ...draft, access })}
          />
        </Modal>
      )}
    </PageSection>
  );
}
