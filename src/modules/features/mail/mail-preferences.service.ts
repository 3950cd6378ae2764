import { type CallHandler, type ExecutionContext, Inject, Injectable, type NestInterceptor } from '@nestjs/common';
import type { Request } from 'express';
import type { Observable } from 'rxjs';
import { DataSource } from 'typeorm';
import { audited } from '../../platform/audit/trail';
import { callerOf } from '../../platform/caller/caller';
import type { User } from '../../platform/caller/user.schemas';
import { SERVER_CONTEXT, type ServerContext } from '../../platform/server-context';
import type { MailPreferences, MailPreferencesChange } from './mail.schemas';

/** Another server may have stored another language meanwhile. */
const REMEMBERED_MS = 60_000;

/** Which notices each user wants, and in which language. As an interceptor, it notes the language of their page. */
@Injectable()
export class MailPreferencesService implements NestInterceptor {
  private readonly noted = new Map<string, { language: string; at: number }>();

  constructor(
    private readonly dataSource: DataSource,
    @Inject(SERVER_CONTEXT) private readonly context: ServerContext,
  ) {}

  async read({ id }: User): Promise<MailPreferences> {
    const [stored] = await this.dataSource.query<Partial<MailPreferences>[]>(
      `SELECT coalesce(chosen_language, 'auto') AS language, muted FROM mail_preferences WHERE user_id = $1`,
      [id],
    );
    return { enabled: this.context.mail !== undefined, language: 'auto', muted: [], ...stored };
  }

  async change(user: User, { language, muted }: MailPreferencesChange): Promise<MailPreferences> {
    await audited(this.dataSource, user, async (manager) => {
      await manager.query('INSERT INTO mail_preferences (user_id) VALUES ($1) ON CONFLICT DO NOTHING', [user.id]);
      await manager.query(
        `UPDATE mail_preferences SET chosen_language = nullif(coalesce($2, chosen_language), 'auto'),
           muted = coalesce($3, muted) WHERE user_id = $1`,
        [user.id, language, muted && [...new Set(muted)]],
      );
    });
    return this.read(user);
  }

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    if (this.context.mail) await this.noteLanguage(context.switchToHttp().getRequest<Request>());
    return next.handle();
  }

  private async noteLanguage(request: Request): Promise<void> {
    // The page names one language. A list is the browser's own, which it sends with a download.
    const language = /^(en|es)(-\w+)?$/.exec(request.get('Accept-Language') ?? '')?.[1];
    const id = callerOf(request)?.user.id;
    if (!language || !id) return;
    const last = this.noted.get(id);
    if (last?.language === language && Date.now() - last.at < REMEMBERED_MS) return;
    this.noted.set(id, { language, at: Date.now() });
    await this.dataSource.query(
      `INSERT INTO mail_preferences AS p (user_id, page_language) VALUES ($1, $2)
       ON CONFLICT (user_id) DO UPDATE SET page_language = $2 WHERE p.page_language IS DISTINCT FROM $2`,
      [id, language],
    );
  }
}
