import type { Part } from '../part';
import { inchSizeIn } from '../typed-size';

/** A reference such as `CAL-PB 24/34 SS`, taken apart. */
export interface SizedName {
  stem: string;
  innerDiameter: number;
  outerDiameter?: number;
  /** A third figure, as in `50x80x24`. */
  length?: number;
  suffix: string;
}

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const SIZE = new RegExp(
  String.raw`(?<![\d.,])${NUMBER}(?: ?mm)?\s*[x×*/]\s*[ø⌀]?${NUMBER}(?:\s*[x×*]\s*${NUMBER})?(?: ?mm\b)?`,
  'i',
);
const BARE_SIZE = new RegExp(String.raw`(?<![\d.,])${NUMBER}[\s_–-]+${NUMBER}$`);

/** Words that put a series beside another maker's part, and not over its own. */
const COMPARES =
  /equival|replac|interchang|intercambi|compatib|alternativ|similar|substitut|sustitu|reemplaz|ersatz|ersetzt|austausch|baugleich|\bvs\b/i;
const SAYS_SERIES = /^(?:series?|type|tipo|typ|baureihe|model|modelo)$/i;
/** After a series, these make it another one: `CAL-PB SS`, `CAL-PB 2`. A year does not. */
const SAYS_VARIANT = /^(?:\p{Lu}{1,2}|\d{1,3}|inox\w*|stainless|rostfrei|edelstahl)$/u;
const LONGEST_SERIES_IN_WORDS = 4;

const wordsOf = (text: string): string[] => text.split(/[^\p{L}\d]+/u).filter(Boolean);

/** Names are the same whatever their case and punctuation. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]|ø/gu, '');
}

/** With `isTyped`, two last numbers are a size whatever parts them, as in `CAL-PB 24-34`. */
export function sizedName(reference: string, isTyped = false): SizedName | undefined {
  const inches = inchSizeIn(reference);
  // Unmarked, `5/16` may be d/D in millimetres.
  if (inches && /(?:in|")$|\d[ -]\d+\//i.test(inches.written)) {
    const { innerDiameter, outerDiameter, written, rest } = inches;
    const at = reference.indexOf(written);
    const [stem, suffix] = at < 0 ? [rest, ''] : [reference.slice(0, at), reference.slice(at + written.length)];
    return { stem: nameKey(stem), innerDiameter, outerDiameter, suffix: nameKey(suffix) };
  }
  const found = SIZE.exec(reference) ?? (isTyped ? BARE_SIZE.exec(reference) : null);
  if (!found) return undefined;
  const figure = (text: string): number => Number(text.replace(',', '.'));
  return {
    stem: nameKey(reference.slice(0, found.index)),
    innerDiameter: figure(found[1]),
    outerDiameter: figure(found[2]),
    length: found[3] ? figure(found[3]) : undefined,
    suffix: nameKey(reference.slice(found.index + found[0].length)),
  };
}

/** How a series is called for short: `PB` for `CAL-PB`. */
export function shortNames(series: string): string[] {
  const words = wordsOf(series);
  return words.slice(1).map((_, index) => nameKey(words.slice(index + 1).join('')));
}

/** The series and makers of a catalogue. */
export class SeriesNames {
  private readonly whole = new Map<string, string>();
  private readonly short = new Map<string, Set<string>>();
  /** The series of each maker. */
  private readonly makers = new Map<string, Set<string>>();
  private readonly sources = new Map<string, Set<string>>();

  constructor(parts: Iterable<Part>) {
    const seen = new Set<string>();
    const note = (sets: Map<string, Set<string>>, key: string, value: string): unknown =>
      sets.set(key, (sets.get(key) ?? new Set<string>()).add(value));
    for (const { maker = '', series, source } of parts) {
      if (series !== undefined && source !== undefined) note(this.sources, series, source);
      if (series === undefined || seen.has(`${maker}\n${series}`)) continue;
      seen.add(`${maker}\n${series}`);
      this.whole.set(nameKey(series), series);
      for (const name of shortNames(series)) note(this.short, name, series);
      if (maker) note(this.makers, nameKey(maker), series);
    }
  }

  has(key: string): boolean {
    return this.whole.has(key);
  }

  sourcesOf(series: string): Iterable<string> {
    return this.sources.get(series) ?? [];
  }

  /** The one series that these lines are about. None if they name two, a variant, another maker, or a comparison. */
  namedIn(lines: readonly string[]): string | undefined {
    const found = new Set<string>();
    const makers: Set<string>[] = [];
    for (const line of lines) {
      const words = wordsOf(line.slice(0, 300));
      for (let start = 0; start < words.length; start++) {
        const before = words[start - 1] ?? '';
        const mayBeShort = SAYS_SERIES.test(before) || this.makers.has(nameKey(before));
        for (let end = Math.min(words.length, start + LONGEST_SERIES_IN_WORDS); end > start; end--) {
          const key = nameKey(words.slice(start, end).join(''));
          const ofMaker = this.makers.get(key);
          if (ofMaker) makers.push(ofMaker);
          // A lone letter or number in a title is seldom a series.
          const whole = mayBeShort || /\p{L}.{2}|.\p{L}.|.{2}\p{L}/u.test(key) ? this.whole.get(key) : undefined;
          const named = whole === undefined ? mayBeShort && this.short.get(key) : [whole];
          if (!named) continue;
          if (SAYS_VARIANT.test(words[end] ?? '')) return undefined;
          for (const series of named) found.add(series);
          start = end - 1;
          break;
        }
      }
    }
    const [series] = found;
    const isClear = found.size === 1 && makers.every((own) => own.has(series));
    return isClear && !lines.some((line) => COMPARES.test(line)) ? series : undefined;
  }
}
