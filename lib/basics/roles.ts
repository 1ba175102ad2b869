import { ROLES, TOKEN_ACCESS } from '#entities/roles.ts';

export { ROLES, TOKEN_ACCESS };

export type Role = (typeof ROLES)[number];

export function hasRole(role: Role, needed: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(needed);
}
