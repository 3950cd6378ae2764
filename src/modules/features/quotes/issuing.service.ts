import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { ApprovalsService } from '../approvals/approvals.service';
import { audited, type Recorder } from '../../platform/audit/trail';
import { findConfiguration } from '../configurations/stored-configuration';
import { Problem } from '../../platform/problem';
import type { User } from '../../platform/caller/user.schemas';
import { ACCEPTED_MEANWHILE, judgeDraft, type Judgement } from './blockers';
import { type Draft, workOut } from './draft';
import { costedFingerprint, fingerprintOf, offerFingerprint } from './fingerprints';
import { PublishedRulebooks } from '../../snapshot/published-rulebooks';
import { withCoverage } from './line-coverage';
import { QuoteEntity } from './quote.entity';
import type { ReasonedStep, SeenStep, SignOff } from './quotes.schemas';
import { lockQuote, moveQuote, nextNumber, predecessorOf, statusAfterMove } from './stored-quote';
import { TodayService } from './quote-basis.service';
import { seesCost } from '../company/cost-access';

interface Judged extends Judgement, Draft {
  manager: EntityManager;
  record: Recorder;
  quote: QuoteEntity;
  predecessor: QuoteEntity | null;
}

const SIGN_OFF_ACTIONS = { requested: 'sign-off-requested', given: 'signed-off', refused: 'sign-off-refused' } as const;

/** Takes a draft through its approvals to the customer, and records how it ended. */
@Injectable()
export class IssuingService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly today: TodayService,
    private readonly approvals: ApprovalsService,
    private readonly rulebooks: PublishedRulebooks,
  ) {}

  issue(user: User, id: string, step: SeenStep): Promise<void> {
    return this.withDraft(user, id, step, async (judged) => {
      const { manager, record, quote, content, blockers, predecessor } = judged;
      if (predecessor?.status === 'accepted') throw new Problem(409, 'accepted-meanwhile', ACCEPTED_MEANWHILE);
      const [first, ...others] = blockers.map(({ line, code, message }) => ({
        field: line === null ? '' : `lines.${line - 1}`,
        code,
        message,
      }));
      if (first) throw new Problem(422, first.code, first.message, { field: first.field, others });
      // Before the number is taken, which holds up everyone else who issues.
      const lines = await withCoverage(content.lines, judged, this.rulebooks, manager);
      if (predecessor) await moveQuote(manager, record, predecessor, 'superseded');
      const number = quote.number ?? (await nextNumber(manager, content));
      const { validUntil, currency, net, tax, total } = content;
      const signOff = judged.signOff?.state === 'given' ? quote.signOff : null;
      const after = {
        number,
        revision: quote.revision,
        validUntil,
        currency,
        net,
        tax,
        total,
        fingerprint: fingerprintOf(content),
      };
      await moveQuote(
        manager,
        record,
        quote,
        'issued',
        { number, content: { ...content, lines }, costs: judged.costs, signOff, validUntil, issuedAt: new Date() },
        { after },
      );
    });
  }

  /** Each configuration is its own change: what was sent stays sent, and asking again does only the rest. */
  async requestApproval(user: User, id: string, step: SeenStep): Promise<void> {
    for (const remedy of ['recheck', 'approval'] as const) {
      const due = await this.withDraft(user, id, step, async ({ content, blockers }) =>
        blockers.flatMap((one) =>
          one.remedy === remedy && !one.requested ? (content.lines[(one.line ?? 0) - 1].configurationId ?? []) : [],
        ),
      );
      for (const configurationId of new Set(due)) {
        const read = async (): Promise<{ version: number; status: string }> =>
          (await findConfiguration(this.dataSource.manager, configurationId)).configuration;
        const { version, status } = await read();
        if (remedy === 'recheck' || status === 'revoked' || status === 'approved')
          await this.approvals.recheck(user, configurationId, { version });
        if (remedy === 'approval')
          await this.approvals.submit(user, configurationId, { version: (await read()).version });
      }
    }
    await this.withDraft(user, id, step, async (judged) => {
      const isStale = judged.signOff?.changedSince;
      if (judged.blockers.some(({ remedy, requested }) => remedy === 'sign-off' && (!requested || isStale)))
        await note(judged, user, 'requested');
    });
  }

  /** With no fingerprint, the admin is taken to have seen what was asked for. If that has changed, the request is renewed. */
  async signOff(user: User, id: string, step: SeenStep): Promise<void> {
    const given = await this.withDraft(user, id, step, async (judged) => {
      const { signOff } = judged;
      const isUnseen = step.fingerprint === undefined && signOff?.changedSince;
      await (isUnseen ? note(judged, signOff.by, 'requested') : note(judged, user, 'given'));
      return !isUnseen;
    });
    if (!given) throw changedSince();
  }

  refuseSignOff(user: User, id: string, { version, reason }: ReasonedStep): Promise<void> {
    return this.withDraft(user, id, { version }, (judged) => note(judged, user, 'refused', reason));
  }

  async end(
    user: User,
    id: string,
    move: 'lost' | 'discarded',
    { version, reason }: Partial<ReasonedStep> & SeenStep,
  ): Promise<void> {
    await audited(this.dataSource, user, async (manager, record) =>
      moveQuote(
        manager,
        record,
        await lockQuote(manager, id, version),
        move,
        { reason: reason ?? '' },
        { after: { reason } },
      ),
    );
  }

  private async withDraft<Result>(
    user: User,
    id: string,
    { version, fingerprint }: SeenStep,
    step: (judged: Judged) => Promise<Result>,
  ): Promise<Result> {
    const today = await this.today.read({ fresh: true });
    return audited(this.dataSource, user, async (manager, record) => {
      const quote = await lockQuote(manager, id, version);
      await statusAfterMove(manager, quote, 'issued');
      const draft = await workOut(manager, quote, today, { hold: true });
      const { content } = draft;
      const isAsRead =
        fingerprint === undefined ||
        fingerprint === offerFingerprint(content) ||
        ((await seesCost(manager, user)) && fingerprint === costedFingerprint(content, draft.costs));
      if (!isAsRead) throw changedSince();
      const predecessor = await predecessorOf(manager, quote, { lock: true });
      const judgement = await judgeDraft(manager, quote, draft, predecessor, today.snapshot);
      return step({ manager, record, quote, predecessor, ...draft, ...judgement });
    });
  }
}

function changedSince(): Problem {
  const message = {
    en: 'A price, a connection or another detail has changed since you read this quote. Read it again first.',
    es: 'Un precio, una unión u otro dato ha cambiado desde que leyó esta oferta. Vuelva a leerla primero.',
  };
  return new Problem(409, 'changed-since', message, { field: 'fingerprint' });
}

/** It leaves the version as it is: that is the version which it is about. */
async function note(
  { manager, record, quote, content, costs }: Judged,
  { id, name }: SignOff['by'],
  state: SignOff['state'],
  reason?: string,
): Promise<void> {
  const signOff = { state, by: { id, name }, at: new Date().toISOString(), reason };
  await manager.update(QuoteEntity, quote.id, { signOff, content, costs, updatedAt: new Date() } as never);
  const discounts = content.lines.map(({ effectiveDiscountPercent }) => effectiveDiscountPercent);
  record(`quote.${SIGN_OFF_ACTIONS[state]}`, quote.id, {
    after: { version: quote.version, net: content.net, discounts, reason, offer: offerFingerprint(content) },
  });
}
