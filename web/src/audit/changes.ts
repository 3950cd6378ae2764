import { APPLICATION_FIELDS, type InputField } from '../../../src/solver/application-fields';
import { CONFIGURATION_FIELDS } from '../../../src/solver/configuration-fields';
import type { Language, Localized } from '../../../src/text/language';
import { ROLE_WORDS } from '../accounts/roles';
import { QUOTE_LOOKS } from '../quotes/QuoteBadge';
import { STATUS_LOOKS } from '../shell/components/StatusBadge';
import { VERDICT_LOOKS } from '../shell/components/VerdictBadge';

export interface Change {
  path: string;
  /** Undefined for a field that has no plainer name than its path. */
  label?: string;
  before?: string;
  after?: string;
}

const FIELDS = new Map<string, Localized>([
  ['address', { en: 'Address', es: 'Dirección' }],
  ['archived', { en: 'Archived', es: 'Archivado' }],
  ['text', { en: 'Comment', es: 'Comentario' }],
  ['contact', { en: 'Contact', es: 'Contacto' }],
  ['copyOf', { en: 'Copy of', es: 'Copia de' }],
  ['customerId', { en: 'Customer', es: 'Cliente' }],
  ['disabled', { en: 'Disabled', es: 'Desactivada' }],
  ['email', { en: 'Email', es: 'Correo' }],
  ['expiresAt', { en: 'Expires', es: 'Caduca' }],
  ['kind', { en: 'Kind', es: 'Tipo' }],
  ['language', { en: 'Language', es: 'Idioma' }],
  ['login', { en: 'Session or token', es: 'Sesión o token' }],
  ['name', { en: 'Name', es: 'Nombre' }],
  ['notes', { en: 'Notes', es: 'Notas' }],
  ['part', { en: 'Part', es: 'Pieza' }],
  ['phone', { en: 'Phone', es: 'Teléfono' }],
  ['reason', { en: 'Reason', es: 'Motivo' }],
  ['reasons', { en: 'Reasons', es: 'Motivos' }],
  ['request', { en: 'Request', es: 'Solicitud' }],
  ['revision', { en: 'Revision', es: 'Revisión' }],
  ['source', { en: 'Source', es: 'Fuente' }],
  ['status', { en: 'Status', es: 'Estado' }],
  ['roles', { en: 'Roles', es: 'Roles' }],
  ['taxId', { en: 'Tax number', es: 'NIF' }],
  ['currency', { en: 'Currency', es: 'Moneda' }],
  ['customer', { en: 'Customer', es: 'Cliente' }],
  ['discountPercent', { en: 'Discount, %', es: 'Descuento, %' }],
  ['discounts', { en: 'Discounts, %', es: 'Descuentos, %' }],
  ['net', { en: 'Net', es: 'Base imponible' }],
  ['number', { en: 'Number', es: 'Número' }],
  ['tax', { en: 'Tax', es: 'Impuesto' }],
  ['taxPercent', { en: 'Tax, %', es: 'Impuesto, %' }],
  ['terms', { en: 'Terms', es: 'Condiciones' }],
  ['title', { en: 'Title', es: 'Título' }],
  ['total', { en: 'Total', es: 'Total' }],
  ['validUntil', { en: 'Valid until', es: 'Válida hasta' }],
  ['verdict', { en: 'Verdict', es: 'Veredicto' }],
  ['version', { en: 'Version', es: 'Versión' }],
  ['bankDetails', { en: 'Bank details', es: 'Datos bancarios' }],
  ['basedOn', { en: 'Based on version', es: 'A partir de la versión' }],
  ['note', { en: 'Note', es: 'Nota' }],
  ['quotePrefix', { en: 'Number prefix', es: 'Prefijo del número' }],
  ['supplier', { en: 'Supplier', es: 'Proveedor' }],
  ['terms.en', { en: 'Terms in English', es: 'Condiciones en inglés' }],
  ['terms.es', { en: 'Terms in Spanish', es: 'Condiciones en español' }],
  ['timeZone', { en: 'Time zone', es: 'Zona horaria' }],
  ['validityDays', { en: 'Validity, days', es: 'Validez, días' }],
  ['website', { en: 'Website', es: 'Sitio web' }],
]);

const LINE_FIELDS = new Map<string, Localized>([
  ['configurationId', { en: 'configuration', es: 'configuración' }],
  ['description', { en: 'description', es: 'descripción' }],
  ['discountPercent', { en: 'discount, %', es: 'descuento, %' }],
  ['leadTimeDays', { en: 'lead time, days', es: 'plazo, días' }],
  ['quantity', { en: 'quantity', es: 'cantidad' }],
  ['reference', { en: 'part', es: 'pieza' }],
  ['unitPrice', { en: 'typed price', es: 'precio manual' }],
  ['withoutScrews', { en: "customer's screws", es: 'tornillos del cliente' }],
]);

const INPUTS = new Map<string, InputField>([
  ...APPLICATION_FIELDS.map((field) => [`application.${field.name}`, field] as const),
  ...CONFIGURATION_FIELDS.map((field) => [`settings.${field.name}`, field] as const),
]);

/** By path and recorded value. */
const VALUES = new Map<string, Localized>([
  ...Object.entries({ ...QUOTE_LOOKS, ...STATUS_LOOKS }).map(
    ([status, { label }]) => [`status ${status}`, label] as const,
  ),
  ...Object.entries(VERDICT_LOOKS).map(([verdict, { label }]) => [`verdict ${verdict}`, label] as const),
  ...Object.entries(ROLE_WORDS).map(([role, { name }]) => [`roles ${role}`, name] as const),
  ['language en', { en: 'English', es: 'Inglés' }],
  ['language es', { en: 'Spanish', es: 'Español' }],
]);

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** A number keeps every digit and the unit that it was recorded in: this is evidence. */
function valueWords(value: unknown, path: string, language: Language): string {
  if (typeof value === 'boolean') return value ? { en: 'Yes', es: 'Sí' }[language] : 'No';
  if (typeof value !== 'number') return VALUES.get(`${path} ${value}`)?.[language] ?? String(value);
  const digits = language === 'es' ? String(value).replace('.', ',') : String(value);
  const unit = INPUTS.get(path)?.unit ?? '1';
  return unit === '1' ? digits : `${digits} ${unit}`;
}

function leaves(value: unknown, path: string, language: Language): [string, string][] {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  if (isNested(value) && items.some(isNested))
    return Object.entries(value).flatMap(([key, inner]) => leaves(inner, path ? `${path}.${key}` : key, language));
  const words = items.map((item) => valueWords(item ?? '', path, language)).join(', ');
  return words ? [[path, words]] : [];
}

function labelOf(path: string, language: Language): string | undefined {
  const [, index, field] = /^lines\.(\d+)\.(\w+)$/.exec(path) ?? [];
  const ofLine = LINE_FIELDS.get(field)?.[language];
  if (ofLine) return `${{ en: 'Line', es: 'Línea' }[language]} ${Number(index) + 1}, ${ofLine}`;
  const label = (FIELDS.get(path) ?? INPUTS.get(path)?.label)?.[language];
  return label && label.charAt(0).toUpperCase() + label.slice(1);
}

/** Every recorded value beside what it became. */
export function changesOf(entry: { before: unknown; after: unknown }, language: Language): Change[] {
  const [before, after] = [entry.before, entry.after].map((state) => new Map(leaves(state, '', language)));
  return [...new Set([...after.keys(), ...before.keys()])].map((path) => ({
    path,
    label: labelOf(path, language),
    before: before.get(path),
    after: after.get(path),
  }));
}

const SUMMARY_LENGTH = 90;

/** What changed, on one short line. */
export function summaryOf(entry: { before: unknown; after: unknown }, language: Language): string {
  const compared = entry.before !== null && entry.after !== null;
  const summary = changesOf(entry, language)
    .filter(({ path, label, before, after }) => path === 'revision' || (label && path !== 'login' && before !== after))
    .filter(({ path }) => !path.endsWith('.configurationId') && (compared || !/^(customerId$|lines\.)/.test(path)))
    .map(({ path, label, before = '—', after = '—' }) => {
      if (path === 'customerId') return { en: 'Customer changed', es: 'Cambio de cliente' }[language];
      if (compared && before !== after && before !== '—') return `${label}: ${before} → ${after}`;
      return `${label}: ${entry.after === null ? before : after}`;
    })
    .join(' · ');
  return summary.length > SUMMARY_LENGTH ? `${summary.slice(0, SUMMARY_LENGTH)}…` : summary;
}
