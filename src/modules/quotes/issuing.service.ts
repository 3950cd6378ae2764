import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { ApprovalsService } from '../approvals/approvals.service';
import { audited, type Recorder } from '../audit/trail';
import { findConfiguration } from '../configurations/stored-configuration';
import { statusAfter } from '../http/life-cycle';
import { Problem } from '../http/problem';
import type { User } from '../identity/identity.schemas';
import { type Blocker, judgeDraft } from './blockers';
import { type Draft, fingerprintOf, pricesFingerprint, standingSignOff, workOut } from './draft';
import { QuoteEntity } from './quote.entity';
import type { ReasonedStep, SeenStep, SignOff } from './quotes.schemas';
import { expireQuotes, lockQuote, moveQuote, nextNumber, QUOTE_CYCLE } from './stored-quote';
import { TodayService } from './today.service';

interface Judged extends Draft {
  manager: EntityManager;
  record: Recorder;
  quote: QuoteEntity;
  blockers: Blocker[];
}

const SIGN_OFF_ACTIONS = { requested: 'sign-off-requested', given: 'signed-off', refused: 'sign-off-refused' };

/** Takes a draft through its approvals to the customer, and records how it ended. */
@Injectable()
export class IssuingService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly today: TodayService,
    private readonly approvals: ApprovalsService,
  ) {}

  issue(user: User, id: string, step: SeenStep): Promise<void> {
    return this.withDraft(user, id, step, async ({ manager, record, quote, content, blockers }) => {
      const [first, ...others] = blockers.map(({ line, code, message }) => ({
        field: line === null ? '' : `lines.${line - 1}`,
        code,
        message,
      }));
      if (first) throw new Problem(422, first.code, first.message, { field: first.field, others });
      if (quote.number !== null) await supersede(manager, record, quote.number, quote.revision - 1);
      const number = quote.number ?? (await nextNumber(manager, content));
      const { validUntil, currency, net, tax, total } = content;
      const signOff = standingSignOff(quote, content)?.state === 'given' ? quote.signOff : null;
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
        { number, content, signOff, validUntil, issuedAt: new Date() },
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
        if (remedy === 'recheck' || status === 'revoked')
          await this.approvals.recheck(user, configurationId, { version });
        if (remedy === 'approval')
          await this.approvals.submit(user, configurationId, { version: (await read()).version });
      }
    }
    await this.withDraft(user, id, step, async (judged) => {
      if (judged.blockers.some(({ remedy, requested }) => remedy === 'sign-off' && !requested))
        await note(judged, user, 'requested');
    });
  }

  signOff(user: User, id: string, step: SeenStep): Promise<void> {
    return this.withDraft(user, id, step, (judged) => note(judged, user, 'given'));
  }

  refuseSignOff(user: User, id: string, { version, reason }: ReasonedStep): Promise<void> {
    return this.withDraft(user, id, { version }, (judged) => note(judged, user, 'refused', reason));
  }

  async end(
    user: User,
    id: string,
    move: 'accepted' | 'lost' | 'discarded',
    { version, reason }: Partial<ReasonedStep> & SeenStep,
  ): Promise<void> {
    await expireQuotes(this.dataSource);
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
      statusAfter(QUOTE_CYCLE, 'issued', quote.status);
      const draft = await workOut(manager, quote, today, { hold: true });
      if (fingerprint !== undefined && fingerprint !== fingerprintOf(draft.content)) {
        throw new Problem(
          409,
          'changed-since',
          {
            en: 'A price or a connection has changed since you read this quote. Read it again first.',
            es: 'Un precio o una unión ha cambiado desde que leyó esta oferta. Vuelva a leerla primero.',
          },
          { field: 'fingerprint' },
        );
      }
      const { blockers } = judgeDraft(draft, today.snapshot, standingSignOff(quote, draft.content));
      return step({ manager, record, quote, ...draft, blockers });
    });
  }
}

/** It leaves the version as it is: that is the version which it is about. */
async function note(
  { manager, record, quote, content }: Judged,
  { id, name }: User,
  state: SignOff['state'],
  reason?: string,
): Promise<void> {
  const signOff = { state, by: { id, name }, at: new Date().toISOString(), reason, prices: pricesFingerprint(content) };
  await manager.update(QuoteEntity, quote.id, { signOff, content, updatedAt: new Date() } as never);
  const discounts = content.lines.map(({ effectiveDiscountPercent }) => effectiveDiscountPercent);
  record(`quote.${SIGN_OFF_ACTIONS[state]}`, quote.id, {
    after: { version: quote.version, net: content.net, discounts, reason },
  });
}

async function supersede(manager: EntityManager, record: Recorder, number: string, revision: number): Promise<void> {
  const earlier = await manager
    .createQueryBuilder(QuoteEntity, 'q')
    .where({ number, revision })
    .andWhere('q.issuedAt IS NOT NULL')
    .setLock('for_no_key_update')
    .getOneOrFail();
  if (earlier.status === 'accepted') {
    throw new Problem(409, 'accepted-meanwhile', {
      en: 'The customer has accepted the revision before this one. Discard this, or duplicate it as a new quote.',
      es: 'El cliente ha aceptado la revisión anterior a esta. Descártela o duplíquela como una oferta nueva.',
    });
  }
  await moveQuote(manager, record, earlier, 'superseded');
}
