import { distance } from 'fastest-levenshtein';
import { MEASURES, spellingKey } from '../units/conversions';
import type { Term } from './reading';

/** What a heading may mean. */
export interface Meaning {
  /** None when it is not known; several when it could be any of them. */
  terms: Term[];
  unit?: string;
  /** The heading without its unit, when that is a short sign such as `D1`. */
  symbol?: string;
  /** Lower is surer: 0 for the field's own name, then by its place among the term's names. */
  rank: number;
}

const LONGEST_HEADING = 120;
const FILLERS = new Set('de del la el los las en sobre por of the on at der die das des an auf am'.split(' '));
/** Words that add nothing beside a symbol: "Diameter d", "Presión pW". */
const GENERAL =
  /^(dia|diam|diameter|diametro|durchmesser|dimension(e?s)?|cotas?|medidas?|abmessungen|masse?|pressures?|presion(es)?|(flachen)?pressung|length|longitud|lange|width|ancho|breite)$/;
const TOLERANCE = /^[a-hA-H]\d{1,2}$/;
const SYMBOL = /^\p{L}{1,2}\d?'?$/u;
export const CURRENCY = /^(?:[A-Z]{3}|(?:[A-Z]{1,2})?\p{Sc}|[Ee]uros?|eur|usd|gbp)$/u;

export function isUnitText(text: string): boolean {
  const key = spellingKey(withoutBrackets(text));
  return Object.values(MEASURES).some(({ spellings }) => spellings.has(key));
}

export function withoutBrackets(text: string): string {
  return text.replace(/^(?:in|en) (?=\S)/, '').replace(/^[[({]\s*(.*?)\s*[\])}]$/, '$1');
}

/** Whether a term can be given in this unit. */
export function takesUnit(term: Term, unit: string): boolean {
  if (term.exact) return CURRENCY.test(unit);
  return term.unit !== undefined && MEASURES[term.unit].spellings.has(spellingKey(unit));
}

function plain(text: string): string {
  return text
    .replace(/[Øø⌀∅Φφ]/g, ' diameter ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[’′´]/g, "'");
}

function wordsOf(text: string): string[] {
  return plain(text).match(/[\p{L}\d]+'?|#/gu) ?? [];
}

/** Two keys: the words run together, and the same in any order. */
function keysOf(words: readonly string[]): string[] {
  const lower = words.map((word) =>
    word
      .toLowerCase()
      .replace('ß', 'ss')
      .replace(/([aou])e/g, '$1'),
  );
  return [
    lower.join(''),
    lower
      .filter((word) => !FILLERS.has(word))
      .sort()
      .join(' '),
  ];
}

/** Recognises headings: names in any case and order, symbols, and the unit that stands with them. */
export class Vocabulary {
  private readonly byName = new Map<string, Map<Term, number>>();
  private readonly bySymbol = new Map<string, Term[]>();
  private readonly byField: Map<string, Term>;
  private readonly known = new Map<string, Meaning>();

  /** `termOf` knows the fields that no list can hold, such as `drawing.A`. */
  constructor(
    terms: readonly Term[],
    private readonly termOf: (name: string) => Term | undefined = () => undefined,
  ) {
    this.byField = new Map(terms.map((term) => [term.field, term]));
    for (const term of terms) {
      const spaced = term.field.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
      [spaced, ...(term.names ?? []), term.label.en, term.label.es].forEach((name, rank) => {
        for (const key of keysOf(wordsOf(name))) {
          const ranks = this.byName.get(key) ?? new Map<Term, number>();
          if (key !== '' && !ranks.has(term)) this.byName.set(key, ranks.set(term, rank));
        }
      });
      for (const symbol of term.symbols ?? []) {
        const key = symbol.toLowerCase();
        this.bySymbol.set(key, [...new Set([...(this.bySymbol.get(key) ?? []), term])]);
      }
    }
  }

  term(field: string): Term | undefined {
    return this.byField.get(field) ?? this.termOf(field);
  }

  get fields(): string[] {
    return [...this.byField.keys()];
  }

  meaning(heading: string): Meaning {
    if (heading.length > LONGEST_HEADING) return { terms: [], rank: 0 };
    let meaning = this.known.get(heading);
    if (!meaning) {
      meaning = this.read(heading.replace(/<[^>]*>|[*¹]+\)?$|:$/g, '').trim());
      if (this.known.size < 10_000) this.known.set(heading, meaning);
    }
    return meaning;
  }

  /** The quantities that a heading which is not known may be a slip for, or holds the name of. */
  resembles(heading: string): Term[] {
    const words = wordsOf(heading.slice(0, LONGEST_HEADING).replace(/[[(].*?[\])]/g, ' '));
    const runs = words.flatMap((_, start) => [1, 2, 3].map((size) => keysOf(words.slice(start, start + size))[0]));
    const found = new Set<Term>();
    for (const [name, ranks] of this.byName) {
      const slips = name.length < 5 ? 0 : Math.floor(name.length / 10) + 1;
      if (name.length < 3 || !runs.some((run) => distance(run, name) <= slips)) continue;
      for (const term of ranks.keys()) if (term.unit !== undefined || term.exact) found.add(term);
    }
    return [...found];
  }

  private read(heading: string): Meaning {
    const own = this.byField.get(heading);
    if (own) return { terms: [own], rank: 0 };
    const splits = splitsOf(heading);
    for (const { name, unit } of splits) {
      const { terms, symbol, rank } = this.named(name);
      const fitting = unit === undefined ? terms : terms.filter((term) => takesUnit(term, unit));
      if (fitting.length > 0) return { terms: fitting, unit, symbol, rank };
    }
    // A known name in a unit that does not suit it must be refused for that, not passed over.
    const { name, unit } = splits.findLast((split) => split.unit && isUnitText(split.unit)) ?? splits[0];
    const { terms, symbol, rank } = this.named(name);
    return { terms: symbol === undefined ? terms.filter((term) => term.unit) : [], unit, symbol, rank };
  }

  private named(name: string): Omit<Meaning, 'unit'> {
    const special = / (?:mm|cm|in|inch)$/.test(name) ? undefined : this.termOf(name);
    if (special) return { terms: [special], rank: 0 };
    const words = wordsOf(name);
    const whole = this.byWords(words);
    if (whole) return whole;

    const sign = words
      .filter((word, index) => !GENERAL.test(keysOf([word])[0]) && !(index > 0 && TOLERANCE.test(word)))
      .join('');
    const signed = this.bySymbol.get(sign.toLowerCase()) ?? [];
    // Whether d and D are told apart by their case is for the whole header to show.
    if (signed.length > 0 || SYMBOL.test(sign)) return { terms: signed, symbol: sign, rank: 1000 };

    for (const size of [1, 2]) {
      for (const [symbol, rest] of [
        [words.slice(-size), words.slice(0, -size)],
        [words.slice(0, size), words.slice(size)],
      ]) {
        const bySymbol = this.bySymbol.get(symbol.join('').toLowerCase());
        const byName = bySymbol || SYMBOL.test(symbol.join('')) ? this.byWords(rest) : undefined;
        // A letter that is not known may be a unit or a variant, unless the name is of a length.
        if (!byName || (!bySymbol && (isUnitText(symbol.join('')) || !/^\p{Lu}/u.test(symbol[0])))) continue;
        const both = byName.terms.filter((term) => bySymbol?.includes(term));
        if (both.length === 0 && byName.terms.some((term) => takesUnit(term, symbol.join('')))) continue;
        const rivals = (bySymbol ?? []).filter((term) => term.unit !== 'mm' && term.unit === byName.terms[0].unit);
        return { terms: both.length > 0 ? both : [...byName.terms, ...rivals], rank: byName.rank };
      }
    }
    return { terms: [], rank: 0 };
  }

  private byWords(words: readonly string[]): Omit<Meaning, 'unit'> | undefined {
    const [joined, sorted] = keysOf(words);
    const ranks = this.byName.get(joined) ?? this.byName.get(sorted);
    return ranks && { terms: [...ranks.keys()], rank: Math.min(...ranks.values()) };
  }
}

/** The ways to part a heading into a name and a unit, the likeliest first. */
function splitsOf(heading: string): { name: string; unit?: string }[] {
  const splits: { name: string; unit?: string }[] = [];
  for (const bracket of heading.matchAll(/[[({]([^[\](){}]+)[\])}]/g)) {
    const unit = withoutBrackets(bracket[1].trim());
    if (isUnitText(unit) || CURRENCY.test(unit)) splits.push({ name: heading.replace(bracket[0], ' ').trim(), unit });
  }
  // "Torque (M)" has a symbol in its brackets, so the whole is tried too; but "d (in)" is never read without its unit.
  splits.push({ name: heading });
  for (const gap of heading.matchAll(/[\s_,/]+(?:(?:in|en) (?=\S))?|(?<=\p{L}\p{Ll})(?=Nm$|Mm$)/gu)) {
    const [name, unit] = [heading.slice(0, gap.index), withoutBrackets(heading.slice(gap.index + gap[0].length))];
    // "D M" is two symbols, not decimetres.
    if (name === '' || /^[a-mo-z] \w$/i.test(unit) || !(isUnitText(unit) || CURRENCY.test(unit))) continue;
    splits.push({ name, unit });
  }
  return splits;
}
