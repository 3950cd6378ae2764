import { Injectable } from '@nestjs/common';
import { ArrayContains, DataSource, type EntityManager, Not } from 'typeorm';
import { type Actor, audited, differences, type Recorder } from '../../platform/audit/trail';
import { violates } from '../../platform/database/database-faults';
import { type Page, pageOf, type Paging } from '../../platform/database/paging';
import { checkVersion, notFound, Problem } from '../../platform/problem';
import type { Caller } from '../../platform/caller/caller';
import type { NewUser, UserChange } from './identity.schemas';
import { LoginEntity } from './login.entity';
import { liftThrottle } from './passwords.service';
import { hashPassword } from '../../platform/caller/secrets';
import { UserEntity } from './user.entity';
import type { User } from '../../platform/caller/user.schemas';

@Injectable()
export class UsersService {
  constructor(private readonly dataSource: DataSource) {}

  list({ q, ...paging }: Paging & { q?: string }): Promise<Page<User>> {
    const query = this.dataSource.manager.createQueryBuilder(UserEntity, 'u').orderBy('u.email');
    if (q) query.where(`strpos(lower(u.name || ' ' || u.email), lower(:q)) > 0`, { q });
    return pageOf(query, paging, userOf);
  }

  async byEmail(email: string): Promise<User | undefined> {
    const user = await this.dataSource.manager.findOneBy(UserEntity, { email: email.toLowerCase() });
    return user ? userOf(user) : undefined;
  }

  async create(actor: Actor, { password, ...user }: NewUser): Promise<User> {
    const passwordHash = await hashPassword(password);
    return audited(this.dataSource, actor, (manager, record) => insertUser(manager, record, { ...user, passwordHash }));
  }

  change(actor: Actor, id: string, { version, ...changes }: UserChange): Promise<User> {
    return audited(this.dataSource, actor, async (manager, record) => {
      await lockAccounts(manager);
      const user = await lockedUser(manager, id);
      checkVersion(user, version);
      const change = differences<User>(user, changes);
      if (!change) return userOf(user);
      await manager.update(UserEntity, id, { ...change.after, version: version + 1 }).catch(refuseTakenEmail);
      const wasAdmin = user.roles.includes('admin');
      if (wasAdmin && !(await manager.existsBy(UserEntity, { roles: ArrayContains(['admin']), disabled: false }))) {
        throw new Problem(409, 'last-admin', {
          en: 'This is the last admin. Make another one first.',
          es: 'Es el último administrador. Nombre antes a otro.',
        });
      }
      if (change.after.disabled) await manager.delete(LoginEntity, { userId: id });
      record('user.changed', id, change);
      return { ...userOf(user), ...change.after, version: version + 1 };
    });
  }

  /** Ends every session and token of the user. */
  resetPassword(actor: Actor, id: string, version: number, password: string): Promise<User> {
    return this.setPassword(actor, id, password, async (manager, record, user) => {
      checkVersion(user, version);
      await manager.delete(LoginEntity, { userId: id });
      record('user.password-reset', id);
    });
  }

  /** Ends the user's other sessions. API tokens go on, so that an ERP does not stop with each change. */
  changePassword({ user, loginId }: Caller, password: string): Promise<User> {
    return this.setPassword(user, user.id, password, async (manager, record) => {
      await checkStillSignedIn(manager, loginId);
      await manager.delete(LoginEntity, { userId: user.id, kind: 'session', id: Not(loginId) });
      record('user.password-changed', user.id);
    });
  }

  private async setPassword(
    actor: Actor,
    id: string,
    password: string,
    besides: (manager: EntityManager, record: Recorder, user: UserEntity) => Promise<void>,
  ): Promise<User> {
    const passwordHash = await hashPassword(password);
    return audited(this.dataSource, actor, async (manager, record) => {
      const user = await lockedUser(manager, id);
      await besides(manager, record, user);
      await manager.update(UserEntity, id, { passwordHash, version: user.version + 1 });
      await liftThrottle(manager, user.email);
      return { ...userOf(user), version: user.version + 1 };
    });
  }
}

export function userOf({ id, email, name, roles, disabled, version }: User): User {
  return { id, email, name, roles, disabled, version };
}

/** For what depends on all accounts together: that there is no first one yet, or that an admin remains. */
export async function lockAccounts(manager: EntityManager): Promise<void> {
  await manager.query(`SELECT pg_advisory_xact_lock(hashtext('hubfit.accounts'))`);
}

export async function insertUser(
  manager: EntityManager,
  record: Recorder,
  fields: Pick<UserEntity, 'email' | 'name' | 'roles' | 'passwordHash'>,
): Promise<User> {
  const user = userOf(
    await manager.save(manager.create(UserEntity, { ...fields, disabled: false, version: 1 })).catch(refuseTakenEmail),
  );
  record('user.created', user.id, { after: { email: user.email, name: user.name, roles: user.roles } });
  return user;
}

/** Under the user's lock: a request that was let in just before a reset must not outlast it with a new secret. */
export async function checkStillSignedIn(manager: EntityManager, loginId: string): Promise<void> {
  if (await manager.existsBy(LoginEntity, { id: loginId })) return;
  throw new Problem(401, 'login-expired', {
    en: 'This login has ended. Sign in again.',
    es: 'Esta sesión ha terminado. Inicie sesión de nuevo.',
  });
}

export async function lockedUser(manager: EntityManager, id: string): Promise<UserEntity> {
  const user = await manager.findOne(UserEntity, { where: { id }, lock: { mode: 'for_no_key_update' } });
  if (!user) throw notFound({ en: 'user', es: 'ese usuario' });
  return user;
}

function refuseTakenEmail(error: unknown): never {
  if (!violates(error, 'one_account_per_email')) throw error;
  const message = {
    en: 'An account already has this address. Use another.',
    es: 'Ya hay una cuenta con esta dirección. Use otra.',
  };
  throw new Problem(409, 'email-taken', message, { field: 'email' });
}
