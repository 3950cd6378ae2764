import type { Language, Localized } from '../../../src/text/language';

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
  ['verdict', { en: 'Verdict', es: 'Veredicto' }],
  ['version', { en: 'Version', es: 'Versión' }],
]);

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;

function leaves(value: unknown, path: string, language: Language): [string, string][] {
  if (value === null || value === undefined || value === '') return [];
  if (typeof value === 'boolean') return [[path, value ? { en: 'Yes', es: 'Sí' }[language] : 'No']];
  if (!isNested(value)) return [[path, String(value)]];
  if (Array.isArray(value) && !value.some(isNested)) return value.length > 0 ? [[path, value.join(', ')]] : [];
  return Object.entries(value).flatMap(([key, inner]) => leaves(inner, path ? `${path}.${key}` : key, language));
}

/** Every recorded value beside what it became. Numbers stay as they were recorded, in the server's units. */
export function changesOf(entry: { before: unknown; after: unknown }, language: Language): Change[] {
  const [before, after] = [entry.before, entry.after].map((state) => new Map(leaves(state, '', language)));
  return [...new Set([...after.keys(), ...before.keys()])].map((path) => ({
    path,
    label: FIELDS.get(path)?.[language],
    before: before.get(path),
    after: after.get(path),
  }));
}
