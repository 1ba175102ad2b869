/** Each may do all that the ones before it may. */
export const ROLES = ['viewer', 'editor', 'owner'] as const;

export const TOKEN_ACCESS = ['read', 'write'] as const;
