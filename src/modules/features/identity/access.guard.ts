import { type CanActivate, type ExecutionContext, Inject, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { parseCookie } from 'cookie';
import type { Request } from 'express';
import { listed } from '../../../text/language';
import { DatabaseWatch } from '../../platform/database/database-watch';
import { DATABASE_AWAY } from '../../platform/database/database-faults';
import { HEALTH_PATH, METRICS_PATH, RELEASE_PATH } from '../../platform/http/paths';
import { Problem } from '../../platform/problem';
import { ACCESS, type Access } from '../../platform/http/route';
import { SERVER_CONTEXT, type ServerContext } from '../../platform/server-context';
import { setCaller } from '../../platform/caller/caller';
import { clientAddress } from '../../platform/caller/client-address';
import { FirstAdminService } from './first-admin.service';
import { LoginsService } from './logins.service';
import { csrfTokenOf, sameToken } from '../../platform/caller/secrets';

export const SESSION_COOKIE = 'hubfit_session';

/** Stands before every route. One that does not say who may call it is refused to everyone. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly logins: LoginsService,
    private readonly firstAdmin: FirstAdminService,
    private readonly watch: DatabaseWatch,
    @Inject(SERVER_CONTEXT) private readonly server: ServerContext,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<Request>();
    const access = this.reflector.get<Access | undefined>(ACCESS, context.getHandler()) ?? [];
    if (request.path === HEALTH_PATH) return true;
    const { authorization = '', cookie = '' } = request.headers;
    // Any other scheme is not ours: a proxy in front may ask for Basic credentials of its own.
    const bearer = /^Bearer\b *(.*)$/i.exec(authorization)?.[1];
    const { metricsToken } = this.server;
    if (request.path === METRICS_PATH && metricsToken && sameToken(bearer ?? '', metricsToken)) return true;
    if (this.watch.isAway) throw new Problem(503, 'database-unavailable', DATABASE_AWAY);

    const token = bearer ?? parseCookie(cookie)[SESSION_COOKIE];
    const login = token ? await this.logins.recognise(token, { polled: request.path === RELEASE_PATH }) : undefined;
    if (token && login) setCaller(request, { ...login, token, address: clientAddress(request) });

    if (access === 'anyone') return true;
    if (!token || !login) {
      if (access === 'inquirer' && (await this.firstAdmin.isNeeded())) return true;
      throw new Problem(401, token ? 'login-expired' : 'sign-in-needed', {
        en: 'Sign in first. A program sends the token from POST /api/v1/login as "Authorization: Bearer …".',
        es: 'Inicie sesión primero. Un programa envía el token de POST /api/v1/login como "Authorization: Bearer …".',
      });
    }
    const changes = !['GET', 'HEAD'].includes(request.method);
    if (changes && bearer === undefined && !sameToken(request.get('X-CSRF-Token') ?? '', csrfTokenOf(token))) {
      throw new Problem(403, 'csrf', {
        en: 'This request did not come from the Hubfit page. Reload the page, or send the X-CSRF-Token header.',
        es: 'Esta solicitud no procede de la página de Hubfit. Recargue la página, o envíe la cabecera X-CSRF-Token.',
      });
    }
    if (typeof access === 'string' || access.some((role) => login.user.roles.includes(role))) return true;
    throw new Problem(403, 'role-needed', {
      en: `This needs the role ${listed(access, 'en', 'or')}. An admin can give it to you.`,
      es: `Hace falta el rol ${listed(access, 'es', 'or')}. Un administrador puede asignárselo.`,
    });
  }
}
