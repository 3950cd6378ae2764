import type { InputIssue } from '../../input/input-error';
import { type Language, listed } from '../../text/language';
import { quoted } from '../../text/matching';
import { groupBy } from '../grouping';
import { SAME_SIZE } from '../loose-reference';
import type { Part } from '../part';
import type { Given } from './completion';
import type { PartRow } from './row-groups';
import { nameKey, SeriesNames, shortNames, type SizedName, sizedName } from './series-names';
import type { StoredParts } from './stored-parts';
import { isInchPart, partSizeWords } from '../size-words';

/** The stored part that a row is about. Without one, `refusal` keeps the row out, or it is a new part. */
export interface Match {
  part?: Part;
  /** It was found by its series and size, and the row may call both otherwise. */
  bySize?: boolean;
  refusal?: InputIssue;
  /** Of a new part: a stored one that it may be a duplicate of. */
  lookalike?: Part;
}

/** A stored part, by what a row may call it. */
interface Entry {
  part: Part;
  maker?: string;
  names: string[];
  short: string[];
  named?: SizedName;
  /** What tells it from the plain part of its size. The `AS` of `PL320X405AS` is only its series. */
  variant: string;
}

/** What a row says of its part. */
interface Sought {
  /** The reference's stem, and the series. */
  names: string[];
  maker?: string;
  kind?: unknown;
  named?: SizedName;
  innerDiameter?: number;
  outerDiameter?: number;
  length?: number;
}

type Diameters = Partial<Pick<Part, 'innerDiameter' | 'outerDiameter'>>;
const DIAMETERS = ['innerDiameter', 'outerDiameter'] as const;

export const MATCH_REFUSALS = ['several-parts', 'size-conflict'];
const MOST_NAMED = 6;

const agree = (one: number | undefined, other: number | undefined): boolean =>
  one === undefined || other === undefined || Math.abs(one - other) <= SAME_SIZE + 1e-9;
const sameSize = (one: Diameters, other: Diameters): boolean =>
  agree(one.innerDiameter, other.innerDiameter) && agree(one.outerDiameter, other.outerDiameter);

/** Finds the stored part of each row: by its reference, or else by maker, series and size. */
export class SizeMatcher {
  private names?: SeriesNames;
  private bySize?: Map<string, Part[]>;
  /** For each size that a row has asked about, its parts by name and by maker. */
  private readonly shelves = new Map<string, Map<string, Entry[]>>();
  private readonly entries = new Map<Part, Entry>();
  private last?: { row: PartRow; match: Match };

  constructor(
    private readonly stored: StoredParts,
    private readonly set: Given,
  ) {}

  get series(): SeriesNames {
    return (this.names ??= new SeriesNames(this.stored.all?.() ?? []));
  }

  /** Rows are asked about in order, and a further shaft of a shrink disc goes where the row above went. */
  match(row: PartRow): Match {
    const { last } = this;
    const follows = (field: string): boolean =>
      row.values[field] === undefined || row.values[field] === last?.row.values[field];
    if (last && ['reference', 'maker', 'kind', 'length', ...DIAMETERS].every(follows)) return last.match;
    this.last = { row, match: this.find(row) };
    return this.last.match;
  }

  private find(row: PartRow): Match {
    const reference = String(row.values.reference);
    const exact = this.stored.find(reference);
    if (exact && !row.built) return { part: exact };
    const sought = this.sought(row, reference);
    const relatives = this.near(sought, sought.names[0]).filter((entry) => isOfMakerAndKind(entry, sought));
    const ofSeries = this.ofSeries(relatives, sought);
    const sized = sought.named || isNamedByBore(row) ? ofSeries.filter((entry) => hasSize(entry, sought)) : [];
    const fitting = sized.filter(({ part, named }) => agree(sought.length, part.length ?? named?.length));
    const alike = offeredFirst(fitting.filter((entry) => isSameVariant(entry, sought)));
    if (alike.length > 1) return { refusal: severalParts(alike) };
    if (alike.length === 1) return { part: alike[0].part, bySize: true };
    if (exact) return { part: exact };
    if (fitting.length > 1 && !sought.named?.suffix) return { refusal: severalParts(fitting) };

    const { named } = sought;
    const namesake = ofSeries.find(
      (entry) => named && entry.named && sameSize(named, entry.named) && isSameVariant(entry, sought),
    );
    if (namesake && !sameSize(sought, namesake.part)) return { refusal: sizeConflict(namesake.part, sought) };
    return { lookalike: this.lookalike(sought) };
  }

  private sought({ values, built, series, isUnnamed }: PartRow, reference: string): Sought {
    const stated = (field: string): unknown => this.set[field] ?? values[field];
    const [maker, length] = [stated('maker'), stated('length') as number | undefined];
    const named = sizedName(reference, !built);
    const names = isUnnamed ? [] : [named?.stem ?? '', nameKey(series ?? '')].filter(Boolean);
    return {
      names,
      maker: maker === undefined ? undefined : nameKey(String(maker)),
      kind: stated('kind'),
      named,
      innerDiameter: values.innerDiameter as number | undefined,
      outerDiameter: values.outerDiameter as number | undefined,
      length: length ?? named?.length,
    };
  }

  /** A short name counts only if no series has it as its whole name, and a single letter only beside its maker. */
  private ofSeries(entries: Entry[], { names, maker }: Sought): Entry[] {
    const mayBeShort = (name: string): boolean => maker !== undefined || (name.length > 1 && !this.series.has(name));
    const whole = entries.filter((entry) => names.every((name) => entry.names.includes(name)));
    if (whole.length > 0) return whole;
    return entries.filter((entry) =>
      names.every((name) => entry.names.includes(name) || (entry.short.includes(name) && mayBeShort(name))),
    );
  }

  private lookalike(sought: Sought): Part | undefined {
    const size = sought.innerDiameter === undefined ? (sought.named ?? {}) : sought;
    for (const name of sought.names) {
      const found = this.near(sought, name).find(({ part }) => sameSize(size, part));
      if (found) return found.part;
    }
    if (sought.maker === undefined) return undefined;
    const isAlike = (entry: Entry): boolean => sameSize(size, entry.part) && isOfMakerAndKind(entry, sought);
    return this.near(sought, `maker ${sought.maker}`).find(isAlike)?.part;
  }

  /** The parts so called that share either diameter, since a reference may misstate the other. */
  private near(sought: Sought, name: string | undefined): Entry[] {
    const found = new Set<Entry>();
    for (const field of DIAMETERS) {
      const size = sought[field] ?? sought.named?.[field];
      if (size === undefined || name === undefined) continue;
      for (let whole = Math.round(size - SAME_SIZE); whole <= Math.round(size + SAME_SIZE); whole++)
        for (const entry of this.shelf(`${field} ${whole}`).get(name) ?? []) found.add(entry);
    }
    return [...found];
  }

  private shelf(size: string): Map<string, Entry[]> {
    let shelf = this.shelves.get(size);
    if (shelf) return shelf;
    this.bySize ??= new Map(
      DIAMETERS.flatMap((field) =>
        [...groupBy(this.stored.all?.() ?? [], (part) => Math.round(part[field] ?? 0))].map(
          ([whole, parts]) => [`${field} ${whole}`, parts] as const,
        ),
      ),
    );
    this.shelves.set(size, (shelf = new Map<string, Entry[]>()));
    for (const part of this.bySize.get(size) ?? []) {
      const entry = this.entries.get(part) ?? entryOf(part);
      this.entries.set(part, entry);
      for (const name of [...entry.names, ...entry.short, `maker ${entry.maker}`])
        if (!shelf.get(name)?.push(entry)) shelf.set(name, [entry]);
    }
    return shelf;
  }
}

function entryOf(part: Part): Entry {
  const maker = part.maker === undefined ? undefined : nameKey(part.maker);
  const named = sizedName(part.reference);
  const short = shortNames(part.series ?? '');
  const own = [...new Set([nameKey(part.series ?? ''), named?.stem ?? ''])].filter(Boolean);
  const names = maker ? [...own, ...[...own, ...short].map((name) => maker + name)] : own;
  return { part, maker, names, short, named, variant: named && !short.includes(named.suffix) ? named.suffix : '' };
}

/** Its table has no outer diameters, so its reference was made of its series and bore. */
function isNamedByBore({ built, values }: PartRow): boolean {
  return built && String(values.reference).endsWith(` ${values.innerDiameter}`);
}

function isOfMakerAndKind({ maker, part }: Entry, sought: Sought): boolean {
  return (sought.maker ?? maker) === (maker ?? sought.maker) && (sought.kind ?? part.kind) === part.kind;
}

/** Stated diameters must be the part's own. A reference may name those, or the ones in the part's reference. */
function hasSize({ part, named: own }: Entry, sought: Sought): boolean {
  const { named } = sought;
  return sameSize(sought, part) && (!named || sameSize(named, part) || (own !== undefined && sameSize(named, own)));
}

function isSameVariant({ variant, named, names }: Entry, { named: typed, names: [name], length }: Sought): boolean {
  const suffix = typed?.suffix ?? '';
  // `PL 320x405` is not yet `PL320X405AS`, whereas its series says all.
  const isNamedInFull = name !== named?.stem || name === names[0] || !named?.suffix;
  const hasSuffix = suffix === (named?.suffix ?? '') || (suffix === variant && isNamedInFull);
  return hasSuffix && (named?.length === undefined || length !== undefined);
}

/** A discontinued part gives way to its successor of the same size. */
function offeredFirst(entries: Entry[]): Entry[] {
  const offered = entries.filter(({ part }) => !part.discontinued);
  return offered.length > 0 ? offered : entries;
}

function sizeText({ innerDiameter, outerDiameter }: Diameters, language: Language): string {
  if (innerDiameter !== undefined && isInchPart({ innerDiameter, outerDiameter }))
    return partSizeWords({ innerDiameter, outerDiameter }, { language });
  const text = `${[innerDiameter, outerDiameter].filter(Boolean).join(' × ')} mm`;
  return language === 'es' ? text.replaceAll('.', ',') : text;
}

function severalParts(entries: readonly Entry[]): InputIssue {
  const names = entries.slice(0, MOST_NAMED).map(({ part }) => quoted(part.reference));
  if (entries.length > MOST_NAMED) names.push('…');
  const message = {
    en: `This size could be ${listed(names, 'en', 'or')}. Write the reference of the one that is meant in a column of references, or discontinue a duplicate.`,
    es: `Este tamaño podría ser ${listed(names, 'es', 'or')}. Escriba la referencia de la que corresponda en una columna de referencias, o descatalogue la duplicada.`,
  };
  return { field: 'reference', code: 'several-parts', message };
}

function sizeConflict(part: Part, sought: Sought): InputIssue {
  const name = quoted(part.reference);
  const message = {
    en: `The catalogue has ${name}, but it measures ${sizeText(part, 'en')}, and this row ${sizeText(sought, 'en')}. If it is that part, correct the row's size, or write ${name} in a column of references to change the part's. If not, give the row another reference.`,
    es: `El catálogo tiene ${name}, pero mide ${sizeText(part, 'es')}, y esta fila ${sizeText(sought, 'es')}. Si es esa pieza, corrija el tamaño de la fila, o escriba ${name} en una columna de referencias para cambiar el de la pieza. Si no, dé a la fila otra referencia.`,
  };
  return { field: 'reference', code: 'size-conflict', message, suggestion: part.reference };
}

export function possibleDuplicate({ reference }: Part): InputIssue {
  const name = quoted(reference);
  const message = {
    en: `This adds a new part, though ${name} has the same size and the same series or maker. To complete that part instead, give its maker, series, kind and length, or write its reference in a column of references.`,
    es: `Se añade una pieza nueva, aunque ${name} tiene el mismo tamaño y la misma serie o el mismo fabricante. Para completar esa pieza, indique su fabricante, serie, tipo y longitud, o escriba su referencia en una columna de referencias.`,
  };
  return { field: 'reference', code: 'possible-duplicate', message, suggestion: reference };
}
