/** The whole-file values that answer a question about the units that a price is for. */
export const PER_ANSWERS = {
  perDoubt: ['applies', 'ignored'],
  perConflict: ['nearest', 'farthest'],
  perCodes: ['codes', 'counts'],
} as const;

export type PerQuestion = keyof typeof PER_ANSWERS;
