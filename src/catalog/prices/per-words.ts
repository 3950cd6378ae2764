import { currenciesMeant, CURRENCY_WORDS } from '../../money/currency';
import { PIECES, plainWords } from './price-cells';

/** What some words say of how many units a price is for. */
export interface Per {
  /** None for a pack of unknown size. */
  count?: number;
  /** The words may be about something else, so a person must say. */
  isDoubtful: boolean;
}

const NAMED_COUNTS: [RegExp, string][] = [
  [/(?<!\b(?:por|para) )\b(?:el|al|la|il|le)(?= (?:ciento|millar|docena|cento|mille)\b)/g, 'per'],
  [/\b(?:(?:one|a|el|al|un|le|il) )?(?:hundred|ciento|cien|centenar?|cto|(?:ein)?hundert|centaine|cento)\b/g, '100'],
  [/\b(?:(?:one|a|el|al|un|le|il) )?(?:thousand|millar|mil|(?:ein)?tausend|tsd|mille|millier)\b/g, '1000'],
  [/\b(?:(?:one|a|la) )?(?:dozen|doz|dz|docena|dutzend|dtzd?|douzaine|dozzina)\b/g, '12 pcs'],
  [/\b(?:le|au) cent\b/g, 'per 100'],
  [/\b(?:(?:la )?decena|ten|diez|zehn)\b/g, '10'],
  [/\bgruesa\b/g, '144 pcs'],
];
const PIECE = `(?:${PIECES}|unds?|unid|un|pz|pzs|pce|pezz[io]|unites?|items?|stuecke?|stucke|einheit(?:en)?|screws?|tornillos?|schrauben?)`;
export const PACK =
  'packs?|packets?|packages?|pkg?|box(?:es)?|bx|cartons?|bags?|cajas?|paquetes?|bolsas?|envases?|packung(?:en)?|pakete?|pck|pak|kartons?|beutel|schachteln?|gebinde|vpe|ve|boites?|sachets?|confezion[ei]|scatol[ae]';
const PRICE = '(?:\\b(?:prices?|priced|pricing|precios?|pvp|prix|prezz[io]|costs?|rates?)|preise?n?)\\b';
const MONEY = '\\p{Sc}';
const PER_WORD = '\\b(?:per|por|pro|je|cada|par|ogni|for|fur|fuer|para|pour|les)';
const COUNT = `(\\d{1,6})(?![\\d%]| %|[-./,]\\d| ?\\+)`;

const SPEAKS_OF_PRICES = new RegExp(`${PRICE}|${MONEY}`, 'u');
const ENDS_IN_PRICE = new RegExp(
  `(?:${PRICE}|${MONEY}|\\bbasis)(?: (?:net|netos?|netto|unit|unitario))?[ .:=(\\])[]*$`,
  'u',
);
const COUNTED = new RegExp(
  `(${PER_WORD}\\.? ?(?:(?:cada|each|every|je) )?|/ ?|\\bx ?|\\ba |(?<![\\p{L}\\d.,/-]))(?:((?:${PACK})(?: (?:of|de|zu|a|mit))?) )?${COUNT}(?:er\\b)?( ?${PIECE}\\b\\.?)?`,
  'gu',
);
const SINGLE = new RegExp(`(?:${PER_WORD} |/ ?)${PIECE}\\b\\.?|(?<=${PRICE} )(?:each|ea)\\b|\\bc/u\\b`, 'u');
const BY_THE_PACK = new RegExp(`(?:${PER_WORD} |/ ?|${PRICE} )(?:${PACK})\\b|\\b(?:${PACK})s? ?(?:price|preis)`, 'u');
const ROUND = /^10{1,4}$/;
const OTHER_MATTER =
  /weight|\bpeso|gewicht|poids|\bkgs?\b|freight|carriage|shipping|\bportes?\b|fracht|versand|surcharge|recargo|zuschlag|discount|descuento|rabatt|\bmin\b|minim|mindest|\bmoq\b|\borders?\b|pedidos?\b|bestellung/;
const BREAK_BEFORE = /(?:\b(?:from|over|above|to|than|ab|bis|uber|desde|hasta|de|of)|[<>≥≤=-]) ?$/;
const MEASURE_AFTER = /^ ?(?:mm|cm|m|kg|g|nm|days?|dias|tagen?|anos|years?|jahren?|or more|o mas)\b/;

const BARE_COUNT = new RegExp(
  `^(?:(?:${PER_WORD}|/|x|a)\\.? ?)?(?:(\\d{1,9})(?:[.,]0{1,2})?(?:er)?(?: ?${PIECE})?|${PIECE} ?[/x]? ?(\\d{1,9})|(?:(?:${PER_WORD}|/) ?)?(${PIECE}|e))\\.?$`,
);

const SHORT_WORD = /(?<![\p{L}\d])\p{L}{2,5}(?![\p{L}\d])/gu;
const PRICES_IN = new RegExp(`${PRICE} (?:in |en )?[[(]?$`, 'iu');

/** One sign in place of each currency's name, so that "SEK/100" is read as "€/100" is. */
function withMoneySigns(text: string): string {
  return text.replace(SHORT_WORD, (word, at: number) => {
    if (CURRENCY_WORDS.has(word.toLowerCase())) return '¤';
    if (word !== word.toUpperCase() || currenciesMeant(word).length === 0) return word;
    // A code that is also a word, as in "ALL PRICES", is money only where nothing else would stand.
    // KGS is Kyrgyzstan's som, but "KGS/100" gives a weight.
    const opensRate = at === 0 && word !== 'KGS' && /^ ?\//.test(text.slice(word.length));
    return opensRate || PRICES_IN.test(text.slice(0, at)) ? '¤' : word;
  });
}

/** Plain words in which every count is in figures: "el ciento", "/C" and "1.000" alike. */
function inFigures(text: string): string {
  const signed = withMoneySigns(text.slice(0, 600))
    .replace(/(?<=(?:\/|\b[Pp](?:er|ER|or|ro)\b) ?)(?:[Cc](?!\/)|M)(?![\p{L}\d])/gu, (sign) =>
      sign === 'M' ? '1000' : '100',
    )
    .replace(/‰|%o\b|\b0\/00\b/g, ' /1000');
  return NAMED_COUNTS.reduce(
    (words, [name, figures]) => words.replace(name, figures),
    plainWords(signed, 600).replace(/_/g, ' '),
  )
    .replace(/\b(10?)[.,'’ ]000\b/g, '$1000')
    .replace(new RegExp(`(?<=^|${PRICE} ?|${MONEY} ?|/ ?|${PER_WORD} )%(?= ?(?:${PIECE}\\b|$|[)\\]]))`, 'gu'), ' /100')
    .replace(/\/ +\//g, '/')
    .trim();
}

/** The count of a text that says nothing else: "100 St.", "ciento", "/C", "%", "each". */
export function bareCount(text: string): number | undefined {
  const words = inFigures(
    text.replace(/^[[(]|[\])]$/g, '').replace(/^[CcHM]$/, (sign) => (sign === 'M' ? '1000' : '100')),
  );
  const [found, before, after, piece] = BARE_COUNT.exec(words) ?? [];
  if (words === 'c/u' || piece) return 1;
  return found === undefined ? undefined : Math.max(1, Number(before ?? after));
}

/** Each "per 100" in a title, a heading or a remark, and the words that are left without them. */
export function persIn(text: string): { pers: Per[]; rest: string } {
  const words = inFigures(text);
  const pers: Per[] = [];
  let rest = words.replace(COUNTED, (found, lead: string, pack?: string, count = '', piece?: string, at = 0) => {
    const [before, after] = [words.slice(0, at), words.slice(at + found.length)];
    const clause = `${before.split(/[;|]|[.,] /).at(-1)} ${after.split(/[;|]|[.,] /)[0]}`;
    const isOfPrices = SPEAKS_OF_PRICES.test(clause);
    const isFor = /^(?:f|para|pour|les)/.test(lead);
    const isWorded = /^\p{L}{2}/u.test(lead) && (!isFor || piece !== undefined);
    const followsPrice = ENDS_IN_PRICE.test(before);
    const isEnd = /^(?:\.?$| ?[)\],;:*([]|\. (?:all|tod)| (?:in|en|net|ex|sin|zzgl)| ?\p{Sc})/u.test(after);
    const isSmallCount = isWorded && followsPrice && isEnd && count.length < 4;
    const isCount = piece || pack || isSmallCount || (ROUND.test(count) && (count !== '10' || isEnd));
    // "21 por ciento" is a percentage, and "70/100" a size.
    const isRatio = !piece && /\d ?$/.test(before) && !(isWorded && isOfPrices && !/(?:^| )\d\d? ?$/.test(before));
    const isAside = OTHER_MATTER.test(clause);
    if (!isCount || isRatio || (isAside && !isOfPrices) || (pack && !lead && !followsPrice)) return found;
    if (!isWorded && !(followsPrice && (lead || piece)) && (!piece || BREAK_BEFORE.test(before))) return found;
    if (MEASURE_AFTER.test(after) && !followsPrice) return found;
    const isPlain = isWorded ? isOfPrices || !isFor : followsPrice || lead.startsWith('/');
    pers.push({ count: Math.max(1, Number(count)), isDoubtful: !isPlain || isAside || MEASURE_AFTER.test(after) });
    return ' ';
  });
  if (SINGLE.test(rest) && SPEAKS_OF_PRICES.test(rest) && !OTHER_MATTER.test(rest)) {
    pers.push({ count: 1, isDoubtful: false });
    rest = rest.replace(SINGLE, ' ');
  }
  if (pers.length === 0 && BY_THE_PACK.test(rest) && SPEAKS_OF_PRICES.test(rest)) pers.push({ isDoubtful: true });
  // "Prices per piece, screws per 100" does not say which row is which.
  const areAtOdds = pers.some(({ count }) => count !== pers[0].count);
  return {
    pers: areAtOdds ? pers.map((per) => ({ ...per, isDoubtful: true })) : pers,
    rest: rest.replace(/\s+/g, ' ').trim(),
  };
}

export function speaksOfPrices(text: string): boolean {
  return SPEAKS_OF_PRICES.test(plainWords(withMoneySigns(text.slice(0, 200))));
}

const MAY_SAY_PER = /[/%‰€$£]|\b(?:p[aeo]r|pro|je|cada|ogni|for|f[üu]e?r|para|pour|eur)\b|pr(?:ic|eci|eis|ix|ezz)/i;

/** What a reference, a description or a remark says of its row's price. "100 pcs" there is only what a box holds. */
export function persInRemark(cell: string): Per[] {
  if (!MAY_SAY_PER.test(cell)) return [];
  return persIn(cell).pers.filter(({ isDoubtful }) => !isDoubtful || speaksOfPrices(cell));
}
