import { Inject, Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { InputIssue } from '../../../input/input-error';
import { audited, type Recorder } from '../../platform/audit/trail';
import { calculate } from '../../../designs/calculation';
import { RevisionEntity } from '../configurations/revision.entity';
import {
  addRevision,
  findConfiguration,
  lockConfiguration,
  type Stored,
  updateConfiguration,
} from '../configurations/stored-configuration';
import { designToday, isOutdated } from '../configurations/current-design';
import { statusAfter } from '../../platform/life-cycles/life-cycle';
import { Problem } from '../../platform/problem';
import type { Caller } from '../../platform/caller/caller';
import { PasswordsService } from '../identity/passwords.service';
import type { User } from '../../platform/caller/user.schemas';
import type { Snapshot } from '../../snapshot/snapshot';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { SERVER_CONTEXT, type ServerContext } from '../../platform/server-context';
import type { Approval, Rating, Rejection, ReviewStep, Revocation } from './approvals.schemas';
import { holdsOn } from '../configurations/holds';
import { obstaclesIn, OWN_WORK, waiverIssues } from './obstacles';
import { addEvent, moveRevision, REVIEW } from './review-cycle';
import { MEANING, signatureHash } from '../configurations/signature';
import { SignatureEntity } from '../configurations/signature.entity';
import { offerRating } from '../suppliers/offered-ratings';
import { checkAttributes, withSuppliedRating } from '../../../designs/supplied-rating';

interface Transaction {
  manager: EntityManager;
  record: Recorder;
  stored: Stored;
  snapshot: Snapshot;
}

/** The steps of a review. Each locks the configuration at the version that its caller saw. */
@Injectable()
export class ApprovalsService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    private readonly passwords: PasswordsService,
    @Inject(SERVER_CONTEXT) private readonly context: ServerContext,
  ) {}

  /** What is submitted is calculated with today's part and rules. */
  submit(user: User, id: string, { version, comment }: ReviewStep): Promise<void> {
    return this.change(user, id, version, async (transaction) => {
      const { manager, record, stored, snapshot } = transaction;
      statusAfter(REVIEW, 'submitted', stored.revision.status);
      if (stored.configuration.archived) {
        throw new Problem(409, 'archived', {
          en: 'It is archived. Restore it first.',
          es: 'Está archivada. Restáurela primero.',
        });
      }
      const current = isOutdated(stored.revision, snapshot) ? await recalculate(transaction, user) : stored;
      await moveRevision(manager, record, current, 'submitted', { userId: user.id, text: comment });
    });
  }

  withdraw(user: User, id: string, { version, comment }: ReviewStep): Promise<void> {
    return this.change(user, id, version, ({ manager, record, stored }) =>
      moveRevision(manager, record, stored, 'withdrawn', { userId: user.id, text: comment }),
    );
  }

  reject(user: User, id: string, { version, reason }: Rejection): Promise<void> {
    return this.change(user, id, version, ({ manager, record, stored }) =>
      moveRevision(manager, record, stored, 'rejected', { userId: user.id, text: reason }),
    );
  }

  /** An earlier revision can be revoked too: what was built to it may still be running. */
  revoke(user: User, id: string, { version, reason, revision: number }: Revocation): Promise<void> {
    return this.change(user, id, version, async ({ manager, record, stored }) => {
      const where = { configurationId: id, ...(number === undefined ? { status: 'approved' as const } : { number }) };
      const revision = await manager.findOne(RevisionEntity, { where, order: { number: 'DESC' } });
      if (!revision && number !== undefined) {
        throw new Problem(
          404,
          'not-found',
          { en: 'There is no such revision.', es: 'No existe esa revisión.' },
          { field: 'revision' },
        );
      }
      await moveRevision(manager, record, { ...stored, revision: revision ?? stored.revision }, 'revoked', {
        userId: user.id,
        text: reason,
      });
    });
  }

  /** The same design as a new revision, with today's part and rules. It is nobody's edit. */
  recheck(user: User, id: string, { version, comment }: ReviewStep): Promise<void> {
    return this.change(user, id, version, async (transaction) => {
      const { manager, stored, snapshot } = transaction;
      const { revision } = stored;
      // A revision is signed only once, so a no that came after its signature is answered on a new one.
      const isSigned = revision.status === 'approved' || revision.status === 'revoked';
      const isOverruled = isSigned && (await holdsOn(manager, [revision.id])).has(revision.id);
      if (isOverruled || isOutdated(revision, snapshot)) await recalculate(transaction, user, comment);
    });
  }

  async approve(
    caller: Pick<Caller, 'user' | 'address'>,
    id: string,
    { version, password, waivers, comment }: Approval,
  ): Promise<void> {
    const { user } = caller;
    const { demo } = this.context;
    await this.passwords.confirm(caller, password);
    const signed = await this.change(user, id, version, async (transaction) => {
      const { manager, record, stored, snapshot } = transaction;
      const { revision } = stored;
      if (revision.editorIds.includes(user.id)) refuse(403, [OWN_WORK]);
      statusAfter(REVIEW, 'approved', revision.status);
      // The new result is kept though the signing is refused, so that the engineer can read it.
      if (isOutdated(revision, snapshot)) return recalculate(transaction, user).then(() => false);
      refuse(422, obstaclesIn(revision, demo));
      refuse(422, waiverIssues(revision, waivers ?? []));

      const signature = {
        revisionId: revision.id,
        signerId: user.id,
        signerName: user.name,
        signedAt: new Date(),
        meaning: MEANING,
        waivers: waivers ?? [],
        demo,
      };
      const hash = signatureHash(revision, snapshot.rulebookEdition, signature);
      await manager.insert(SignatureEntity, { ...signature, hash });
      await moveRevision(manager, record, stored, 'approved', {
        userId: user.id,
        text: comment,
        details: { hash, waivers: signature.waivers },
      });
      return true;
    });
    if (signed) return;
    throw new Problem(409, 'recalculated', {
      en: 'The rules or the part have changed since this was submitted, so it has been calculated again. Read the new result, then sign that.',
      es: 'Las reglas o la pieza han cambiado desde que se envió, así que se ha vuelto a calcular. Lea el nuevo resultado y fírmelo después.',
    });
  }

  /** An edit like any other: it makes a draft, which whoever entered the rating cannot sign. */
  enterRating(user: User, id: string, rating: Rating): Promise<void> {
    return this.change(
      user,
      id,
      rating.version,
      async ({ manager, record, stored: { configuration, revision }, snapshot }) => {
        checkAttributes(rating, snapshot.rulebook);
        const today = designToday(revision, snapshot);
        const part = withSuppliedRating(today.part, today.application['shaft.diameter'] as number, rating);
        const calculation = await calculate({ ...today, part, partOrigin: 'typed' }, snapshot);
        record('configuration.rated', id, {
          after: { values: rating.values, attributes: rating.attributes, source: rating.source },
        });
        await offerRating(manager, { userId: user.id, configurationId: id, design: today }, rating, snapshot.catalog);
        const revised = await addRevision(manager, record, configuration, calculation, {
          authorId: user.id,
          from: revision,
          edited: true,
        });
        await updateConfiguration(manager, configuration, revised);
      },
    );
  }

  /** A comment changes nothing, so it takes no version, and spoils no one's. */
  comment(user: User, id: string, text: string): Promise<void> {
    return audited(this.dataSource, user, async (manager, record) => {
      const stored = await findConfiguration(manager, id);
      await addEvent(manager, stored, 'commented', { userId: user.id, text });
      record('configuration.commented', id, { after: { revision: stored.revision.number, text } });
    });
  }

  private async change<Result>(
    user: User,
    id: string,
    version: number,
    step: (transaction: Transaction) => Promise<Result>,
  ): Promise<Result> {
    // Another server may have published a moment ago, and its notice still be on the way.
    await this.snapshots.refresh();
    return audited(this.dataSource, user, async (manager, record) => {
      const stored = await lockConfiguration(manager, id, version);
      return step({ manager, record, stored, snapshot: this.snapshots.current() });
    });
  }
}

/** One that awaits review keeps its place in the queue. */
async function recalculate(
  { manager, record, stored, snapshot }: Transaction,
  user: User,
  text?: string,
): Promise<Stored> {
  const { configuration, revision: from } = stored;
  const calculation = await calculate(designToday(from, snapshot), snapshot);
  const revised = await addRevision(manager, record, configuration, calculation, {
    authorId: from.authorId,
    from,
    edited: false,
  });
  const status = from.status === 'submitted' ? from.status : revised.status;
  const where = { configurationId: configuration.id, number: revised.revision };
  await manager.update(RevisionEntity, where, { status });
  await updateConfiguration(manager, configuration, { ...revised, status });
  const current = { configuration, revision: await manager.findOneByOrFail(RevisionEntity, where) };
  await addEvent(manager, current, 'rechecked', { userId: user.id, text });
  return current;
}

function refuse(status: 403 | 422, [first, ...others]: InputIssue[]): void {
  if (first) throw new Problem(status, first.code, first.message, { field: first.field, others });
}
