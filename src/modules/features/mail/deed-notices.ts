// The one place that decides who is told of a deed. It reads the audit trail's entries, so no feature knows of mail.
import type { EntityManager } from 'typeorm';
import type { Localized } from '../../../text/language';
import type { Action } from '../../platform/audit/audit-actions';
import type { Actor, Noted } from '../../platform/audit/trail';
import { type NoticeKind, WATCHED_KINDS, type WatchedKind } from './notice-kinds';
import { namedConfiguration, namedQuote, titleOf } from './notice-subjects';
import { type Notice, notify, queueWatch } from './outbox';

type Wording = [kind: NoticeKind, headline: Localized, deed: Localized];

// prettier-ignore
const TOLD: Partial<Record<Action, Wording>> = {
  'configuration.submitted': ['review', { en: 'Review requested', es: 'Revisión solicitada' }, { en: 'asks you to review', es: 'le pide que revise' }],
  'configuration.approved': ['decision', { en: 'Approved', es: 'Aprobada' }, { en: 'has approved', es: 'ha aprobado' }],
  'configuration.rejected': ['decision', { en: 'Rejected', es: 'Rechazada' }, { en: 'has rejected', es: 'ha rechazado' }],
  'configuration.revoked': ['decision', { en: 'Approval revoked', es: 'Aprobación revocada' }, { en: 'has revoked the approval of', es: 'ha revocado la aprobación de' }],
  'quote.sign-off-requested': ['sign-off', { en: 'Sign-off requested', es: 'Visto bueno solicitado' }, { en: 'asks you to sign off', es: 'le pide el visto bueno a' }],
  'quote.signed-off': ['decision', { en: 'Signed off', es: 'Visto bueno concedido' }, { en: 'has signed off', es: 'ha dado el visto bueno a' }],
  'quote.sign-off-refused': ['decision', { en: 'Sign-off refused', es: 'Visto bueno denegado' }, { en: 'has refused to sign off', es: 'ha denegado el visto bueno a' }],
};

const READERS: Partial<Record<NoticeKind, Notice['to']>> = {
  review: { role: 'engineer' },
  'sign-off': { role: 'admin' },
};

const CHANGES_JUDGEMENT = /^(part\.|import\.(committed|reverted)|rulebook\.published|supplier\.rating-accepted)/;
const WORTH_A_WATCH: Record<WatchedKind, RegExp[]> = {
  doubt: [CHANGES_JUDGEMENT, /^configuration\.(rejected|revoked)/],
  expiry: [/^quote\.issued/],
  supplier: [CHANGES_JUDGEMENT],
};

const RELEASE: Notice = {
  kind: 'release',
  to: { role: 'admin' },
  subject: { en: 'A new release of Hubfit awaits you', es: 'Una nueva versión de Hubfit le espera' },
  body: {
    en: 'A new release has brought changes to the rules or the parts. Results go without its corrections until you take them.',
    es: 'Una nueva versión trae cambios en las reglas o en las piezas. Los resultados quedan sin sus correcciones hasta que los acepte.',
  },
  path: '/',
};

/** Runs in the transaction of the deeds themselves. */
export async function announceDeeds(manager: EntityManager, actor: Actor, entries: readonly Noted[]): Promise<void> {
  for (const entry of entries) {
    const wording = TOLD[entry.action as Action];
    if (wording) await notify(manager, await noticeOf(manager, actor, entry, wording), actor.id);
  }
  if (actor.id === null && entries.some(isArrival)) await notify(manager, RELEASE);
  for (const kind of WATCHED_KINDS) {
    if (entries.some(({ action }) => WORTH_A_WATCH[kind].some((actions) => actions.test(action))))
      await queueWatch(manager, kind);
  }
}

function afterOf({ after }: Noted): { origin?: string; revision?: number; reason?: string } {
  return JSON.parse(after ?? '{}') as object;
}

function isArrival(entry: Noted): boolean {
  return (
    entry.action === 'import.offered' || (entry.action === 'rulebook.drafted' && afterOf(entry).origin === 'shipped')
  );
}

async function noticeOf(manager: EntityManager, actor: Actor, entry: Noted, wording: Wording): Promise<Notice> {
  const [kind, headline, deed] = wording;
  const isQuote = entry.action.startsWith('quote.');
  const named = await (isQuote ? namedQuote : namedConfiguration)(manager, entry.subjectId as string);
  const { revision, reason } = afterOf(entry);
  const title = titleOf(named);
  const thing = isQuote
    ? { en: `the quote ${title.en}`.trim(), es: `la oferta ${title.es}`.trim() }
    : { en: `revision ${revision} of ${title.en}`, es: `la revisión ${revision} de ${title.es}` };
  const heading = isQuote ? thing : title;
  return {
    kind,
    to: READERS[kind] ?? { userId: named.ownerId },
    subject: { en: `${headline.en}: ${heading.en}`, es: `${headline.es}: ${heading.es}` },
    body: {
      en: `${actor.name} ${deed.en} ${thing.en}.${reason ? `\n\n“${reason}”` : ''}`,
      es: `${actor.name} ${deed.es} ${thing.es}.${reason ? `\n\n«${reason}»` : ''}`,
    },
    path: `/${isQuote ? 'quotes' : 'configurations'}/${named.id}`,
  };
}
