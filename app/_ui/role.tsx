'use client';

import { createContext, type ReactNode, use } from 'react';
import { hasRole, type Role } from '#lib/basics/roles.ts';

export const RoleContext = createContext<Role | null>(null);

/** The email of whoever is signed in. Null where there are no accounts. */
export const EmailContext = createContext<string | null>(null);

/** Only for hiding controls that the user may not use. The server enforces the role. */
export function useHasRole(needed: Role): boolean {
  const role = use(RoleContext);
  return role !== null && hasRole(role, needed);
}

export function Only({ role, children }: { role: Role; children: ReactNode }): ReactNode {
  return useHasRole(role) && children;
}
