import { plainWords } from './price-cells';
import { currencyInHeading } from './price-terms';

/** What the lines above a table say of all its prices, as written there. */
export interface TitleValues {
  currency?: string;
  validFrom?: string;
  validUntil?: string;
}

const DATE =
  '(\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{2,4}|\\d{1,2}\\p{L}{0,2}\\.?[- ](?:de )?\\p{L}+\\.?[-, ]+(?:del? )?\\d{4}|\\p{L}+\\.? \\d{1,2}\\p{L}{0,2},? \\d{4})';
const FROM = new RegExp(`\\b(?:from|effective|desde|a partir del?|ab|vom|von):?(?: (?:el|dem))? ${DATE}`, 'u');
const UNTIL = new RegExp(`\\b(?:until|till|through|to|expires|hasta|bis):?(?: (?:el|zum|on))? ${DATE}`, 'u');
const RANGE = new RegExp(`${DATE} ?(?:-|to|al?|bis) ?${DATE}`, 'u');
const CURRENCY =
  /(?:\b(?:in|en|currency|moneda|divisa|w[äa]e?hrung):? |[[(])(\S+)|(\S*\p{Sc}|\b[A-Z]{3}(?= ?\/ ?\d| (?:per|por|pro|je) ))/giu;

export function titleValues(titles: readonly string[]): TitleValues {
  const values: TitleValues = {};
  for (const title of titles) {
    const words = plainWords(title);
    const range = RANGE.exec(words);
    values.validFrom ??= range?.[1] ?? FROM.exec(words)?.[1];
    values.validUntil ??= range?.[2] ?? UNTIL.exec(words)?.[1];
    for (const [, named, sign] of title.slice(0, 200).matchAll(CURRENCY))
      values.currency ??= currencyInHeading(named ?? sign);
  }
  return values;
}
