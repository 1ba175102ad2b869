import { Menu } from '@base-ui/react/menu';
import { Ellipsis, Pencil, RefreshCw, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { IconButton } from '#app/_ui/button.tsx';
import { MENU_ITEM, MenuPopup } from '#app/_ui/menu.tsx';
import { type ListedView, viewQuery } from '#lib/reads/views/saved-view.ts';
import { useCollection } from '../_state/collection.tsx';
import { useView } from '../_state/use-view.ts';
import { deleteView, renameView, updateView } from './actions.ts';
import { NameDialog } from './name-dialog.tsx';

interface ViewMenuProps {
  saved: ListedView;
  onDeleted: () => void;
}

export function ViewMenu({ saved: { id, name }, onDeleted }: ViewMenuProps): ReactNode {
  const { slug } = useCollection();
  const { view } = useView();
  const [isRenaming, setIsRenaming] = useState(false);
  const update = useWrite(() => updateView(slug, id, viewQuery(view)), { changesPage: true });
  const remove = useWrite(() => deleteView(slug, id), { changesPage: true, onDone: onDeleted });
  const choices = [
    { text: 'Update to what is shown', Icon: RefreshCw, choose: () => update.mutate() },
    { text: 'Rename', Icon: Pencil, choose: () => setIsRenaming(true) },
    { text: 'Delete', Icon: Trash2, choose: () => remove.mutate() },
  ];
  return (
    <>
      <Menu.Root>
        <Menu.Trigger
          render={
            <IconButton
              icon={Ellipsis}
              label={`Change ${name}`}
              className="-outline-offset-2 lg:h-7"
            />
          }
        />
        <MenuPopup align="start">
          {choices.map(({ text, Icon, choose }) => (
            <Menu.Item key={text} className={MENU_ITEM} onClick={choose}>
              <Icon className="text-soft" /> {text}
            </Menu.Item>
          ))}
        </MenuPopup>
      </Menu.Root>
      {isRenaming && (
        <NameDialog
          title="Rename the view"
          name={name}
          action={(typed) => renameView(slug, id, typed)}
          onClose={() => setIsRenaming(false)}
        />
      )}
    </>
  );
}
