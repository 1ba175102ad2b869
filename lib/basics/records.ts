/** `Object.entries`, for an object that has no keys but those of its type. */
export function entriesOf<Table extends object>(table: Table): [keyof Table, Table[keyof Table]][] {
  return Object.entries(table) as [keyof Table, Table[keyof Table]][];
}

export function mapValues<Table extends object, Result>(
  table: Table,
  map: (value: Table[keyof Table], key: keyof Table) => Result,
): Record<keyof Table, Result> {
  const mapped = entriesOf(table).map(([key, value]) => [key, map(value, key)]);
  return Object.fromEntries(mapped) as Record<keyof Table, Result>;
}

/** The names less some, in the type too. */
export function except<Name extends string, const Left extends Name>(
  names: readonly Name[],
  left: readonly Left[],
): Exclude<Name, Left>[] {
  return names.filter((name): name is Exclude<Name, Left> => !left.includes(name as Left));
}

/** All of the names, with some put first. */
export function startingWith<Name extends string>(
  first: readonly NoInfer<Name>[],
  names: readonly Name[],
): Name[] {
  return [...new Set([...first, ...names])];
}
