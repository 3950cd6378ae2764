import { Controller, Inject, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import type { z } from 'zod';
import type { Page } from '../../platform/database/paging';
import { BodyAs, DONE, doneSchema, Id, QueryAs } from '../../platform/http/parameters';
import { Route } from '../../platform/http/route';
import { SERVER_CONTEXT, type ServerContext } from '../../platform/server-context';
import { SESSION_COOKIE } from './access.guard';
import { type Caller, CurrentCaller } from '../../platform/caller/caller';
import { clientAddress } from '../../platform/caller/client-address';
import { FirstAdminService } from './first-admin.service';
import {
  type Login,
  loginPageSchema,
  loginQuerySchema,
  type MadeToken,
  madeTokenSchema,
  newTokenSchema,
  passwordChangeSchema,
  type Session,
  sessionSchema,
  setupSchema,
  type SignedIn,
  signedInSchema,
  signInSchema,
} from './identity.schemas';
import { LoginsService, SESSION_DAYS } from './logins.service';
import { PasswordsService } from './passwords.service';
import { csrfTokenOf } from '../../platform/caller/secrets';
import { type User, userSchema } from '../../platform/caller/user.schemas';
import { UsersService } from './users.service';

@ApiTags('Signing in')
@Controller()
export class SessionController {
  constructor(
    private readonly logins: LoginsService,
    private readonly passwords: PasswordsService,
    private readonly users: UsersService,
    private readonly firstAdmin: FirstAdminService,
    @Inject(SERVER_CONTEXT) private readonly context: ServerContext,
  ) {}

  @Route('POST', 'login', 'anyone', { summary: 'Sign in', request: signInSchema, result: signedInSchema })
  async login(
    @BodyAs(signInSchema) { email, password }: z.output<typeof signInSchema>,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): Promise<SignedIn> {
    return withCookie(await this.logins.signIn(email, password, ...originOf(request)), request, response);
  }

  @Route('POST', 'setup', 'anyone', {
    summary: 'Make the first admin, by the printed link',
    request: setupSchema,
    result: signedInSchema,
    status: 201,
  })
  async setUp(
    @BodyAs(setupSchema) setup: z.output<typeof setupSchema>,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): Promise<SignedIn> {
    return withCookie(await this.firstAdmin.create(setup, ...originOf(request)), request, response);
  }

  @Route('GET', 'session', 'anyone', { summary: 'Who is signed in, if anyone', result: sessionSchema })
  async session(@CurrentCaller() caller: Caller | undefined): Promise<Session> {
    return {
      user: caller?.user ?? null,
      csrfToken: caller ? csrfTokenOf(caller.token) : null,
      demo: this.context.demo,
      setupNeeded: await this.firstAdmin.isNeeded(),
    };
  }

  @Route('POST', 'logout', 'signed-in', { summary: 'End the login in use', result: doneSchema })
  async logout(@CurrentCaller() caller: Caller, @Res({ passthrough: true }) response: Response): Promise<typeof DONE> {
    await this.logins.revoke(caller, caller.loginId);
    response.clearCookie(SESSION_COOKIE);
    return DONE;
  }

  @Route('POST', 'me/password', 'signed-in', {
    summary: 'Change your password',
    request: passwordChangeSchema,
    result: userSchema,
  })
  async changePassword(
    @CurrentCaller() caller: Caller,
    @BodyAs(passwordChangeSchema) change: z.output<typeof passwordChangeSchema>,
  ): Promise<User> {
    await this.passwords.confirm(caller, change.currentPassword, 'currentPassword');
    return this.users.changePassword(caller, change.newPassword);
  }

  @Route('GET', 'logins', 'signed-in', {
    summary: 'List your sessions and API tokens',
    query: loginQuerySchema,
    result: loginPageSchema,
  })
  listLogins(
    @CurrentCaller() caller: Caller,
    @QueryAs(loginQuerySchema) query: z.output<typeof loginQuerySchema>,
  ): Promise<Page<Login>> {
    return this.logins.list(caller, query);
  }

  @Route('DELETE', 'logins/:id', 'signed-in', {
    summary: "Revoke a session or token: yours, or as an admin anyone's",
    result: doneSchema,
  })
  async revokeLogin(@CurrentCaller() caller: Caller, @Id() id: string): Promise<typeof DONE> {
    await this.logins.revoke(caller, id);
    return DONE;
  }

  @Route('POST', 'tokens', 'signed-in', {
    summary: 'Make an API token with your roles',
    request: newTokenSchema,
    result: madeTokenSchema,
    status: 201,
  })
  makeToken(
    @CurrentCaller() caller: Caller,
    @BodyAs(newTokenSchema) { name, days }: z.output<typeof newTokenSchema>,
  ): Promise<MadeToken> {
    return this.logins.makeToken(caller, name, days);
  }
}

function originOf(request: Request): [address: string, browser: string] {
  return [clientAddress(request), request.get('User-Agent') ?? ''];
}

function withCookie(signedIn: SignedIn, { secure }: Request, response: Response): SignedIn {
  // Lax, so that a pasted link opens signed in.
  response.cookie(SESSION_COOKIE, signedIn.token, {
    httpOnly: true,
    sameSite: 'lax',
    secure,
    maxAge: SESSION_DAYS * 86_400_000,
  });
  return signedIn;
}
