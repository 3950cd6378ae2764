import { isIP } from 'node:net';
import { Inject, Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { InputError } from '../../../input/input-error';
import { inEachLanguage, type Localized } from '../../../text/language';
import { JobsService } from '../../platform/jobs/jobs.service';
import { queueJob } from '../../platform/jobs/queue-job';
import { Problem } from '../../platform/problem';
import { SERVER_CONTEXT, type ServerContext } from '../../platform/server-context';
import { handOver, type Letter } from '../../platform/smtp/hand-over';
import type { MailSettings } from '../../platform/smtp/mail-settings';
import { isAddress, type Mailbox, mailboxesIn } from '../../platform/smtp/mailbox';
import type { Company } from '../company/company.schemas';
import { readCompany } from '../company/stored-company';
import { AttachmentsService } from './attachments.service';
import { MAIL_QUEUE, type Outgoing } from './outbox';

interface Waiting extends Required<Outgoing> {
  id: string;
  unreached: string[];
  attempts: number;
  fault: Localized | null;
  isOverdue: boolean;
  user: Mailbox & { disabled: boolean };
}

interface Setback {
  fault: Localized;
  isFinal: boolean;
  unreached?: string[];
}

const PATIENCE_DAYS = 5;
const LONGEST_PAUSE_SECONDS = 600;
const MOST_AT_ONCE = 4;
const GLANCE_MS = 1000;

const WAITING = `
  SELECT m.id, kind, quote_id AS "quoteId", recipients, unreached, language, subject, body, path, units, attempts, fault,
    with_files AS "withFiles", queued_at < now() - interval '${PATIENCE_DAYS} days' AS "isOverdue",
    json_build_object('name', u.name, 'address', u.email, 'disabled', u.disabled) AS "user"
  FROM messages m JOIN users u ON u.id = m.user_id WHERE m.id = $1 AND state = 'waiting'`;

const OVERDUE = {
  en: `It could not be sent within ${PATIENCE_DAYS} days.`,
  es: `No se pudo enviar en ${PATIENCE_DAYS} días.`,
};
const UNPREPARED = {
  en: 'Hubfit could not prepare it. The server log says why.',
  es: 'Hubfit no pudo prepararlo. El registro del servidor indica por qué.',
};
const FOOTER = {
  en: 'Choose which messages you get, and in which language:',
  es: 'Elija qué mensajes recibe, y en qué idioma:',
};

/** Takes each message to the mail server, and comes back later with those that it does not take. */
@Injectable()
export class CourierService implements OnModuleInit {
  private readonly logger = new Logger(CourierService.name);
  private readonly underWay = new Set<string>();
  private isOvertaking = false;

  constructor(
    private readonly dataSource: DataSource,
    private readonly jobs: JobsService,
    private readonly attachments: AttachmentsService,
    @Inject(SERVER_CONTEXT) private readonly context: ServerContext,
  ) {}

  onModuleInit(): void {
    const { mail } = this.context;
    if (!mail) return;
    this.jobs.handle(
      MAIL_QUEUE,
      (id, isStopping) => this.deliver(mail, id, isStopping),
      (id) => this.setBack(id, 0, { fault: UNPREPARED, isFinal: true }),
    );
  }

  private async deliver(mail: MailSettings, id: string, isStopping: () => boolean): Promise<void> {
    const [message] = await this.dataSource.query<Waiting[]>(WAITING, [id]);
    if (!message) return;
    if (!message.quoteId && message.user.disabled) {
      await this.dataSource.query('DELETE FROM messages WHERE id = $1', [id]);
      return;
    }
    const stop = new AbortController();
    const glance = setInterval(() => (isStopping() ? stop.abort() : void this.overtake()), GLANCE_MS);
    this.underWay.add(id);
    try {
      const setback = await this.attempt(mail, message, stop.signal);
      if (!setback) await this.markSent(id);
      else if (!stop.signal.aborted) await this.setBack(id, message.attempts, setback);
    } catch (error) {
      if (!stop.signal.aborted) throw error;
    } finally {
      clearInterval(glance);
      this.underWay.delete(id);
    }
  }

  private async attempt(mail: MailSettings, message: Waiting, stop: AbortSignal): Promise<Setback | undefined> {
    if (message.isOverdue) {
      const fault = inEachLanguage((language) => `${OVERDUE[language]} ${message.fault?.[language] ?? ''}`.trim());
      return { fault, isFinal: true };
    }
    try {
      const refusal = await handOver(mail.server, await this.letterOf(mail, message, stop), stop);
      return refusal && { ...refusal, fault: inEachLanguage(() => refusal.words) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const isBusy = error instanceof Problem && error.status >= 429;
      return { fault: inEachLanguage((language) => error.worded(language)[0].message), isFinal: !isBusy };
    }
  }

  private async letterOf(mail: MailSettings, message: Waiting, stop: AbortSignal): Promise<Letter> {
    const { id, quoteId, recipients: to, unreached: envelope, subject, body, path, language, user } = message;
    const company = await readCompany(this.dataSource.manager);
    const name = mail.from?.name || (quoteId ? company.name || user.name : 'Hubfit');
    const common = { id, from: { name, address: senderOf(mail, company) }, to, envelope, subject };
    if (quoteId) {
      const files = await this.attachments.filesOf({ ...message, quoteId }, stop);
      return { ...common, replyTo: user, text: body, automatic: false, files };
    }
    const text = `${body}\n\n${mail.siteUrl}${path}\n\n-- \n${FOOTER[language]}\n${mail.siteUrl}/account\n`;
    return { ...common, text, automatic: true, files: [] };
  }

  /** A queue runs one job at a time, so a message that is slow starts the next one beside it. */
  private async overtake(): Promise<void> {
    if (this.isOvertaking || this.underWay.size >= MOST_AT_ONCE) return;
    this.isOvertaking = true;
    const sql = `SELECT record_id AS id FROM jobs WHERE queue = $1 AND due_at <= now() AND record_id <> ALL($2)
      ORDER BY due_at LIMIT $3`;
    const values = [MAIL_QUEUE, [...this.underWay], MOST_AT_ONCE - this.underWay.size];
    // A database that is away is reported elsewhere.
    const due = await this.dataSource.query<{ id: string }[]>(sql, values).catch(() => []);
    for (const { id } of due) void this.jobs.startNow(MAIL_QUEUE, id);
    this.isOvertaking = false;
  }

  private async markSent(id: string): Promise<void> {
    await this.dataSource.query(
      `WITH dropped AS (DELETE FROM message_files WHERE message_id = $1)
       UPDATE messages SET state = 'sent', sent_at = now(), attempts = attempts + 1, unreached = '{}', fault = NULL WHERE id = $1`,
      [id],
    );
  }

  private async setBack(id: string, attempts: number, { fault, isFinal, unreached }: Setback): Promise<void> {
    this.logger.warn({ messageId: id, fault: fault.en, isFinal }, 'A message was not sent');
    await this.dataSource.transaction(async (manager) => {
      await manager.query(
        `UPDATE messages SET state = $2, fault = $3, attempts = attempts + 1, unreached = coalesce($4, unreached)
         WHERE id = $1 AND state = 'waiting'`,
        [id, isFinal ? 'failed' : 'waiting', fault, unreached],
      );
      if (isFinal) await manager.query('DELETE FROM message_files WHERE message_id = $1', [id]);
      else await queueJob(manager, MAIL_QUEUE, id, Math.min(1.5 ** attempts, LONGEST_PAUSE_SECONDS));
    });
  }
}

function senderOf({ from, server, siteUrl }: MailSettings, company: Company): string {
  const { hostname } = new URL(siteUrl);
  const known = [from?.address, mailboxesIn(company.email)[0]?.address, server.auth?.user];
  const invented = isIP(hostname) ? [] : [`hubfit@${hostname}`];
  return [...known, ...invented].find((address) => address && isAddress(address)) ?? 'hubfit@localhost';
}
