import { Problem } from '#lib/basics/errors/problem.ts';
import { toQueryString, toQueryValues } from '#lib/basics/parameters/parameters.ts';
import { named } from '#lib/basics/text/wording.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customKey, findCustomField, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { shownCustomField } from '#lib/fields/item/find-field.ts';
import { partsOf } from '#lib/reads/filters/field-and-value.ts';
import { keepingCustom } from '#lib/reads/filters/item-filter.ts';
import { readView, USUAL_VIEW, type View, viewValues } from './view.ts';

export interface SavedViewDto {
  id: number;
  name: string;
  /** The view, as in the page's address. */
  query: string;
}

export function viewQuery(view: View): string {
  return toQueryString(viewValues(view));
}

export function readViewQuery(query: string): View | Problem {
  return readView(toQueryValues(new URLSearchParams(query)));
}

/** Equal for views that differ only in the order in which their filters were chosen. */
export function viewIdentity(view: View): string {
  return viewQuery(view).split('&').sort().join('&');
}

/** The view as it can be shown today, and the keys of the removed fields that it had to drop. */
function withoutRemovedFields(
  view: View,
  customFields: CustomFieldDefinition[],
): { view: View; removed: string[] } {
  const removed = new Set<string>();
  function exists(name: string): boolean {
    if (!isCustomPath(name) || findCustomField(customFields, name) !== undefined) return true;
    removed.add(customKey(name));
    return false;
  }
  const sort = view.sort?.filter(({ field }) => exists(field));
  const columns = view.columns?.filter(({ name }) => exists(name));
  const kept = {
    ...view,
    ...keepingCustom(view, exists),
    withValue: view.withValue.filter((each) => exists(partsOf(each).path)),
    has: view.has.filter(exists),
    sort: sort?.length ? sort : undefined,
    columns: columns?.length ? columns : undefined,
  };
  return { view: kept, removed: [...removed] };
}

/** The view less the filters that a field's new type cannot read, and the labels of those fields. */
function withoutUnreadableFilters(
  view: View,
  customFields: CustomFieldDefinition[],
): { view: View; retyped: string[] } {
  const retyped: string[] = [];
  const custom = view.custom.filter(([path, texts]) => {
    const { label, type } = shownCustomField(path, customFields);
    const isReadable = texts.every((text) => type.filter.schema.safeParse(text).success);
    if (!isReadable) retyped.push(label);
    return isReadable;
  });
  return { view: { ...view, custom }, retyped };
}

/** A saved view as the sidebar offers it. Its query leaves out what can no longer be shown. */
export interface ListedView extends SavedViewDto {
  view: View;
  identity: string;
  /** A sentence for each way in which it now differs from what was saved. */
  faults: string[];
}

export function listedView(saved: SavedViewDto, customFields: CustomFieldDefinition[]): ListedView {
  const read = readViewQuery(saved.query);
  const isUnreadable = read instanceof Problem;
  const present = withoutRemovedFields(isUnreadable ? USUAL_VIEW : read, customFields);
  const { view, retyped } = withoutUnreadableFilters(present.view, customFields);
  const faults = isUnreadable
    ? [`This view cannot be read, so all items are shown. ${read.message}`]
    : [
        ...present.removed.map(
          (key) => `The field ${named(key)} has been removed, so this view does without it.`,
        ),
        ...retyped.map(
          (label) =>
            `The field ${named(label)} has another type now, so this view does without its filter.`,
        ),
      ];
  return { ...saved, query: viewQuery(view), view, identity: viewIdentity(view), faults };
}
