import { Download } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { buttonStyle } from '#app/_ui/button.tsx';
import { PageFailure } from '#app/_ui/page-failure.tsx';
import { PageSection } from '#app/_ui/page-parts.tsx';
import { StandalonePage } from '#app/_ui/standalone-page.tsx';
import { listPeople } from '#lib/accounts/people.ts';
import { listTokens } from '#lib/accounts/tokens.ts';
import { runAction } from '#lib/server/run-action.ts';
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
      {owned && (
        <PageSection
          title="Backup"
          text="One archive with every collection, its history and pictures, and the accounts."
        >
          <a href="/api/v1/backup" download className={buttonStyle()}>
            <Download /> Download a backup
          </a>
          <p className="text-soft">
            To bring one back, run <code>vitrine restore FILE</code> where Vitrine is installed.
          </p>
        </PageSection>
      )}
    </StandalonePage>
  );
}
