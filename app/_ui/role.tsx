'use client';

import { createContext, type ReactNode, use } from 'react';
import { hasRole, type Role } from '#lib/basics/roles.ts';

export const RoleContext = createContext<Role | null>(null);

/** Only for hiding what would be refused. The server decides. */
export function useHasRole(needed: Role): boolean {
  const role = use(RoleContext);
  return role !== null && hasRole(role, needed);
}

export function Only({ role, children }: { role: Role; children: ReactNode }): ReactNode {
  return useHasRole(role) && children;
}
