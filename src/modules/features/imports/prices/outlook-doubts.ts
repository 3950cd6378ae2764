import { commonValidity, type Day, spelledDay } from '../../../../catalog/prices/day';
import type { PriceEntry } from '../../../../catalog/prices/price';
import type { Offer } from '../../../../catalog/prices/price-book';
import { priceJump } from '../../../../catalog/prices/price-comparison';
import { unitPriceInWords } from '../../../../catalog/prices/price-words';
import { compareAmounts } from '../../../../money/amount';
import { inEachLanguage, type Localized } from '../../../../text/language';
import { quoted } from '../../../../text/matching';
import type { Contest } from './price-outlook';

export interface Doubt {
  code: 'never-used' | 'used-later' | 'price-stays' | 'price-ends' | 'price-withdrawn' | 'price-jump';
  message: Localized;
  /** The offer that wins in the row's place. */
  rival?: Offer;
}

/** Where a row will not do what its author would expect. `isFromFile` knows the file's own prices, which are meant. */
export function* doubtsOf(
  { price, periods }: Contest,
  replaced: PriceEntry | undefined,
  isFromFile: (offer: Offer) => boolean,
): Generator<Doubt> {
  const [{ isWithin, steps }] = periods;
  const [{ before, after, wins }, ...greater] = steps;

  if (isWithin && after && !wins && !isFromFile(after)) {
    const first = periods.find((period) => period.steps[0].wins)?.from;
    yield { code: first ? 'used-later' : 'never-used', message: outranked(after, first), rival: after };
  }
  if (wins) {
    for (const { quantity, after: rival } of greater) {
      if (rival?.entry.minQuantity === quantity && !isFromFile(rival))
        yield { code: 'price-stays', message: breakStays(rival, price), rival };
    }
    const jump = !replaced && priceJump(before?.entry.unitPrice, price.unitPrice, price.list.currency);
    if (jump) yield { code: 'price-jump', message: jump };
    if (price.unitPrice === null && replaced && before?.entry.unitPrice) {
      const was = inWords(before);
      const message = {
        en: `"On request" takes the place of ${was.en}, so there will be no price.`,
        es: `"A consultar" sustituye a ${was.es}, así que no habrá precio.`,
      };
      yield { code: 'price-withdrawn', message };
    }
  }
  const gap = periods.find(({ steps: [step] }) => step.before?.entry.unitPrice && !step.after);
  if (gap?.steps[0].before) {
    const was = inWords(gap.steps[0].before);
    const message = {
      en: `From ${spelledDay(gap.from, 'en')} there will be no price, where ${was.en} would have held.`,
      es: `Desde el ${spelledDay(gap.from, 'es')} no habrá precio, cuando habría regido ${was.es}.`,
    };
    yield { code: 'price-ends', message };
  }
}

function inWords({ entry, list }: Offer): Localized {
  return inEachLanguage(
    (language) => `${unitPriceInWords(entry.unitPrice, list.currency, language)} (${quoted(list.name)})`,
  );
}

function outranked(rival: Offer, until: Day | undefined): Localized {
  const held = inWords(rival);
  const { validFrom } = commonValidity(rival.entry, rival.list);
  const why = validFrom
    ? { en: `it starts on ${spelledDay(validFrom, 'en')}`, es: `empieza el ${spelledDay(validFrom, 'es')}` }
    : { en: 'its list was added later', es: 'su tarifa se añadió después' };
  const when = until
    ? {
        en: `will not be used before ${spelledDay(until, 'en')}`,
        es: `no se usará antes del ${spelledDay(until, 'es')}`,
      }
    : { en: 'will never be used', es: 'no se usará nunca' };
  return {
    en: `This price ${when.en}: ${held.en} wins, because ${why.en}. Give the file a later start.`,
    es: `Este precio ${when.es}: prevalece ${held.es}, porque ${why.es}. Dé al archivo un inicio posterior.`,
  };
}

function breakStays(rival: Offer, { unitPrice }: PriceEntry): Localized {
  const { minQuantity, unitPrice: old } = rival.entry;
  const held = inWords(rival);
  const order = old && unitPrice ? Math.sign(compareAmounts(old, unitPrice)) : 0;
  const [en, es] = [
    [', which undercuts this price', ', más barato que este precio'],
    ['', ''],
    [', so more units cost more each', ', así que más unidades cuestan más cada una'],
  ][order + 1];
  return {
    en: `From a quantity of ${minQuantity}, ${held.en} still holds${en}.`,
    es: `Desde una cantidad de ${minQuantity} sigue rigiendo ${held.es}${es}.`,
  };
}
