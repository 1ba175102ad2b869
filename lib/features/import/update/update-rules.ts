/** How the rows of a file update the items of a collection. */
export interface UpdateRules {
  /** The fields by which a row finds its item. With none, every row is added. */
  key?: string | string[];
  /** Rows and items that share a key are paired first with first, instead of being refused. */
  pairInOrder?: boolean;
  /** Values that were edited in Vitrine stay as they are. */
  keepEdits?: boolean;
  /** An item whose key was edited in Vitrine is still found by the key that it had. */
  followsEdits?: boolean;
  /** Imported items that no row matches go to the trash. A number is how many the user agreed to. */
  trashMissing?: boolean | number;
}

export function keyOf({ key = [] }: Pick<UpdateRules, 'key'>): string[] {
  return [...new Set([key].flat())];
}

export function isUpdate(rules: Pick<UpdateRules, 'key'>): boolean {
  return keyOf(rules).length > 0;
}

/** The built-in fields that can be part of a key, in the order in which they are offered. */
export const KEY_NAMES = ['id', 'reference', 'name', 'country', 'year', 'summary'] as const;

export const CLASH_ADVICE =
  'Add a field to the key with another --key, or pair those that are alike with --pair-in-order.';
