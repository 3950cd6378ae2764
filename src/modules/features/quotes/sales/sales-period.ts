import type { Day } from '../../../../catalog/prices/day';

/** Both days count. */
export interface Period {
  from: Day;
  to: Day;
}

/** The month, as yyyy-mm, that comes so many after that of a day or a month. */
export function monthAfter(day: string, months: number): string {
  const index = Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7)) - 1 + months;
  return `${String(Math.floor(index / 12)).padStart(4, '0')}-${String((index % 12) + 1).padStart(2, '0')}`;
}

/** So many calendar months, the last of which ends on this day. */
export function monthsUpTo(to: Day, months: number): Period {
  return { from: `${monthAfter(to, 1 - months)}-01`, to };
}

/** The period's months, without a long empty stretch before its first quote or any after today. */
export function monthsShown({ from, to }: Period, today: Day, withQuotes: readonly string[]): string[] {
  const end = monthAfter(to < today ? to : today, 0);
  const known = [monthAfter(end, -11), end, ...withQuotes].sort();
  const months: string[] = [];
  for (let month = known[0]; month <= known[known.length - 1]; month = monthAfter(month, 1)) months.push(month);
  return months.filter((month) => month >= monthAfter(from, 0));
}
