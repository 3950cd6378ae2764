import { type Day, spelledDay, spelledValidity, type Validity } from '../../../../catalog/prices/day';
import type { ListTerms } from '../../../../catalog/prices/price';
import { expiredOn } from '../../../../catalog/prices/price-comparison';
import type { Currency } from '../../../../money/currency';
import { inEachLanguage, type Localized } from '../../../../text/language';
import { quoted } from '../../../../text/matching';
import { haveSameDates, type PriceNotice } from './price-proposal';

export interface ListFacts {
  list: ListTerms;
  existing: (Validity & { demo: boolean }) | null;
  /** The dates that the file states, and those of them that bound its own prices. */
  stated: Partial<Validity>;
  bounds: Validity;
  /** How many of the list's prices the file leaves alone. */
  others: number;
  hasRetiredNamesake: boolean;
  company: { today: Day; currency: Currency };
}

const TO_LIST = {
  label: { en: 'Give these dates to the whole list', es: 'Aplicar estas fechas a toda la tarifa' },
  set: { datesApplyTo: 'list' },
};
const TO_PRICES = {
  label: { en: "Date only the file's prices", es: 'Fechar solo los precios del archivo' },
  set: { datesApplyTo: 'prices' },
};

export function datesInWords(validity: Validity): Localized {
  const open = { en: 'with no dates', es: 'sin fechas' };
  return inEachLanguage((language) => spelledValidity(validity, language) || open[language]);
}

export function redating(from: Validity, to: Validity, others: number): Localized {
  const [was, is] = [datesInWords(from), datesInWords(to)];
  return {
    en: `The whole list is re-dated (before: ${was.en}; after: ${is.en}). That also changes the dates of ${others} other ${others === 1 ? 'price' : 'prices'}.`,
    es: `Cambia la vigencia de toda la tarifa (antes: ${was.es}; después: ${is.es}). Eso cambia también las fechas de ${others} ${others === 1 ? 'precio' : 'precios'} más.`,
  };
}

/** What a commit does to the list itself. */
export function* listNotices(facts: ListFacts): Generator<PriceNotice> {
  const { list, existing, stated, bounds, others, company } = facts;
  const [name, dates] = [quoted(list.name), datesInWords(list)];
  const note = (code: string, en: string, es: string): PriceNotice => ({ code, severity: 'note', message: { en, es } });
  const warning = (...words: Parameters<typeof note>): PriceNotice => ({ ...note(...words), severity: 'warning' });

  if (!existing) {
    yield note(
      'list-created',
      `The file makes a new list, ${name}, in ${list.currency} and ${spelledValidity(list, 'en') ? 'valid ' : ''}${dates.en}.`,
      `El archivo crea una tarifa nueva, ${name}, en ${list.currency} y ${spelledValidity(list, 'es') ? 'válida ' : ''}${dates.es}.`,
    );
    if (facts.hasRetiredNamesake) {
      yield note(
        'retired-namesake',
        'A retired list has the same name. It stays retired, with its prices.',
        'Hay una tarifa retirada con el mismo nombre. Sigue retirada, con sus precios.',
      );
    }
  } else if (haveSameDates(existing, list)) {
    yield note(
      'list-kept',
      `The file goes into the list ${name} (${list.currency}, ${dates.en}).${others > 0 ? ` Its other prices (${others}) stay as they are.` : ''}`,
      `El archivo va a la tarifa ${name} (${list.currency}, ${dates.es}).${others > 0 ? ` Sus demás precios (${others}) quedan como están.` : ''}`,
    );
  } else {
    yield note('list-kept', `The file goes into the list ${name}.`, `El archivo va a la tarifa ${name}.`);
    yield { code: 'list-redated', severity: 'warning', message: redating(existing, list, others), mend: TO_PRICES };
  }

  const outruns = list.validUntil && (stated.validUntil ?? stated.validFrom ?? '') > list.validUntil;
  const precedes = list.validFrom && list.validFrom > company.today && (stated.validFrom ?? '9') < list.validFrom;
  if (outruns || precedes) {
    const notice = warning(
      'beyond-list',
      `The file's dates reach beyond the list's, and its prices hold only while the list does: ${dates.en}.`,
      `Las fechas del archivo rebasan las de la tarifa, y sus precios solo rigen mientras rija esta: ${dates.es}.`,
    );
    yield { ...notice, mend: TO_LIST };
  } else if (bounds.validFrom || bounds.validUntil) {
    const own = datesInWords(bounds);
    const notice = note(
      'prices-dated',
      `The file's prices hold ${own.en}. On other days the ordinary prices hold, and the list keeps its dates.`,
      `Los precios del archivo rigen ${own.es}. Los demás días rigen los habituales, y la tarifa conserva sus fechas.`,
    );
    yield { ...notice, mend: TO_LIST };
  }

  if (list.validUntil && list.validUntil < company.today)
    yield { code: 'expired', severity: 'warning', message: expiredOn(list.validUntil) };
  if (list.validFrom && list.validFrom > company.today) {
    yield note(
      'starts-later',
      `None of the list's prices is used before ${spelledDay(list.validFrom, 'en')}.`,
      `Ningún precio de la tarifa se usa antes del ${spelledDay(list.validFrom, 'es')}.`,
    );
  }
  if (list.currency !== company.currency) {
    yield note(
      'foreign-currency',
      `The company works in ${company.currency}. These prices are used only where ${list.currency} is asked for.`,
      `La empresa trabaja en ${company.currency}. Estos precios solo se usan donde se pida ${list.currency}.`,
    );
  }
  if (existing?.demo) {
    yield warning(
      'demo-list',
      "This is the demo's list, which is used only while the server runs with the demo. Give real prices another list.",
      'Es la tarifa de demostración, que solo se usa mientras el servidor funciona con ella. Ponga los precios reales en otra.',
    );
  }
}
