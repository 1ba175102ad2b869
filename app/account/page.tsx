import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { StandalonePage } from '#app/_top-bar/standalone-page.tsx';
import { PageFailure } from '#app/_ui/page-failure.tsx';
import { listPeople } from '#lib/features/accounts/people.ts';
import { listTokens } from '#lib/features/accounts/tokens.ts';
import { runAction } from '#lib/server/run-action.ts';
import { Backups } from './_backups/backups.tsx';
import { OwnAccount } from './own-account.tsx';
import { People, SignInOffer } from './people.tsx';
import { Tokens } from './tokens.tsx';

export const metadata: Metadata = { title: 'Settings' };

export default async function AccountPage(props: PageProps<'/account'>): Promise<ReactNode> {
  const settings = await runAction('viewer', async ({ em, email, role }) => ({
    email,
    role,
    owned:
      role === 'owner' ? { people: await listPeople(em), tokens: await listTokens(em) } : undefined,
  }));
  if (!settings.ok) return <PageFailure message={settings.message} />;
  const { email, role, owned } = settings.value;

  return (
    <StandalonePage title="Settings" openedFrom={(await props.searchParams).collection}>
      {email !== null && <OwnAccount email={email} role={role} />}
      {owned && (email === null ? <SignInOffer /> : <People people={owned.people} />)}
      {owned && email !== null && <Tokens tokens={owned.tokens} />}
      {owned && <Backups />}
    </StandalonePage>
  );
}
