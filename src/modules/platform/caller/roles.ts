export const ROLES = ['sales', 'engineer', 'admin'] as const;
export type Role = (typeof ROLES)[number];

/** Who may read rules that are not published. */
export const DRAFT_READERS: readonly Role[] = ['engineer', 'admin'];
