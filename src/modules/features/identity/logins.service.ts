import { Injectable } from '@nestjs/common';
import DataLoader from 'dataloader';
import { DataSource, type EntityManager } from 'typeorm';
import { audited, type Recorder } from '../../platform/audit/trail';
import { isWriteFault } from '../../platform/database/database-faults';
import { type Page, pageOf, type Paging } from '../../platform/database/paging';
import { prepared } from '../../platform/database/prepared';
import { notFound, Problem } from '../../platform/problem';
import type { Caller } from '../../platform/caller/caller';
import type { Login, MadeToken, SignedIn } from './identity.schemas';
import { LoginEntity } from './login.entity';
import { PasswordsService } from './passwords.service';
import { csrfTokenOf, hashToken, newToken } from '../../platform/caller/secrets';
import { UserEntity } from './user.entity';
import type { User } from '../../platform/caller/user.schemas';
import { checkStillSignedIn, lockedUser, userOf } from './users.service';

export const SESSION_DAYS = 7;
const SESSION_IDLE = '12 hours';
const DEFAULT_TOKEN_DAYS = 365;
const DAY_MS = 86_400_000;

const ALIVE = `l.expires_at > now() AND (l.kind = 'token' OR l.last_used_at > now() - interval '${SESSION_IDLE}')`;

const LIVING = `
  SELECT l.token_hash AS "tokenHash", l.id AS "loginId", l.kind AS "loginKind",
    l.last_used_at < now() - interval '1 minute' AS stale, u.id, u.email, u.name, u.roles, u.disabled, u.version
  FROM logins l JOIN users u ON u.id = l.user_id WHERE l.token_hash = ANY($1) AND NOT u.disabled AND ${ALIVE}`;

type Living = User & Pick<Caller, 'loginId' | 'loginKind'> & { tokenHash: string; stale: boolean };

@Injectable()
export class LoginsService {
  /** By their tokens' hashes. Requests that arrive together share one query. */
  private readonly living = new DataLoader(
    async (hashes: readonly string[]) => {
      const rows = await prepared<Living>(this.dataSource, LIVING, [hashes]);
      const byHash = new Map(rows.map((row) => [row.tokenHash, row]));
      return hashes.map((hash) => byHash.get(hash));
    },
    { cache: false, batchScheduleFn: setImmediate },
  );

  constructor(
    private readonly dataSource: DataSource,
    private readonly passwords: PasswordsService,
  ) {}

  /** Read afresh for each request, so that a revoked login or role stops at once on every server. */
  async recognise(
    token: string,
    { polled = false } = {},
  ): Promise<Pick<Caller, 'user' | 'loginId' | 'loginKind'> | undefined> {
    const row = await this.living.load(hashToken(token));
    if (!row) return undefined;
    if (row.stale && !polled) {
      await this.dataSource
        .query('UPDATE logins SET last_used_at = now() WHERE id = $1', [row.loginId])
        .catch((error: unknown) => {
          // Reading goes on while nothing can be saved.
          if (!isWriteFault(error)) throw error;
        });
    }
    return { user: userOf(row), loginId: row.loginId, loginKind: row.loginKind };
  }

  async signIn(email: string, password: string, address: string, browser: string): Promise<SignedIn> {
    const user = await this.passwords.verify(email, password, address);
    const signedIn =
      user &&
      (await audited(this.dataSource, user, async (manager, record) => {
        // A reset that lands while the password is being checked must not leave this session alive.
        const unchanged = await manager.findOne(UserEntity, {
          where: { id: user.id, passwordHash: user.passwordHash, disabled: false },
          lock: { mode: 'pessimistic_read' },
        });
        return unchanged ? this.open(manager, record, userOf(unchanged), address, browser) : undefined;
      }));
    if (signedIn) return signedIn;
    // An address with no account is left out: it may be a password, typed in the wrong field.
    const known = await this.dataSource.manager.findOneBy(UserEntity, { email: email.toLowerCase() });
    await audited(this.dataSource, { id: null, name: '' }, async (_, record) =>
      record('login.refused', known?.id, { after: { email: known?.email, address } }),
    );
    throw new Problem(401, 'wrong-password', {
      en: 'The address or the password is wrong, or the account is disabled.',
      es: 'La dirección o la contraseña no son correctas, o la cuenta está desactivada.',
    });
  }

  async open(
    manager: EntityManager,
    record: Recorder,
    user: User,
    address: string,
    browser: string,
  ): Promise<SignedIn> {
    await manager.query('DELETE FROM logins WHERE user_id = $1 AND expires_at <= now()', [user.id]);
    const { token, id } = await this.add(
      manager,
      user,
      'session',
      browser.replace(/\p{Cc}/gu, '').slice(0, 200),
      SESSION_DAYS,
    );
    record('login.opened', user.id, { after: { login: id, address } });
    return { token, csrfToken: csrfTokenOf(token), user };
  }

  makeToken({ user, loginId, loginKind }: Caller, name: string, days = DEFAULT_TOKEN_DAYS): Promise<MadeToken> {
    if (loginKind === 'token') {
      throw new Problem(403, 'session-needed', {
        en: 'A token cannot make another. Sign in with your password.',
        es: 'Un token no puede crear otro. Inicie sesión con su contraseña.',
      });
    }
    return audited(this.dataSource, user, async (manager, record) => {
      await lockedUser(manager, user.id);
      await checkStillSignedIn(manager, loginId);
      const made = await this.add(manager, user, 'token', name, days);
      record('token.made', user.id, { after: { login: made.id, name, expiresAt: made.expiresAt } });
      return made;
    });
  }

  list({ user, loginId }: Caller, { userId, ...paging }: Paging & { userId?: string | null }): Promise<Page<Login>> {
    if (userId && userId !== user.id && !user.roles.includes('admin')) {
      throw new Problem(403, 'role-needed', {
        en: "Only an admin sees another user's logins.",
        es: 'Solo un administrador ve las sesiones de otro usuario.',
      });
    }
    const query = this.dataSource.manager
      .createQueryBuilder(LoginEntity, 'l')
      .where({ userId: userId ?? user.id })
      .andWhere(ALIVE);
    return pageOf(query.orderBy('l.createdAt', 'DESC'), paging, (login) => loginOf(login, login.id === loginId));
  }

  revoke({ user, loginId }: Caller, id: string): Promise<void> {
    return audited(this.dataSource, user, async (manager, record) => {
      const login = await manager.findOneBy(
        LoginEntity,
        user.roles.includes('admin') ? { id } : { id, userId: user.id },
      );
      if (!login) throw notFound({ en: 'login', es: 'esa sesión' });
      await manager.delete(LoginEntity, { id });
      record(id === loginId ? 'login.closed' : 'login.revoked', login.userId, {
        before: { login: id, kind: login.kind, name: login.name },
      });
    });
  }

  private async add(
    manager: EntityManager,
    user: User,
    kind: Login['kind'],
    name: string,
    days: number,
  ): Promise<MadeToken> {
    const token = newToken();
    const now = new Date();
    const row = {
      userId: user.id,
      tokenHash: hashToken(token),
      kind,
      name,
      createdAt: now,
      lastUsedAt: now,
      expiresAt: new Date(now.getTime() + days * DAY_MS),
    };
    return { ...loginOf(await manager.save(manager.create(LoginEntity, row)), false), token };
  }
}

function loginOf({ id, kind, name, createdAt, lastUsedAt, expiresAt }: LoginEntity, current: boolean): Login {
  return {
    id,
    kind,
    name,
    current,
    createdAt: createdAt.toISOString(),
    lastUsedAt: lastUsedAt.toISOString(),
    expiresAt: expiresAt.toISOString(),
  };
}
