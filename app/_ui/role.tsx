'use client';

import { createContext, type ReactNode, use } from 'react';
import { hasRole, type Role } from '#lib/basics/roles.ts';

export const RoleContext = createContext<Role | null>(null);

/** Only for hiding controls that the user may not use. The server enforces the role. */
export function useHasRole(needed: Role): boolean {
  const role = use(RoleContext);
  return role !== null && hasRole(role, needed);
}

export function Only({ role, children }: { role: Role; children: ReactNode }): ReactNode {
  return useHasRole(role) && children;
}
