import type { EntityManager } from 'typeorm';
import type { Language, Localized } from '../../../text/language';
import type { UnitSystem } from '../../../units/quantity-format';
import type { Role } from '../../platform/caller/roles';
import { queueJob } from '../../platform/jobs/queue-job';
import { onOneLine } from '../../platform/smtp/mailbox';
import type { Message } from './mail.schemas';
import { type NoticeKind, WATCHED_KINDS, type WatchedKind } from './notice-kinds';

export const MAIL_QUEUE = 'mail';
/** A watch is about no one record. */
const EVERYTHING = '00000000-0000-0000-0000-000000000000';
/** In `told_news`: what this kind's next watch finds may have been told since the backup was made. */
export const RESTORED = 'restored';

export interface Outgoing {
  kind: Message['kind'];
  /** A quote's sender, or a notice's reader. */
  userId: string;
  recipients: string[];
  language: Language;
  subject: string;
  body: string;
  /** The page that a notice links to. */
  path?: string | null;
  quoteId?: string | null;
  withFiles?: boolean;
  units?: UnitSystem | null;
}

export interface Notice {
  kind: NoticeKind;
  to: { role: Role } | { userId: string };
  subject: Localized;
  body: Localized;
  path: string;
}

/** Writes a message and its job in the caller's transaction, so that they stand or fall with their cause. */
export async function post(manager: EntityManager, message: Outgoing): Promise<string> {
  const { kind, userId, recipients, language, subject, body, path, quoteId, withFiles = false, units } = message;
  const [{ id }] = await manager.query<{ id: string }[]>(
    `INSERT INTO messages (kind, user_id, recipients, unreached, language, subject, body, path, quote_id, with_files, units)
     VALUES ($1, $2, $3, $3, $4, $5, $6, $7, $8, $9, $10) RETURNING id`,
    [kind, userId, recipients, language, onOneLine(subject), body, path, quoteId, withFiles, units],
  );
  await queueJob(manager, MAIL_QUEUE, id);
  return id;
}

/** One message for each reader who wants it, but none for whoever caused it. */
export async function notify(manager: EntityManager, notice: Notice, causerId: string | null = null): Promise<void> {
  const { kind, to, subject, body, path } = notice;
  const readers = await manager.query<{ id: string; email: string; language: Language }[]>(
    `SELECT id, email, coalesce(chosen_language, page_language, 'en') AS language
     FROM users LEFT JOIN mail_preferences ON user_id = id
     WHERE ${'role' in to ? '$1 = ANY(roles)' : 'id = $1'} AND NOT disabled AND id IS DISTINCT FROM $2
       AND $3 <> ALL(coalesce(muted, '{}'))`,
    ['role' in to ? to.role : to.userId, causerId, kind],
  );
  for (const { id: userId, email, language } of readers) {
    const words = { language, subject: subject[language], body: body[language] };
    await post(manager, { kind, userId, recipients: [email], path, ...words });
  }
}

export const watchQueue = (kind: WatchedKind): string => `mail-${kind}`;

export function queueWatch(manager: EntityManager, kind: WatchedKind): Promise<void> {
  return queueJob(manager, watchQueue(kind), EVERYTHING);
}

/** For a restored backup: what waited in it has probably gone out since, so it goes only if someone asks. */
export async function holdOldMail(manager: EntityManager): Promise<void> {
  const fault: Localized = {
    en: 'Held back after a backup was restored, because it may have been sent already.',
    es: 'Retenido tras restaurar una copia de seguridad, porque puede que ya se enviara.',
  };
  await manager.query(`UPDATE messages SET state = 'failed', fault = $1 WHERE state = 'waiting'`, [fault]);
  await manager.query(
    `INSERT INTO told_news SELECT unnest($1::text[]), $2 WHERE EXISTS (SELECT FROM messages) ON CONFLICT DO NOTHING`,
    [WATCHED_KINDS, RESTORED],
  );
}
