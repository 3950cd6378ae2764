import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { audited } from '../../platform/audit/trail';
import { Problem } from '../../platform/problem';
import type { Caller } from '../../platform/caller/caller';
import { networkOf } from '../../platform/caller/client-address';
import { hashToken, isPassword } from '../../platform/caller/secrets';
import { UserEntity } from './user.entity';

const WINDOW = '15 minutes';
/** Wrong passwords in a window. The first is the tightest, so that a stranger cannot easily lock an owner out. */
const MOST_FAILURES = { accountFromAddress: 10, account: 50, address: 100 };

/** Checks passwords, and throttles guessing. The counts are in Postgres, so every server shares them. */
@Injectable()
export class PasswordsService {
  private readonly queues = new Map<string, Promise<unknown>>();

  constructor(private readonly dataSource: DataSource) {}

  /** The enabled user whose password it is. Tries from one address queue, so that a burst cannot outrun the count. */
  verify(email: string, password: string, address: string): Promise<UserEntity | undefined> {
    const network = networkOf(address);
    const attempt = (this.queues.get(network) ?? Promise.resolve()).then(() =>
      this.attempt(email.toLowerCase(), password, address),
    );
    const settled: Promise<void> = attempt
      .catch(() => {})
      .then(() => {
        if (this.queues.get(network) === settled) this.queues.delete(network);
      });
    this.queues.set(network, settled);
    return attempt;
  }

  /** For an act that asks for the password again. */
  async confirm(
    { user, address }: Pick<Caller, 'user' | 'address'>,
    password: string,
    field = 'password',
  ): Promise<void> {
    if (await this.verify(user.email, password, address)) return;
    throw new Problem(
      403,
      'wrong-password',
      { en: 'That is not your password.', es: 'Esa no es su contraseña.' },
      { field },
    );
  }

  private async attempt(email: string, password: string, address: string): Promise<UserEntity | undefined> {
    const account = accountKey(email);
    const network = networkOf(address);
    const limits = new Map([
      [`${account} ${network}`, MOST_FAILURES.accountFromAddress],
      [account, MOST_FAILURES.account],
      [network, MOST_FAILURES.address],
    ]);
    const keys = [...limits.keys()];
    const counts = await this.dataSource.query<{ key: string; failures: number; wait: string }[]>(
      `SELECT key, failures, extract(epoch FROM forgotten_at - now()) AS wait
       FROM password_failures WHERE key = ANY($1) AND forgotten_at > now()`,
      [[...keys, renewalKey(account)]],
    );
    const isRenewed = counts.some(({ key }) => key === renewalKey(account));
    const waits = counts
      .filter(({ key, failures }) => failures >= (limits.get(key) ?? Infinity) && !(isRenewed && key === network))
      .map(({ wait }) => Number(wait));
    if (waits.length > 0) throw throttled(Math.ceil(Math.max(...waits)));

    const user = await this.dataSource.manager
      .createQueryBuilder(UserEntity, 'u')
      .addSelect('u.passwordHash')
      .where({ email, disabled: false })
      .getOne();
    if (await isPassword(password, user?.passwordHash)) {
      if (counts.length > 0) await this.dataSource.query('DELETE FROM password_failures WHERE key = $1', [keys[0]]);
      return user ?? undefined;
    }
    await this.dataSource.query('DELETE FROM password_failures WHERE forgotten_at <= now()');
    await audited(this.dataSource, { id: null, name: '' }, async (manager, record) => {
      const raised = await manager.query<{ key: string; failures: number }[]>(
        `INSERT INTO password_failures SELECT unnest($1::text[]), 1, now() + $2::interval
         ON CONFLICT (key) DO UPDATE SET failures = password_failures.failures + 1 RETURNING key, failures`,
        [keys, WINDOW],
      );
      // Once, and not for each refusal that follows: a stranger must not be able to fill a trail that is never pruned.
      if (raised.some(({ key, failures }) => failures === limits.get(key)))
        record('login.throttled', user?.id, { after: { address } });
    });
    return undefined;
  }
}

/**
 * Lets the owner of a new password in at once. The account's own counts start again, and for one window they alone
 * limit it. An address keeps its count, and so stays shut out of every other account.
 */
export async function liftThrottle(manager: EntityManager, email: string): Promise<void> {
  const account = accountKey(email);
  await manager.query('DELETE FROM password_failures WHERE starts_with(key, $1)', [account]);
  await manager.query(
    'INSERT INTO password_failures (key, failures, forgotten_at) VALUES ($1, 0, now() + $2::interval)',
    [renewalKey(account), WINDOW],
  );
}

function renewalKey(account: string): string {
  return `${account} renewed`;
}

/** Hashed, as people type their password in place of their address. */
function accountKey(email: string): string {
  return hashToken(email);
}

function throttled(seconds: number): Problem {
  const minutes = Math.ceil(seconds / 60);
  const message = {
    en: `Too many wrong passwords. Try again in ${minutes} min, or ask an admin to reset yours.`,
    es: `Demasiadas contraseñas erróneas. Inténtelo de nuevo en ${minutes} min, o pida a un administrador que restablezca la suya.`,
  };
  return new Problem(429, 'throttled', message, { retryAfter: seconds });
}
