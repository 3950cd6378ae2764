import type { Draft } from '../../tables/columns';
import { inEachLanguage, type Localized } from '../../text/language';
import { quoted } from '../../text/matching';
import { formatQuantity } from '../../units/quantity-format';
import { compare, sizeOf } from './column-figures';
import { borneOut, type Evidence } from './length-evidence';

/** The letters that makers give to lengths along the shaft. */
export const LENGTH_LETTERS = /^(?:l(?:\d|[tsg]|tot|ges)?|[hb]\d?)$/i;
const OVERALL = /^(?:l(?:[tsg]|tot|ges)?|h)$/i;

export interface LengthSettling {
  all: readonly Draft[];
  /** The header is all in one case, so L may have been l. */
  caseLost: boolean;
  isDisc: boolean;
  isTaken(field: string): boolean;
  give(draft: Draft | undefined, field?: string): void;
  weigh(lengths: readonly Draft[]): ReadonlyMap<Draft, Evidence>;
}

const is = (pattern: RegExp) => (draft: Draft) => pattern.test(draft.symbol ?? '');

/** Says which of the lettered lengths is the overall one, and which the loaded one. The rest are only dimensions. */
export function settleLengths(lengths: readonly Draft[], settling: LengthSettling): void {
  const { give, isTaken } = settling;
  for (const draft of lengths) give(draft);
  const overall = isTaken('length') ? undefined : overallOf(lengths, settling);
  give(overall, 'length');
  if (overall && !is(OVERALL)(overall)) overall.warning = { code: 'assumed-length', message: longest(overall) };
  if (isTaken('loadLength')) return;

  const rest = lengths.filter((draft) => draft !== overall && is(/^l\d?$/i)(draft));
  const lettered = loadedByLetter(rest, overall, settling.caseLost);
  // A shrink disc's pressure is not that on its shaft, so its ratings say nothing of its lengths.
  const evidence = settling.isDisc ? new Map<Draft, Evidence>() : settling.weigh(lengths);
  const others = [...evidence].filter(([draft]) => draft !== overall);
  if (others.length === 0) {
    give(lettered, 'loadLength');
    if (!lettered) for (const draft of rest) draft.alternatives = ['loadLength'];
    return;
  }

  const [shown, shownBy] = others.find(([draft]) => draft === borneOut(evidence)) ?? [];
  const isLetterSound = lettered !== undefined && evidence.get(lettered)?.isPlausible !== false;
  if (shown && shownBy && shown !== lettered) {
    give(shown, 'loadLength');
    if (isLetterSound) Object.assign(shown, { isDoubtful: true, question: whichLoaded(shown, lettered) });
    else shown.warning = { code: 'assumed-length', message: loadedByFigures(shown, shownBy) };
  } else if (isLetterSound) give(lettered, 'loadLength');
  else {
    const possible = others.filter(([, { isPlausible }]) => isPlausible);
    for (const [draft] of possible) draft.alternatives = ['loadLength'];
    if (possible.length === 0) (lettered ?? others[0][0]).warning = { code: 'no-loaded-length', message: NONE_FITS };
  }
}

function overallOf(lengths: readonly Draft[], { all, caseLost, isDisc }: LengthSettling): Draft | undefined {
  const hasUsual = lengths.some(is(caseLost ? OVERALL : /^(?:L[sg]?|[Ll](?:t|tot|ges)|H)$/));
  const outer = all.find(({ terms }) => terms.length === 1 && terms[0].field === 'outerDiameter');
  // B is as often a diameter: a shrink disc's bolt circle, or a flange.
  const isDiameter = (draft: Draft): boolean =>
    is(/^b/i)(draft) &&
    ((isDisc && hasUsual) || (!!outer && draft.cells.every((cell, row) => !(sizeOf(cell) < sizeOf(outer.cells[row])))));
  const along = lengths.filter((draft) => !isDiameter(draft));
  if (!hasUsual && along.length < 2) return undefined;
  const isLongest = (draft: Draft): boolean => along.every((other) => other === draft || compare(draft, other) > 0);
  return along.find(isLongest) ?? along.find(is(/^L$/)) ?? along.find(is(/^H$/));
}

/** By custom it is l, or an L1 inside an overall L. */
function loadedByLetter(rest: readonly Draft[], overall: Draft | undefined, caseLost: boolean): Draft | undefined {
  const small = rest.find(is(caseLost ? /^l$/i : /^l$/));
  // Beside Lt or Ls, an L1 may be the body and L the loaded length.
  const isUsual = overall === undefined || (is(OVERALL)(overall) && !(is(/^l./i)(overall) && rest.some(is(/^L$/))));
  if (small) return !caseLost || (isUsual && rest.length === 1) ? small : undefined;
  return isUsual ? rest.find(is(/^l1$/i)) : undefined;
}

const NONE_FITS: Localized = {
  en: 'No length of this table fits its torques and pressures, so the loaded length is left unknown. If the drawing shows which column holds it, say so.',
  es: 'Ninguna longitud de esta tabla concuerda con sus pares y presiones, así que la longitud portante queda sin conocer. Si el plano muestra qué columna la contiene, indíquelo.',
};

function longest({ key }: Draft): Localized {
  return {
    en: `${quoted(key)} is the longest length, and is read as the overall one. Check on the drawing that it includes the heads of the screws; if not, leave it out.`,
    es: `${quoted(key)} es la mayor longitud y se lee como la total. Compruebe en el plano que incluye las cabezas de los tornillos; si no, omítala.`,
  };
}

function loadedByFigures({ key }: Draft, { friction }: Evidence): Localized {
  const shown = inEachLanguage((language) => formatQuantity(Number(friction.toFixed(2)), '1', 'exact', { language }));
  return {
    en: `${quoted(key)} is read as the loaded length: it alone fits the torques and pressures, with a friction of ${shown.en} throughout. Check it on the drawing.`,
    es: `${quoted(key)} se lee como la longitud portante: es la única que concuerda con los pares y las presiones, con un rozamiento de ${shown.es} en toda la tabla. Compruébelo en el plano.`,
  };
}

function whichLoaded(shown: Draft, lettered: Draft): Localized {
  const [own, usual] = [quoted(shown.key), quoted(lettered.key)];
  return {
    en: `Is ${own} the loaded length ("loadLength")? It fits the torques and pressures best, though most makers use ${usual}. Say so, or choose the other column.`,
    es: `¿Es ${own} la longitud portante? Es la que mejor concuerda con los pares y las presiones, aunque la mayoría de los fabricantes usa ${usual}. Confírmelo, o elija la otra columna.`,
  };
}
