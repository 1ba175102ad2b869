import { customValueOf } from '#lib/fields/custom/custom-value.ts';
import type { ItemDraft } from './item-draft.ts';
import type { ItemInput } from './item-input.ts';
import { tidiedBy } from './tidy-item.ts';

export const TIDIED_TEXTS = tidiedBy('oneLine', 'trim').map(([name]) => name);

/**
 * Leaves out each text that was sent back just as it is stored. An export or an earlier release may
 * have stored it untidy, and to tidy it now would change a field that nobody has edited.
 */
export function withoutUntouched(tidy: ItemInput, sent: ItemInput, stored: ItemDraft): ItemInput {
  const custom = Object.entries(tidy.custom ?? {}).filter(
    ([key]) => customValueOf(sent.custom ?? {}, key) !== customValueOf(stored.custom, key),
  );
  const input = { ...tidy, custom: Object.fromEntries(custom) };
  for (const field of TIDIED_TEXTS) if (sent[field] === stored[field]) input[field] = undefined;
  return input;
}
