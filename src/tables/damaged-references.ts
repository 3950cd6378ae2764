import { quoted } from '../text/matching';
import { type Refusal, refusal } from '../units/read-or-refused';

/** As a spreadsheet writes it, with a sign and two digits: "12E3" and "5E-1" may be real references. */
const EXPONENT = /^\d(?:[.,]\d+)?E\+\d{2,3}$|^\d[.,]\d+E-\d{2,3}$/i;
/** As spreadsheets shorten them in English, Spanish, German, French and Italian. */
const MONTHS =
  'jan|ene|jän|janv|gen|feb|févr|mar|mär|mrz|mars|apr|abr|avr|may|mai|mag|jun|juin|giu|jul|juil|lug|aug|ago|août|sep|sept|oct|okt|ott|nov|dec|dic|dez|déc';
/** In capitals, "DEC-25" is a maker's series. */
const MONTH = `(?:${MONTHS}|${MONTHS.replace(/(?<=^|\|)./g, (first) => first.toUpperCase())})\\.?`;
const DAY = '(?:0?[1-9]|[12]\\d|3[01])';
const YEAR = '(?:19|20)\\d\\d';
const TIME = '(?:[ T]0?0:00(?::00)?)?';
const DATE = new RegExp(
  `^(?:${[
    `${DAY}(?:-|\\. ?)${MONTH}(?:[- ](?:\\d\\d|${YEAR}))?`,
    `${MONTH}[- ]\\d\\d`,
    `(?:${DAY}/${DAY}/${YEAR}|(?:[0-2]\\d|3[01])\\.(?:0\\d|1[0-2])\\.${YEAR}|${YEAR}-(?:0\\d|1[0-2])-(?:[0-2]\\d|3[01]))${TIME}`,
  ].join('|')})$`,
);
const MEND = {
  en: 'Format the column as text, enter the references again from their source, and save the file.',
  es: 'Dé formato de texto a la columna, vuelva a introducir las referencias desde su origen y guarde el archivo.',
};

/** Refuses a reference that a spreadsheet took for a number or a date, as what was typed cannot be told from it. */
export function damagedReference(text: string): Refusal | undefined {
  if (EXPONENT.test(text)) {
    return refusal(
      'damaged-reference',
      `${quoted(text)} is what Excel leaves of a long reference that it takes for a number: digits are lost. ${MEND.en}`,
      `${quoted(text)} es lo que deja Excel de una referencia larga que toma por un número: se han perdido cifras. ${MEND.es}`,
    );
  }
  if (!DATE.test(text)) return undefined;
  return refusal(
    'damaged-reference',
    `${quoted(text)} is a date, which Excel makes of a reference such as 1-2 or 3/24. ${MEND.en}`,
    `${quoted(text)} es una fecha, en lo que Excel convierte una referencia como 1-2 o 3/24. ${MEND.es}`,
  );
}
