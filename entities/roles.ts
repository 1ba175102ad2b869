/** Each role has all the rights of those before it. */
export const ROLES = ['viewer', 'editor', 'owner'] as const;

export const TOKEN_ACCESS = ['read', 'write'] as const;
