import { OPTION_LABELS, PART_FIELDS } from '../catalog/part-fields';
import type { WordedIssue } from '../input/input-error';
import type { Language, Localized } from '../text/language';
import { APPLICATION_FIELDS, CONNECTION_LABELS } from './application-fields';
import { CONFIGURATION_FIELDS } from './configuration-fields';
import { MACHINE_LABELS } from './machine-types';

/** The fields of requests that are neither a part's nor an application's. */
const RECORD_FIELDS: Record<string, [en: string, es: string]> = {
  name: ['name', 'nombre'],
  title: ['title', 'título'],
  description: ['description', 'descripción'],
  note: ['note', 'nota'],
  notes: ['notes', 'notas'],
  comment: ['comment', 'comentario'],
  reason: ['reason', 'motivo'],
  email: ['email', 'correo electrónico'],
  password: ['password', 'contraseña'],
  currentPassword: ['current password', 'contraseña actual'],
  newPassword: ['new password', 'contraseña nueva'],
  roles: ['roles', 'funciones'],
  address: ['address', 'dirección'],
  customer: ['customer', 'cliente'],
  customerId: ['customer', 'cliente'],
  configurationId: ['configuration', 'configuración'],
  listId: ['price list', 'lista de precios'],
  part: ['part', 'pieza'],
  shaftDiameter: ['shaft diameter', 'diámetro del eje'],
  unitFactors: ['factors for several units', 'factores para varias unidades'],
  quantity: ['quantity', 'cantidad'],
  minQuantity: ['from quantity', 'desde cantidad'],
  packSize: ['pack size', 'unidades por envase'],
  unitPrice: ['unit price', 'precio unitario'],
  cost: ['cost', 'coste'],
  supplierDiscount: ["supplier's discount", 'descuento del proveedor'],
  currency: ['currency', 'moneda'],
  discountPercent: ['discount', 'descuento'],
  taxPercent: ['tax', 'impuesto'],
  validFrom: ['valid from', 'válido desde'],
  validUntil: ['valid until', 'válido hasta'],
  leadTimeDays: ['lead time', 'plazo de entrega'],
  timeZone: ['time zone', 'zona horaria'],
  decimalMark: ['decimal mark', 'separador decimal'],
  headerRow: ['row of headings', 'fila de encabezados'],
  screws: ['screws', 'tornillos'],
  q: ['search', 'búsqueda'],
  'filter.makers': ['makers', 'fabricantes'],
  'filter.series': ['series', 'series'],
};

const FIELD_LABELS = new Map<string, Localized>([
  ...Object.entries(RECORD_FIELDS).map(([name, [en, es]]) => [name, { en, es }] as const),
  ...[...PART_FIELDS, ...APPLICATION_FIELDS, ...CONFIGURATION_FIELDS].map(({ name, label }) => [name, label] as const),
]);
const CHOICE_LABELS = new Map(Object.entries({ ...OPTION_LABELS, ...CONNECTION_LABELS, ...MACHINE_LABELS }));

const ITEMS: Partial<Record<string, Localized>> = {
  lines: { en: 'line', es: 'línea' },
  points: { en: 'rating', es: 'valor nominal' },
};

/** A quotation, or a word with the dots and hyphens inside it. */
const TOKEN = /"([^"]*)"|[\p{L}\d@]+(?:[.-][\p{L}\d@]+)*/gu;
/** A name of one plain word reads well in English, and must be told from Spanish prose by being on this list. */
const ENGLISH_NAMES = ['tightening', 'screws', 'published', 'equivalent', 'illustrative', 'gear'];

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Messages name fields and choices as a program writes them. A person gets the labels that the screens show. */
export function inLabels(message: string, language: Language): string {
  return message.replace(TOKEN, (written, quotation: string | undefined) => {
    const name = quotation ?? written;
    if (!/^[a-z]+[A-Z.-]/.test(name) && !(language === 'es' && ENGLISH_NAMES.includes(name))) return written;
    const label = (FIELD_LABELS.get(name) ?? CHOICE_LABELS.get(name))?.[language];
    if (label === undefined) return written;
    return language === 'es' ? `«${capitalised(label)}»` : `“${capitalised(label)}”`;
  });
}

/** A kind of part, a connection or a hub formula by its label; any other text as it is. */
export function choiceInWords(text: string, language: Language): string {
  return (text.includes('-') && CHOICE_LABELS.get(text)?.[language]) || text;
}

/** "Line 2, unit price" for `lines.1.unitPrice`. Empty for what no person types, such as `version`. */
export function placeInWords(field: string, language: Language): string {
  const cell = /^(.*), row (\d+)(?:, (.*))?$/s.exec(field);
  if (cell) {
    const [, file, row, column] = cell as (string | undefined)[];
    const heading = column && (FIELD_LABELS.get(column)?.[language] ?? column);
    return [file, `${{ en: 'row', es: 'fila' }[language]} ${row}`, heading].filter(Boolean).join(', ');
  }
  const steps = field.split('.');
  const items = steps.flatMap((step, index) =>
    Object.hasOwn(ITEMS, step) && /^\d+$/.test(steps[index + 1] ?? '')
      ? `${ITEMS[step]?.[language]} ${Number(steps[index + 1]) + 1}`
      : [],
  );
  const own = steps.map((_, start) => FIELD_LABELS.get(steps.slice(start).join('.'))).find(Boolean);
  return capitalised([...items, ...(own ? [own[language]] : [])].join(', '));
}

/** A whole refusal for a person, a line for each issue. */
export function refusalInWords(issues: readonly Pick<WordedIssue, 'field' | 'message'>[], language: Language): string {
  const lines = issues.map(({ field, message }) =>
    [placeInWords(field, language), inLabels(message, language)].filter(Boolean).join(': '),
  );
  return [...new Set(lines)].join('\n');
}
