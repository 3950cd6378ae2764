import type { EntityManager } from 'typeorm';
import type { Rulebook } from '../../../rulebook/rulebook';
import type { Language } from '../../../text/language';
import { UUID } from '../../platform/http/parameters';
import { diagnosed } from '../../snapshot/compiled-rulebooks';
import type { Entry } from './audit.schemas';
import type { StoredLink } from './stored-links';

type Subject = NonNullable<Entry['subject']>;

interface Mentioned extends Subject {
  /** A price list's. */
  currency: string | null;
  /** A quote's, once it has one. */
  number: string | null;
}

/** What a batch of entries refers to, read in a few queries. */
export interface Mentions {
  subject(id: string): Subject;
  nameOf(id: unknown): string | undefined;
  currencyAt(link: StoredLink): string | undefined;
  rulebookOf(link: StoredLink): Promise<Rulebook | undefined>;
}

const EVERY_UUID = new RegExp(UUID, 'gi');

const MENTIONED = `
  SELECT id, 'user' AS kind, name, NULL AS currency, NULL AS number FROM users WHERE id = ANY($1)
  UNION ALL SELECT id, 'customer', name, NULL, NULL FROM customers WHERE id = ANY($1)
  UNION ALL SELECT id, 'part', reference, NULL, NULL FROM parts WHERE id = ANY($1)
  UNION ALL SELECT id, 'price-list', name, currency, NULL FROM price_lists WHERE id = ANY($1)
  UNION ALL SELECT id, 'import', file_name, NULL, NULL FROM imports WHERE id = ANY($1)
  UNION ALL SELECT id, 'quote', coalesce(number, content #>> '{customer,name}', to_char(created_at, 'YYYY-MM-DD')), NULL,
    number || CASE WHEN revision > 1 THEN ' rev. ' || revision ELSE '' END FROM quotes WHERE id = ANY($1)
  UNION ALL SELECT id, 'configuration', name, NULL, NULL FROM configurations WHERE id = ANY($1)
  UNION ALL SELECT id, 'rulebook', coalesce('v' || number, to_char(created_at, 'YYYY-MM-DD')), NULL, NULL
    FROM rulebooks WHERE id = ANY($1)`;

// An entry names a quote's currency only when it sets it.
const CURRENCIES = `
  SELECT * FROM (
    SELECT subject_id AS id, sequence, substring(after::text FROM '"currency":"([A-Z]{3})"') AS currency
    FROM audit_entries WHERE subject_id = ANY($1) AND action IN ('quote.created', 'quote.changed')
  ) AS entry WHERE currency IS NOT NULL ORDER BY sequence DESC`;

const RULEBOOKS = `
  SELECT id, document FROM rulebooks WHERE id = ANY($1) OR number = (SELECT max(number) FROM rulebooks)
  ORDER BY number DESC NULLS LAST`;

export async function mentionsIn(manager: EntityManager, links: StoredLink[], language: Language): Promise<Mentions> {
  const ids = links.flatMap(
    ({ subjectId, before, after }) => `${subjectId} ${before} ${after}`.match(EVERY_UUID) ?? [],
  );
  const rows = await manager.query<Mentioned[]>(MENTIONED, [[...new Set(ids)]]);
  const records = new Map(rows.map((row) => [row.id, row]));
  const idsOf = (kind: Subject['kind']): string[] => rows.filter((row) => row.kind === kind).map(({ id }) => id);
  const currencies = await manager.query<{ id: string; sequence: string; currency: string }[]>(CURRENCIES, [
    idsOf('quote'),
  ]);
  const documents = await manager.query<{ id: string; document: object }[]>(RULEBOOKS, [idsOf('rulebook')]);
  let last: { document: object; rulebook?: Rulebook } | undefined;
  return {
    subject(id) {
      const { kind, name } = records.get(id) ?? {};
      return { id, kind, name };
    },
    nameOf(id) {
      const { kind, name, number } = records.get(String(id)) ?? {};
      if (kind !== 'quote') return name;
      // One with neither number nor customer goes by its date.
      const [en, es] = /^\d{4}-\d\d-\d\d$/.test(name ?? '') ? ['of', 'del'] : ['for', 'para'];
      return number ?? `${{ en, es }[language]} ${name}`;
    },
    currencyAt: ({ subjectId, sequence }) =>
      records.get(subjectId ?? '')?.currency ??
      currencies.find((set) => set.id === subjectId && Number(set.sequence) <= Number(sequence))?.currency,
    async rulebookOf({ subjectId }) {
      const document = (documents.find(({ id }) => id === subjectId) ?? documents.at(0))?.document;
      if (document && last?.document !== document) last = { document, rulebook: (await diagnosed(document)).rulebook };
      return document && last?.rulebook;
    },
  };
}
