import type { Language } from '../text/language';
import { PART_FIELDS } from './part-fields';

/** The sources of every release's shipped parts. Signatures hold the English, so it is translated when it is shown. */
const IN_SPANISH: [en: string, es: string][] = [
  ['Halder EH 25050 technical data, worked examples', 'Datos técnicos de Halder EH 25050, ejemplos resueltos'],
  ['KTR-N 40821 EN, edition 4 (2016), table 1', 'KTR-N 40821 EN, edición 4 (2016), tabla 1'],
  ['SITASA catalogue, Bujes de fijación', 'Catálogo de SITASA, Bujes de fijación'],
  ['Sung-il A.P. Lock catalogue, SAPL-C page', 'Catálogo A.P. Lock de Sung-il, página de SAPL-C'],
  ['Sung-il A.P. Lock catalogue, SAPL-D1 page', 'Catálogo A.P. Lock de Sung-il, página de SAPL-D1'],
  ['Sung-il A.P. Lock catalogue, SAPL-D4 page', 'Catálogo A.P. Lock de Sung-il, página de SAPL-D4'],
  [
    'Ringfeder RfN 7012 table for bending loads (ratings at the reduced screw torque shown)',
    'Tabla de Ringfeder RfN 7012 para cargas de flexión (valores con el par de apriete reducido que se indica)',
  ],
  ['Tsubaki Power-Lock large-bore brochure', 'Folleto de Tsubaki Power-Lock para grandes diámetros'],
  ['changed by the firm', 'modificado por la empresa'],
  ['Made up for demonstration; not a real product', 'Inventado para la demostración; no es un producto real'],
];

/** A supplier's values are cited as `torque, hubPressure: their letter`. */
const SUPPLIED_NAMES = /(?<=^|; )[a-z]\w*(?:, [a-z]\w*)*(?=: )/g;

/** As an import cites a catalogue: `maker.pdf, pages 7-8`. */
const PDF_PAGE = /(?<=\.pdf, )page(?=s? \d)/gi;

/** A part's source for a reader. It may be several sources joined; what a user wrote stays as it is. */
export function sourceInWords(source: string, language: Language): string {
  const labelOf = (name: string): string => PART_FIELDS.find((field) => field.name === name)?.label[language] ?? name;
  const labelled = source.replace(SUPPLIED_NAMES, (names) => names.split(', ').map(labelOf).join(', '));
  if (language === 'en') return labelled;
  return IN_SPANISH.reduce((text, [en, es]) => text.replaceAll(en, es), labelled.replace(PDF_PAGE, 'página'));
}
