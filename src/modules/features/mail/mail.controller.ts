import { Controller } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Language } from '../../../text/language';
import { CurrentUser } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import type { Paging } from '../../platform/database/paging';
import { BodyAs, Id, QueryAs } from '../../platform/http/parameters';
import { RequestLanguage } from '../../platform/http/request-language';
import { Route } from '../../platform/http/route';
import { MailPreferencesService } from './mail-preferences.service';
import {
  type MailPreferences,
  type MailPreferencesChange,
  mailPreferencesChangeSchema,
  mailPreferencesSchema,
  type Message,
  type MessagePage,
  messagePageSchema,
  messageQuerySchema,
  messageSchema,
  type QuoteMail,
  quoteMailSchema,
  type Sending,
  sendingSchema,
} from './mail.schemas';
import { MessagesService } from './messages.service';

@ApiTags('Mail')
@Controller()
export class MailController {
  constructor(
    private readonly messages: MessagesService,
    private readonly preferences: MailPreferencesService,
  ) {}

  @Route('GET', 'quotes/:id/messages', 'signed-in', {
    summary: "List a quote's messages to its customer, and propose the next",
    result: quoteMailSchema,
  })
  listQuoteMessages(
    @CurrentUser() user: User,
    @Id() id: string,
    @RequestLanguage() language: Language,
  ): Promise<QuoteMail> {
    return this.messages.ofQuote(user, id, language);
  }

  @Route('POST', 'quotes/:id/send', 'signed-in', {
    summary: 'Mail an issued quote to its customer',
    request: sendingSchema,
    result: messageSchema,
  })
  sendQuote(
    @CurrentUser() user: User,
    @Id() id: string,
    @BodyAs(sendingSchema) sending: Sending,
    @RequestLanguage() language: Language,
  ): Promise<Message> {
    return this.messages.sendQuote(user, id, sending, language);
  }

  @Route('GET', 'messages', ['admin'], {
    summary: 'List the messages that have failed, or are being tried again',
    query: messageQuerySchema,
    result: messagePageSchema,
  })
  listTroubledMessages(
    @QueryAs(messageQuerySchema) paging: Paging,
    @RequestLanguage() language: Language,
  ): Promise<MessagePage> {
    return this.messages.troubled(paging, language);
  }

  @Route('POST', 'messages/:id/retry', 'signed-in', {
    summary: "Try an unsent message again: a quote's, or as an admin any",
    result: messageSchema,
  })
  retryMessage(@CurrentUser() user: User, @Id() id: string, @RequestLanguage() language: Language): Promise<Message> {
    return this.messages.retry(user, id, language);
  }

  @Route('GET', 'me/mail', 'signed-in', { summary: 'Which notices you are mailed', result: mailPreferencesSchema })
  readMailPreferences(@CurrentUser() user: User): Promise<MailPreferences> {
    return this.preferences.read(user);
  }

  @Route('PUT', 'me/mail', 'signed-in', {
    summary: 'Choose which notices you are mailed, and their language',
    request: mailPreferencesChangeSchema,
    result: mailPreferencesSchema,
  })
  changeMailPreferences(
    @CurrentUser() user: User,
    @BodyAs(mailPreferencesChangeSchema) change: MailPreferencesChange,
  ): Promise<MailPreferences> {
    return this.preferences.change(user, change);
  }
}
