/** One value for the whole server. Each of Next's bundles has its own copy of a module's state. */
export function perProcess<Value>(name: string, create: () => Value): Value {
  const globals = globalThis as Partial<Record<symbol, Value>>;
  return (globals[Symbol.for(`vitrine.${name}`)] ??= create());
}
