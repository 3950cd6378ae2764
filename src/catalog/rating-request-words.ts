import { PART_FIELDS } from './part-fields';

export const SUPPLIER_LANGUAGES = ['en', 'es', 'de'] as const;
export type SupplierLanguage = (typeof SUPPLIER_LANGUAGES)[number];

/** It ends a line above the table, and is how the importer knows a request that has come back. */
export const REQUEST_MARK = 'Hubfit RQ-1';

export const REQUEST_WORDS = {
  en: {
    title: 'Request for technical data',
    sheet: 'Data requested',
    file: 'data-request',
    instruction:
      'Please fill in the yellow cells, in the unit shown above each column, for one unit at its full tightening torque. Leave a cell empty if you do not publish the figure, and correct any dimension of ours that is wrong. Then send this file back. Thank you.',
    date: 'Date of your answer',
  },
  es: {
    title: 'Solicitud de datos técnicos',
    sheet: 'Datos solicitados',
    file: 'solicitud-de-datos',
    instruction:
      'Rellene las celdas amarillas, en la unidad indicada en cada columna, para una sola pieza con su par de apriete nominal. Deje vacía la celda si no publica ese dato, y corrija cualquier cota nuestra que sea errónea. Después, devuélvanos este archivo. Gracias.',
    date: 'Fecha de su respuesta',
  },
  de: {
    title: 'Anfrage technischer Daten',
    sheet: 'Angefragte Daten',
    file: 'datenanfrage',
    instruction:
      'Bitte füllen Sie die gelben Zellen in der jeweils angegebenen Einheit aus, für ein Element bei vollem Anzugsmoment. Lassen Sie eine Zelle leer, wenn Sie den Wert nicht veröffentlichen, und korrigieren Sie falsche Maße. Senden Sie uns diese Datei anschließend zurück. Vielen Dank.',
    date: 'Datum Ihrer Antwort',
  },
} satisfies Record<SupplierLanguage, Record<string, string>>;

/** Each is one that the importer reads. A field that has none keeps its English heading. */
const GERMAN: Record<string, string> = {
  reference: 'Bezeichnung',
  innerDiameter: 'Innendurchmesser',
  outerDiameter: 'Außendurchmesser',
  flangeDiameter: 'Flanschdurchmesser',
  length: 'Gesamtlänge',
  loadLength: 'Tragende Länge',
  shaftDiameter: 'Wellendurchmesser',
  torque: 'Übertragbares Drehmoment',
  axialForce: 'Übertragbare Axialkraft',
  shaftPressure: 'Flächenpressung Welle',
  hubPressure: 'Flächenpressung Nabe',
  tighteningTorque: 'Anzugsmoment',
  preload: 'Vorspannkraft',
  maxBendingMoment: 'Zulässiges Biegemoment',
  bendingShare: 'Biegemomentanteil',
  bendingWeight: 'Biegegewichtung',
  shaftPressureAtMaxBending: 'Wellenpressung bei max. Biegemoment',
  hubPressureAtMaxBending: 'Nabenpressung bei max. Biegemoment',
  keywayFactor: 'Passfedernutfaktor',
  maxSpeed: 'Höchstdrehzahl',
  minTemperature: 'Minimale Temperatur',
  maxTemperature: 'Maximale Temperatur',
  maxClearance: 'Max. Spiel',
  minClearance: 'Min. Spiel',
  selfCentring: 'Selbstzentrierend',
  shiftsHub: 'Nabenverschiebung',
  corrosionResistant: 'Korrosionsbeständig',
  shaftTolerance: 'Wellentoleranz',
  boreTolerance: 'Bohrungstoleranz',
  screwSize: 'Schraubengröße',
  screwCount: 'Schraubenanzahl',
  mass: 'Gewicht',
};

const FIELDS = new Map<string, { label: Record<'en' | 'es', string>; unit?: string }>([
  ...PART_FIELDS.map((field) => [field.name, field] as const),
  ['shaftDiameter', { label: { en: 'shaft diameter', es: 'diámetro del eje' }, unit: 'mm' }],
  ['unitFactors', { label: { en: 'capacity of several units', es: 'capacidad de varias unidades' } }],
]);

/** An attribute that a rulebook adds is headed `custom.NAME`, which is all that the importer knows it by. */
export function requestHeading(field: string, language: SupplierLanguage): string {
  const known = FIELDS.get(field);
  if (!known) return field;
  const name = language === 'de' ? (GERMAN[field] ?? known.label.en) : known.label[language];
  const unit = known.unit && known.unit !== '1' ? `\n[${known.unit}]` : '';
  return name.charAt(0).toUpperCase() + name.slice(1) + unit;
}
