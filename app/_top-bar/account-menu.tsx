import { Menu } from '@base-ui/react/menu';
import { Toast } from '@base-ui/react/toast';
import { LogOut, UserRound } from 'lucide-react';
import { type ReactNode, use } from 'react';
import { MENU_ITEM, MenuLink, MenuPopup } from '#app/_ui/menu.tsx';
import { EmailContext, RoleContext } from '#app/_ui/role.tsx';
import { useSignOut } from '#app/account/use-sign-out.ts';
import { firstCharacters } from '#lib/basics/text/shorten.ts';
import { standalonePath } from './standalone-path.ts';

export function AccountMenu({ slug }: { slug: string | undefined }): ReactNode {
  const [email, role] = [use(EmailContext), use(RoleContext)];
  const toasts = Toast.useToastManager();
  const leave = useSignOut();
  if (email === null) return null;

  function signOut(): void {
    leave.mutate(undefined, {
      onError: ({ message }) => toasts.add({ title: message, type: 'failure', priority: 'high' }),
    });
  }
  return (
    <Menu.Root>
      <Menu.Trigger
        aria-label={`Signed in as ${email}`}
        title={email}
        className="flex h-8 items-center gap-2 rounded-md px-0.5 text-soft hover:bg-hover xl:px-1.5"
      >
        <span
          aria-hidden
          className="grid size-7 place-items-center rounded-full bg-tint font-semibold text-accent uppercase"
        >
          {firstCharacters(email, 1)}
        </span>
        <bdi className="max-w-44 truncate max-xl:hidden">{email}</bdi>
      </Menu.Trigger>
      <MenuPopup align="end">
        <Menu.Group>
          <Menu.GroupLabel className="px-2 py-1.5 wrap-anywhere text-soft">
            <bdi className="font-medium text-ink">{email}</bdi>, {role}
          </Menu.GroupLabel>
          <MenuLink href={standalonePath('/account', slug)}>
            <UserRound className="text-soft" /> Settings
          </MenuLink>
          <Menu.Item className={MENU_ITEM} onClick={signOut}>
            <LogOut className="text-soft" /> Sign out
          </Menu.Item>
        </Menu.Group>
      </MenuPopup>
    </Menu.Root>
  );
}
