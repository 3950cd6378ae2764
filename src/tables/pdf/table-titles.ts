import type { Segment } from './page-tables';
import { linesOf, type Phrase, textOf } from './phrases';

const CONTINUED = /[-–,(]?\s*\b(?:continued|cont(?:'?d)?\.?|continuaci[oó]n|fortsetzung|segue|suite)(?!\p{L})\)?/giu;
/** What a title says of any series. */
const GENERAL = new RegExp(
  String.raw`(?<![\p{L}\d-])(?:${[
    'locking (?:assembl(?:y|ies)|devices?|elements?)|shrink dis[ck]s?|clamping (?:sets?|elements?|bush(?:es|ings?)?)|keyless bushings?',
    'spanns[aä]tze?|schrumpfscheiben?|spannelemente?|calettator[ei]|casquillos? de (?:fijación|apriete)|discos? de contracción',
    'technical data|technische daten|datos técnicos|dati tecnici|dimensions|dimensiones|abmessungen|specifications',
    String.raw`series?|type?|tipo|baureihe|modell?o?|(?:table|tabla|tabelle) \d+`,
  ].join('|')})(?![\p{L}\d-])`,
  'giu',
);
const NO_TITLE = /^[*(¹²³]|^\d\)|^(?:page|p[aá]gina|seite) \d|^\d{1,3}$|www\.|@|[.:]$/i;
const PURPOSE = /^(?:for|with|para|con|für|mit|per) /;
const RANGE = /^\(?(?:\p{L}{4,}[ -]+)+(?:[Rr]ange|[Rr]eihe)\)?(?: \(\p{Ll}+\))?$/u;
/** Makers give a number this long to one series, and a short one to a family with several ranges. */
const TYPE_NUMBER = /\d{4}/;
/** A catalogue's own name and year, which a series' title under it outranks. */
const EDITION = /[ck]at[aá]log|edition|edici[oó]n|ausgabe|price list|tarifa/i;
const LONGEST_SERIES = 60;

export function seriesIn(title: string): string {
  const bare = title
    .replace(CONTINUED, '')
    .replace(GENERAL, '')
    .replace(/[®™©]|\(\s*\)/g, ' ')
    .replace(/\s+/g, ' ');
  const [name] = bare
    .replace(/^(?:[\s:,.|–—-]|and\b|und\b)+|[\s:,.|–—-]+$/g, '')
    .split(/ [–—|] (?=\D*$)(?=(?:\S+ ){1,}\S)/);
  return name.length > LONGEST_SERIES ? name.slice(0, LONGEST_SERIES).replace(/ \S*$/, '') : name;
}

/** "3071" for "3071 Standard-Range". A word that may tell two series apart, as in "SD 11 Heavy-Range", stays. */
function designationIn(name: string): { series: string; seriesWithRange?: string } {
  const words = name.split(' ');
  const code = words.findIndex((word) => /\d/.test(word));
  if (code < 0) return { series: name };
  const start = words.slice(0, code).findLastIndex((word) => /^\p{Ll}{2,},?$/u.test(word)) + 1;
  const before = (tail: RegExp): string | undefined => {
    const end = words.findIndex((_, at) => at > code && tail.test(words.slice(at).join(' ')));
    return end < 0 ? undefined : words.slice(start, end).join(' ');
  };
  const whole = before(PURPOSE) ?? words.slice(start).join(' ');
  const short = before(RANGE);
  const isEnough = short !== undefined && short.length < whole.length && TYPE_NUMBER.test(short);
  return isEnough ? { series: short, seriesWithRange: whole } : { series: whole };
}

/** The series of each title: its designation alone, unless another series has the same. */
export function seriesAmong(titles: readonly string[]): (title: string) => ReturnType<typeof designationIn> {
  const names = [...new Set(titles.map(seriesIn))];
  return (title) => {
    const name = seriesIn(title);
    const own = designationIn(name);
    const isShared = names.some(
      (other) => other.toLowerCase() !== name.toLowerCase() && designationIn(other).series === own.series,
    );
    return isShared ? { series: name } : own;
  };
}

/** The lines over a table that may name it, the likeliest first: large ones, and the one just over it. */
export function titlesOf({ over, em, rows }: Pick<Segment, 'over' | 'em' | 'rows'>): string[] {
  const lines = linesOf(over).flatMap(({ phrases }) => runsOf(phrases));
  const nearest = Math.max(...lines.map(({ y }) => y));
  const top = rows[0]?.y ?? Infinity;
  const hasCode = (text: string): number => Number(/\d|\p{Lu}{2}/u.test(text));
  const isNumbered = (text: string): boolean => /\d/.test(seriesIn(text)) && !EDITION.test(text);
  return lines
    .filter(
      ({ text }) =>
        !NO_TITLE.test(text.replace(CONTINUED, '').trim()) && seriesIn(text).length > 1 && text.split(' ').length <= 14,
    )
    .filter(
      ({ text, size, y }) =>
        size > 1.2 * em ||
        (y === nearest && top - y < 9 * em && size >= em && hasCode(text) && text.split(' ').length <= 6),
    )
    .sort(
      (one, other) =>
        Number(isNumbered(other.text)) - Number(isNumbered(one.text)) ||
        hasCode(other.text) - hasCode(one.text) ||
        other.size - one.size ||
        other.y - one.y,
    )
    .map(({ text }) => text);
}

/** A title may be set in several sizes, or spaced widely. */
function runsOf(phrases: readonly Phrase[]): Phrase[] {
  const runs: Phrase[] = [];
  for (const phrase of phrases) {
    const last = runs.at(-1);
    if (last && phrase.left - last.right < last.size)
      Object.assign(last, { text: textOf([last, phrase]), right: phrase.right });
    else runs.push({ ...phrase });
  }
  return runs;
}
