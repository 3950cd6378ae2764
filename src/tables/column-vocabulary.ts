import { distance } from 'fastest-levenshtein';
import { takeMultiplier } from '../units/unit-scales';
import { FILLERS, keyOf, keysOf, wordsOf } from './heading-keys';
import { hasSecondUnit, isUnitText, LAST_BRACKETS, LONGEST_HEADING, splitsOf, takesUnit } from './heading-units';
import type { Term } from './table-reading';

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

const MOST_WORDS = 16;
const MOST_WORDS_OF_NAME = 5;
const MOST_REMEMBERED = 50_000;
/** Words that add nothing beside a symbol: "Diameter d", "Presión pW". */
const GENERAL =
  /^(dia|diam|diameter|diametro|durchmesser|dimension(e?s|i)?|pression[ei]|lunghezza|cotas?|medidas?|abmessungen|masse?|pressures?|presion(es)?|(flachen)?pressung|length|longitud|lange|width|ancho|breite|size|tamano|grosse)$/;
/** Markup, the marks of footnotes, a tolerance, and "about" before a unit. */
const ASIDES =
  /<[^<>]*>|\*+(?![\p{L}\d])|[¹²³⁴-⁹]⁾|(?<!⁻)¹|(?<!\([^)]*)(?: \d|[²³*])?\)| \(\d\)|± ?[\d.,]+|[~≈]|\bca\. |:$/gu;
const TOLERANCE = /^[a-hA-H]\d{1,2}$/;
const SYMBOL = /^\p{L}{1,2}\d?'?$/u;

/** Recognises headings: names in any case and order, symbols, and the unit that stands with them. */
export class Vocabulary {
  private readonly byName = new Map<string, Map<Term, number>>();
  private readonly bySymbol = new Map<string, Term[]>();
  private readonly qualifiers = new Map<Term, Set<string>>();
  private readonly byField: Map<string, Term>;
  private readonly known = new Map<string, Meaning>();
  private readonly nearNames = new Map<string, string[]>();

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
      if (term.qualifiers) this.qualifiers.set(term, new Set(term.qualifiers.map(keyOf)));
      for (const symbol of term.symbols ?? []) {
        const key = symbol.toLowerCase();
        this.bySymbol.set(key, [...new Set([...(this.bySymbol.get(key) ?? []), term])]);
      }
    }
  }

  term(field: string): Term | undefined {
    return this.byField.get(field) ?? this.termOf(field);
  }

  /** Messages in Spanish name a field by its label, so an answer may too. */
  labelled(label: string): Term | undefined {
    return [...this.byField.values()].find((term) => term.label.es === label);
  }

  get fields(): string[] {
    return [...this.byField.keys()];
  }

  meaning(heading: string): Meaning {
    if (heading.length > LONGEST_HEADING) return { terms: [], rank: 0 };
    let meaning = this.known.get(heading);
    if (!meaning) {
      meaning = this.scaled(heading) ?? this.read(heading);
      if (this.known.size < MOST_REMEMBERED) this.known.set(heading, meaning);
    }
    return meaning;
  }

  /** The quantities that a heading which is not known may be a slip for, or holds the name of. */
  resembles(heading: string): Term[] {
    const words = wordsOf(heading.slice(0, LONGEST_HEADING).replace(/[[(].*?[\])]/g, ' '));
    const runs = words.flatMap((_, start) => [1, 2, 3].map((size) => keysOf(words.slice(start, start + size))[0]));
    // A symbol with something unknown in brackets, as "Mt (x1000)".
    const signed = /[[(]/.test(heading) && words.length === 1 ? this.bySymbol.get(words[0].toLowerCase()) : undefined;
    const found = new Set(words[0]?.length > 1 ? signed : []);
    const near = new Set(runs.flatMap((run) => this.namesNear(run)));
    for (const [name, ranks] of near.size > 0 ? this.byName : []) {
      if (!near.has(name)) continue;
      for (const term of ranks.keys()) if (term.unit !== undefined || term.exact) found.add(term);
    }
    return [...found];
  }

  /** Remembered, since a file's headings repeat their words. */
  private namesNear(run: string): string[] {
    let names = this.nearNames.get(run);
    if (names) return names;
    names = [];
    for (const name of this.byName.keys()) {
      const slips = name.length < 5 ? 0 : Math.floor(name.length / 10) + 1;
      if (name.length >= 3 && Math.abs(run.length - name.length) <= slips && distance(run, name) <= slips)
        names.push(name);
    }
    if (this.nearNames.size < MOST_REMEMBERED) this.nearNames.set(run, names);
    return names;
  }

  /** A quantity whose unit has a multiplier. One with no unit is not known, and so is asked about. */
  private scaled(heading: string): Meaning | undefined {
    const taken = takeMultiplier(heading);
    const meaning = taken && this.read(taken.rest);
    if (!taken || meaning?.unit === undefined || !isUnitText(meaning.unit)) return undefined;
    return { ...meaning, unit: `${taken.figure} ${meaning.unit}` };
  }

  private read(written: string): Meaning {
    const heading = written.replace(ASIDES, '').trim();
    const own = this.byField.get(heading);
    if (own) return { terms: [own], rank: 0 };
    const first = LAST_BRACKETS.exec(heading)?.[1];
    const inFirstUnit = first === undefined || first.length < 4 ? undefined : this.meaning(first);
    // A lone letter before the brackets is a symbol, as in "Length M (mm)".
    const isInTwoUnits =
      (inFirstUnit?.unit?.length ?? 0) > 1 && !this.bySymbol.has(`${inFirstUnit?.unit}`.toLowerCase());
    if (isInTwoUnits && inFirstUnit?.terms.some((term) => hasSecondUnit(heading, term, inFirstUnit.unit)))
      return inFirstUnit;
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
    if (words.length > MOST_WORDS) return { terms: [], rank: 0 };
    const whole = this.byWords(words);
    if (whole) return whole;

    const sign = words
      .filter((word, index) => !GENERAL.test(keyOf(word)) && !(index > 0 && TOLERANCE.test(word)))
      .join('');
    const signed = this.bySymbol.get(sign.toLowerCase()) ?? [];
    // Whether d and D are told apart by their case is for the whole header to show.
    if (signed.length > 0 || SYMBOL.test(sign)) return { terms: signed, symbol: sign, rank: 1000 };
    const found = this.qualified(words) ?? this.translated(name);
    if (found) return found;

    for (const size of [1, 2]) {
      for (const [symbol, rest] of [
        [words.slice(-size), words.slice(0, -size)],
        [words.slice(0, size), words.slice(size)],
      ]) {
        const bySymbol = this.bySymbol.get(symbol.join('').toLowerCase());
        const byName = bySymbol || SYMBOL.test(symbol.join('')) ? this.byWords(rest) : undefined;
        // In "Weight G" and "Length M" the capital is a symbol, not grams or metres.
        const isCapital = /^[GM]$/.test(symbol.join('')) && /\p{Ll}/u.test(rest.join(''));
        if (isCapital && byName?.terms.every((term) => takesUnit(term, symbol[0]))) return byName;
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

  /** A name, a symbol or both, among words that add nothing to that term: "Mt max. transmitted torque", "Hub pN". */
  private qualified(words: readonly string[]): Omit<Meaning, 'unit'> | undefined {
    const keys = words.map(keyOf);
    const terms = [...this.qualifiers].flatMap(([term, qualifiers]) => {
      const isSymbol = (key: string): boolean => this.bySymbol.get(key)?.includes(term) === true;
      const isName = (some: string[]): boolean => this.byWords(some)?.terms.includes(term) === true;
      const unsigned = keys.filter((key) => !isSymbol(key));
      if (unsigned.length === keys.length && !keys.some((key) => qualifiers.has(key))) return [];
      const rest = unsigned.filter((key) => !qualifiers.has(key) && !FILLERS.has(key));
      if (rest.length === 0 ? unsigned.length < keys.length : isSymbol(rest.join('')) || isName(rest)) return term;
      // A qualifier may be part of a name too, as "shaft" is of "max. shaft pressure".
      const isPartOfName = (kept: string): boolean =>
        isName(unsigned.filter((key) => key === kept || rest.includes(key)));
      return rest.length > 0 && unsigned.some(isPartOfName) ? term : [];
    });
    return terms.length > 0 ? { terms, rank: 500 } : undefined;
  }

  /** "Drehmoment / Torque", when each language says the same. */
  private translated(name: string): Omit<Meaning, 'unit'> | undefined {
    const [first, ...others] = name.split(/ ?[/|] ?| - /).map((part) => (part === name ? undefined : this.named(part)));
    const terms = first?.terms.filter((term) => others.every((other) => other?.terms.includes(term) && !other.symbol));
    return first && terms?.length ? { terms, rank: first.rank } : undefined;
  }

  private byWords(words: readonly string[]): Omit<Meaning, 'unit'> | undefined {
    const [joined, sorted] = keysOf(words);
    const ranks = this.byName.get(joined) ?? this.byName.get(sorted);
    return ranks ? { terms: [...ranks.keys()], rank: Math.min(...ranks.values()) } : this.repeated(words);
  }

  /** "Drehmoment Torque": one name in several languages, on the lines of one cell. */
  private repeated(words: readonly string[]): Omit<Meaning, 'unit'> | undefined {
    for (let size = Math.min(words.length - 1, MOST_WORDS_OF_NAME); size > 0; size--) {
      const ranks = this.byName.get(words.slice(0, size).map(keyOf).join(''));
      if (!ranks) continue;
      const terms = this.byWords(words.slice(size))?.terms.filter((term) => ranks.has(term));
      if (terms?.length) return { terms, rank: Math.min(...ranks.values()) };
    }
    return undefined;
  }
}
