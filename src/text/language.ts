export const LANGUAGES = ['en', 'es'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One text in every language that Hubfit speaks. */
export type Localized = Record<Language, string>;

/** The language to answer in, for a locale such as `es-MX`. */
export function languageOf(locale: string | undefined): Language {
  return locale !== undefined && /^es(?:$|[-_])/i.test(locale) ? 'es' : 'en';
}

export function inEachLanguage<Made = string>(write: (language: Language) => Made): Record<Language, Made> {
  return { en: write('en'), es: write('es') };
}

/** "a, b and c", or "a, b or c". */
export function listed(items: readonly string[], language: Language, joiner: 'and' | 'or' = 'and'): string {
  if (items.length < 2) return items.join('');
  const word = { en: { and: 'and', or: 'or' }, es: { and: 'y', or: 'o' } }[language][joiner];
  return `${items.slice(0, -1).join(', ')} ${word} ${items[items.length - 1]}`;
}
