export const NOTICE_KINDS = ['review', 'sign-off', 'release', 'decision', 'doubt', 'expiry', 'supplier'] as const;
export type NoticeKind = (typeof NOTICE_KINDS)[number];

/** These follow from how things stand, and not from one deed, so a job looks for them. */
export const WATCHED_KINDS = ['doubt', 'expiry', 'supplier'] as const;
export type WatchedKind = (typeof WATCHED_KINDS)[number];
