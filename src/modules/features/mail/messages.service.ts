import { Inject, Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Language } from '../../../text/language';
import { audited } from '../../platform/audit/trail';
import type { User } from '../../platform/caller/user.schemas';
import { paged, type Paging } from '../../platform/database/paging';
import { queueJob } from '../../platform/jobs/queue-job';
import { notFound, Problem } from '../../platform/problem';
import { SERVER_CONTEXT, type ServerContext } from '../../platform/server-context';
import { mailboxesIn } from '../../platform/smtp/mailbox';
import { QuotesReader } from '../quotes/quotes.reader';
import type { Quote } from '../quotes/quotes.schemas';
import { checkSendable } from './attachments.service';
import { coveringLetter } from './covering-letter';
import type { Message, MessagePage, QuoteMail, Sending } from './mail.schemas';
import { MAIL_QUEUE, post } from './outbox';

const MESSAGE = { en: 'message', es: 'ese mensaje' };
const TROUBLED = `state <> 'sent' AND fault IS NOT NULL`;

/** Sends quotes, and shows what has become of each message. */
@Injectable()
export class MessagesService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly quotes: QuotesReader,
    @Inject(SERVER_CONTEXT) private readonly context: ServerContext,
  ) {}

  async ofQuote(user: User, id: string, language: Language): Promise<QuoteMail> {
    const proposal = await this.proposalFor(await this.quotes.get(id, { language }), user);
    return { enabled: this.enabled, proposal, messages: await this.read(language, 'quote_id = $2', [id]) };
  }

  async sendQuote(user: User, quoteId: string, sending: Sending, language: Language): Promise<Message> {
    const quote = await this.quotes.get(quoteId, { language });
    this.checkEnabled();
    checkSendable(quote);
    const proposal = await this.proposalFor(quote, user);
    const recipients = [...new Set(sending.recipients ?? proposal.recipients)];
    if (recipients.length === 0) {
      const message = {
        en: 'The customer has no address. Give one to send the quote to.',
        es: 'El cliente no tiene dirección. Indique una a la que enviar la oferta.',
      };
      throw new Problem(400, 'missing', message, { field: 'recipients' });
    }
    const { subject = proposal.subject, text: body = proposal.text, files: withFiles = false, units } = sending;
    const id = await audited(this.dataSource, user, (manager, record) => {
      record('quote.sent', quoteId, { after: { recipients, subject, files: withFiles } });
      const words = { language: quote.language, subject, body };
      return post(manager, { kind: 'quote', userId: user.id, quoteId, recipients, withFiles, units, ...words });
    });
    return this.one(id, language);
  }

  async troubled(paging: Paging, language: Language): Promise<MessagePage> {
    const counting = `SELECT count(*)::integer FROM messages WHERE ${TROUBLED}`;
    const page = await paged(
      paging,
      (limit, offset) => this.read(language, TROUBLED, [limit, offset], 'LIMIT $2 OFFSET $3'),
      async () => (await this.dataSource.query<{ count: number }[]>(counting))[0].count,
    );
    return { ...page, enabled: this.enabled };
  }

  /** Anyone may send a quote, and so send it again. Others' notices are for admins. */
  async retry(user: User, id: string, language: Language): Promise<Message> {
    const { quoteId } = await this.one(id, language);
    if (!quoteId && !user.roles.includes('admin')) throw notFound(MESSAGE);
    this.checkEnabled();
    await audited(this.dataSource, user, async (manager) => {
      const [, changed] = await manager.query<[unknown, number]>(
        `UPDATE messages SET state = 'waiting', attempts = 0, fault = NULL, queued_at = now() WHERE id = $1 AND state <> 'sent'`,
        [id],
      );
      if (changed > 0) await queueJob(manager, MAIL_QUEUE, id);
    });
    return this.one(id, language);
  }

  private get enabled(): boolean {
    return this.context.mail !== undefined;
  }

  private checkEnabled(): void {
    if (this.enabled) return;
    throw new Problem(409, 'mail-off', {
      en: 'Mail is not set up. Whoever runs Hubfit must set SMTP_URL and HUBFIT_URL, and start it again.',
      es: 'El correo no está configurado. Quien administre Hubfit debe definir SMTP_URL y HUBFIT_URL, y reiniciarlo.',
    });
  }

  /** To the customer's address of today, which may have been corrected since the quote was frozen. */
  private async proposalFor(quote: Quote, sender: User): Promise<QuoteMail['proposal']> {
    const [customer] = await this.dataSource.query<{ email: string }[]>(
      'SELECT c.email FROM quotes q JOIN customers c ON c.id = q.customer_id WHERE q.id = $1',
      [quote.id],
    );
    const recipients = mailboxesIn(customer?.email ?? '').map(({ address }) => address);
    return { recipients, ...coveringLetter(quote, sender.name) };
  }

  private async one(id: string, language: Language): Promise<Message> {
    const [message] = await this.read(language, 'm.id = $2', [id]);
    if (!message) throw notFound(MESSAGE);
    return message;
  }

  private read(language: Language, where: string, values: unknown[], limit = ''): Promise<Message[]> {
    return this.dataSource.query(
      `SELECT m.id, kind, quote_id AS "quoteId", json_build_object('id', u.id, 'name', u.name) AS "user", recipients,
         unreached, subject, body AS text, with_files AS files, state, attempts, fault ->> $1::text AS fault,
         m.created_at AS "createdAt", sent_at AS "sentAt"
       FROM messages m JOIN users u ON u.id = m.user_id WHERE ${where} ORDER BY m.created_at DESC, m.id ${limit}`,
      [language, ...values],
    );
  }
}
