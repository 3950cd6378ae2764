import type { EntityManager } from 'typeorm';
import { inEachLanguage, listed, type Localized } from '../../../text/language';
import { quoted } from '../../../text/matching';
import { UUID } from '../../platform/http/parameters';
import { type Fault, MOST_FAULTS, sealAltered } from './trail-faults';
import { BATCH_HASH, type Kind, SEAL_AT_END, SEALED, statesOf } from './sealed-records';

type State = Record<string, string> | null;

/** A record that was found otherwise than its last seal had left it: today, or when Hubfit changed it at `sequence`. */
interface Mismatch {
  kind: Kind;
  key: string;
  label: string;
  sealed: State;
  found: State;
  sequence: string | null;
}

type Aspect = { [Each in Kind]: keyof (typeof SEALED)[Each]['aspects'] }[Kind];

const ASPECTS: Record<Aspect, Localized> = {
  roles: { en: 'its roles', es: 'sus roles' },
  active: { en: 'whether it is active', es: 'si está activa' },
  identity: { en: 'its name or email', es: 'su nombre o su correo' },
  password: { en: 'its password', es: 'su contraseña' },
  ratings: { en: 'its ratings or other data', es: 'sus valores nominales u otros datos' },
  content: { en: 'its content', es: 'su contenido' },
  number: { en: 'its number', es: 'su número' },
  status: { en: 'its status', es: 'su estado' },
  authors: { en: 'who made it, or when', es: 'su autoría o su fecha' },
  dates: { en: 'its date or validity', es: 'su fecha o su validez' },
  signOff: { en: 'its sign-off', es: 'su visto bueno' },
};

/** `name` is the record's label, or the name of the configuration whose revision it belongs to. */
const NAMES: Record<Kind, (name: string, revision?: string) => Localized> = {
  user: (name) => ({ en: `The account of ${quoted(name)}`, es: `La cuenta de ${quoted(name)}` }),
  policy: () => ({ en: 'The second-person rule', es: 'La regla de la segunda persona' }),
  part: (name) => ({ en: `The part ${quoted(name)}`, es: `La pieza ${quoted(name)}` }),
  rulebook: (name) =>
    name
      ? { en: `Version ${name} of the rulebook`, es: `La versión ${name} del reglamento` }
      : { en: 'A draft rulebook', es: 'Un borrador de reglamento' },
  revision: (name, number) => ({
    en: `Revision ${number} of ${quoted(name)}`,
    es: `La revisión ${number} de ${quoted(name)}`,
  }),
  copy: (name) => ({
    en: `The link from ${quoted(name)} to what it was copied from`,
    es: `El vínculo de ${quoted(name)} con su original`,
  }),
  review: (name, number) => ({
    en: `A decision or comment on revision ${number} of ${quoted(name)}`,
    es: `Una decisión o un comentario sobre la revisión ${number} de ${quoted(name)}`,
  }),
  quote: (name) =>
    name ? { en: `Quote ${name}`, es: `La oferta ${name}` } : { en: 'A draft quote', es: 'Un borrador de oferta' },
  order: (name) => ({ en: `The order on quote ${name}`, es: `El pedido de la oferta ${name}` }),
  connection: (name, number) => ({
    en: `An issued quote's link to revision ${number} of ${quoted(name)}`,
    es: `El vínculo de una oferta emitida con la revisión ${number} de ${quoted(name)}`,
  }),
  logo: () => ({ en: 'A logo', es: 'Un logotipo' }),
};
const OF_REVISIONS: Kind[] = ['revision', 'copy', 'review', 'connection'];

const HELD = `held AS MATERIALIZED (
  SELECT sequence, substr(tail, 9, 36)::uuid AS batch, substr(tail, 46, 64) AS hash
  FROM (SELECT sequence, right(after::text, 111) AS tail FROM audit_entries) AS entry
  WHERE tail LIKE '"seal":"%' AND tail ~ $1)`;

const ALTERED_BATCHES = `
  WITH ${HELD} SELECT sequence FROM held LEFT JOIN (SELECT batch, ${BATCH_HASH} AS hash FROM seals GROUP BY batch) AS stored USING (batch)
  WHERE held.hash IS DISTINCT FROM stored.hash ORDER BY sequence LIMIT ${MOST_FAULTS + 1}`;

const TODAY = (Object.keys(SEALED) as Kind[])
  .map((kind) => `SELECT '${kind}' AS kind, * FROM (${statesOf(kind)}) AS states`)
  .join(' UNION ALL ');

// Each seal must start from where the one before it ended, so an honest change does not hide an earlier one by SQL.
// The hashes are made from this file's SQL, and by no function that the database's keeper could replace.
// Where the chain is broken ($2), a seal that no entry holds may be a lost entry's, and its record cannot be judged.
const MISMATCHES = `
  WITH ${HELD}, steps AS MATERIALIZED (
    SELECT kind, key, label, before, after, sequence, lag(after) OVER history AS sealed, lag(label) OVER history AS known_as,
      lead(id) OVER history IS NULL AS latest
    FROM seals JOIN held USING (batch) WINDOW history AS (PARTITION BY kind, key ORDER BY id)
  ), today AS MATERIALIZED (${TODAY}), mismatches AS (
    SELECT kind, key, coalesce(nullif(known_as, ''), label) AS label, sealed, before AS found, sequence FROM steps
    WHERE sealed IS DISTINCT FROM before
    UNION ALL
    SELECT kind, key, coalesce(nullif(ended.label, ''), today.label, ''), after, state, NULL
    FROM (SELECT * FROM steps WHERE latest) AS ended FULL JOIN today USING (kind, key) WHERE after IS DISTINCT FROM state
  )
  SELECT * FROM mismatches WHERE kind = ANY($3) AND NOT ($2 AND (kind, key) IN (
    SELECT kind, key FROM seals WHERE NOT EXISTS (SELECT FROM held WHERE held.batch = seals.batch)))
  ORDER BY kind = 'part', sequence, kind, label, key LIMIT ${MOST_FAULTS + 1}`;

/** Sealed records that were changed, added or removed behind the application's back. */
export async function sealFaults(manager: EntityManager, { chainBroken }: { chainBroken: boolean }): Promise<Fault[]> {
  const pattern = SEAL_AT_END.source;
  await manager.query('SET LOCAL jit = off');
  const altered = await manager.query<{ sequence: string }[]>(ALTERED_BATCHES, [pattern]);
  const mismatches = await manager.query<Mismatch[]>(MISMATCHES, [pattern, chainBroken, Object.keys(SEALED)]);
  const configurations = await manager.query<{ id: string; name: string }[]>(
    'SELECT id, name FROM configurations WHERE id = ANY($1)',
    [mismatches.flatMap(({ label }) => label.match(UUID)?.[0] ?? [])],
  );
  const names = new Map(configurations.map(({ id, name }) => [id, name]));
  return [...altered.map(({ sequence }) => sealAltered(sequence)), ...mismatches.map((each) => faultOf(each, names))];
}

function faultOf({ kind, key, label, sealed, found, sequence }: Mismatch, configurations: Map<string, string>): Fault {
  const [configurationId, revision] = OF_REVISIONS.includes(kind) ? label.split('/') : [];
  const name = NAMES[kind](revision ? (configurations.get(configurationId) ?? '?') : label, revision);
  const aspects =
    sealed && found
      ? (Object.keys(SEALED[kind].aspects) as Aspect[]).filter((each) => sealed[each] !== found[each])
      : [];
  const how = kind === 'policy' || (sealed && found) ? 'changed' : found ? 'added' : 'removed';
  const deed =
    kind === 'policy'
      ? { en: found ? 'was switched off' : 'was switched on', es: found ? 'se desactivó' : 'se activó' }
      : { en: `was ${how}`, es: { changed: 'se modificó', added: 'se añadió', removed: 'se eliminó' }[how] };
  const message = inEachLanguage((language) => {
    const outside = { en: 'outside Hubfit', es: 'fuera de Hubfit' }[language];
    const when = sequence
      ? { en: `, before entry ${sequence}`, es: `, antes de la entrada ${sequence}` }[language]
      : '';
    const what = listed(
      aspects.map((aspect) => ASPECTS[aspect][language]),
      language,
    );
    return `${name[language]} ${deed[language]} ${outside}${when}${what && `: ${what}`}.`;
  });
  return {
    code: `record-${how}`,
    message,
    record: { kind, id: key, aspects },
    ...(revision && { configurationId, revision: Number(revision) }),
  };
}
