import { stringify } from 'csv-stringify/sync';
import type { EntityManager } from 'typeorm';
import { CSV_DIALECTS } from '../../../tables/csv-dialect';
import { guarded } from '../../../tables/formula-guard';
import type { Language } from '../../../text/language';
import type { ExportQuery } from './audit.schemas';
import { readEntries } from './audit-entries';
import { withoutSeal } from './sealed-records';
import { storedLinks } from './stored-links';
import { actionWords, actorWords } from '../../platform/audit/audit-actions';

const COLUMNS = {
  sequence: { en: 'Entry', es: 'Entrada' },
  at: { en: 'Time (UTC)', es: 'Hora (UTC)' },
  actorName: { en: 'Person', es: 'Persona' },
  actorId: { en: 'Person id', es: 'Id de la persona' },
  action: { en: 'Action', es: 'Acción' },
  subjectName: { en: 'Subject', es: 'Objeto' },
  subjectId: { en: 'Subject id', es: 'Id del objeto' },
  before: { en: 'Before', es: 'Antes' },
  after: { en: 'After', es: 'Después' },
  hash: { en: 'Hash', es: 'Hash' },
  sentence: { en: 'What happened', es: 'Qué ocurrió' },
  rest: { en: 'Further details', es: 'Más detalles' },
};

/** For people: no codes, ids or JSON. */
const PLAIN_COLUMNS = {
  sequence: COLUMNS.sequence,
  time: COLUMNS.at,
  person: COLUMNS.actorName,
  title: COLUMNS.action,
  subjectName: COLUMNS.subjectName,
  sentence: COLUMNS.sentence,
  rest: COLUMNS.rest,
};

/** Left raw by `JSON.stringify`, and taken for the end of a line by some readers. */
const LINE_BREAKS = /[\u0085\u2028\u2029]/g;

// Entries commit in order and never change, so stopping at `upTo` gives one moment's trail. No transaction is held,
// and so no connection waits on a slow download.

export async function* csvExport(
  manager: EntityManager,
  { columns: chosen, separator = 'comma', ...filter }: ExportQuery,
  upTo: string,
  language: Language,
): AsyncGenerator<string> {
  const options = {
    delimiter: CSV_DIALECTS[separator].delimiter,
    record_delimiter: 'windows',
    quoted_match: /[\r\n]/,
    escape_formulas: true,
    cast: { string: guarded },
  } as const;
  const columns = chosen === 'plain' ? PLAIN_COLUMNS : COLUMNS;
  yield stringify([Object.values(columns).map((title) => title[language])], { ...options, bom: true });
  for await (const batch of storedLinks(manager, filter, upTo)) {
    const entries = await readEntries(manager, batch, language);
    const rows = entries.map(({ actor, action, subject, sentence, rest }, index) => ({
      ...batch[index],
      after: withoutSeal(batch[index].after),
      time: batch[index].at.replace('T', ' ').replace(/\.\d+Z$/, ''),
      person: actorWords(actor, language),
      title: actionWords(action, language),
      subjectName: subject?.name,
      sentence,
      rest,
    }));
    yield stringify(rows, { ...options, columns: Object.keys(columns) });
  }
}

/** The whole chain, each field as it was hashed. */
export async function* chainExport(manager: EntityManager, upTo: string): AsyncGenerator<string> {
  for await (const batch of storedLinks(manager, {}, upTo)) {
    yield batch
      .map((link) => `${JSON.stringify(link)}\n`)
      .join('')
      .replace(LINE_BREAKS, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  }
}
