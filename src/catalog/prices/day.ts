import type { Language } from '../../text/language';

/** A day of the calendar, as yyyy-mm-dd, so that days compare as text. */
export type Day = string;

/** Both days count. Null leaves that end open. */
export interface Validity {
  validFrom: Day | null;
  validUntil: Day | null;
}

export const MONTHS: Record<Language, string[]> = {
  en: 'January February March April May June July August September October November December'.split(' '),
  es: 'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre'.split(' '),
};

const calendars = new Map<string, Intl.DateTimeFormat>();

/** The day that it is, at a moment, in a time zone. */
export function dayAt(moment: Date, timeZone: string): Day {
  const calendar =
    calendars.get(timeZone) ??
    new Intl.DateTimeFormat('en', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
  calendars.set(timeZone, calendar);
  const parts = Object.fromEntries(calendar.formatToParts(moment).map(({ type, value }) => [type, value]));
  return `${parts.year}-${parts.month}-${parts.day}`;
}

export function daysAfter(day: Day, days: number): Day {
  const [year, month, date] = day.split('-').map(Number);
  return new Date(Date.UTC(year, month - 1, date + days)).toISOString().slice(0, 10);
}

export function isValidOn({ validFrom, validUntil }: Validity, day: Day): boolean {
  return (validFrom === null || validFrom <= day) && (validUntil === null || day <= validUntil);
}

/** The days on which both hold. */
export function commonValidity(one: Validity, other: Validity): Validity {
  return {
    validFrom: (one.validFrom ?? '') > (other.validFrom ?? '') ? one.validFrom : other.validFrom,
    validUntil:
      one.validUntil && (!other.validUntil || one.validUntil < other.validUntil) ? one.validUntil : other.validUntil,
  };
}

/** "3 April 2027", which no one can read two ways. */
export function spelledDay(day: Day, language: Language): string {
  const [year, month, date] = day.split('-').map(Number);
  return [date, MONTHS[language][month - 1], year].join(language === 'es' ? ' de ' : ' ');
}

/** Empty when both ends are open. */
export function spelledValidity({ validFrom, validUntil }: Validity, language: Language): string {
  const [from, until] = { en: ['from', 'until'], es: ['desde el', 'hasta el'] }[language];
  return [
    validFrom && `${from} ${spelledDay(validFrom, language)}`,
    validUntil && `${until} ${spelledDay(validUntil, language)}`,
  ]
    .filter(Boolean)
    .join(' ');
}
