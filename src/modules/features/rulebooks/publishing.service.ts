import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { scenarioReport } from '../../../solver/scenarios/scenario-report';
import { quoted } from '../../../text/matching';
import { audited } from '../../platform/audit/trail';
import { checkVersion, Problem } from '../../platform/problem';
import type { Caller } from '../../platform/caller/caller';
import { PasswordsService } from '../identity/passwords.service';
import type { User } from '../../platform/caller/user.schemas';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { compiled } from '../../snapshot/compiled-rulebooks';
import { RulebookEntity } from '../../snapshot/rulebook.entity';
import type { Policy, Publication } from './rulebooks.schemas';
import { answeredFor, releaseOf } from './release-draft';
import { followPublication } from './shipped-arrival';
import { foundAgain, soundRulebook } from './sound-rulebook';
import { currentRulebook, lockDraft } from '../../snapshot/stored-rulebook';

/** Publishes drafts, and holds the policy on who may. */
@Injectable()
export class PublishingService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    private readonly passwords: PasswordsService,
  ) {}

  async publish(caller: Caller, id: string, { version, password, acceptScenarioChanges }: Publication): Promise<void> {
    const { user } = caller;
    await this.passwords.confirm(caller, password);
    const { catalog } = this.snapshots.current();
    await audited(this.dataSource, user, async (manager, record) => {
      // The policy's row is also the lock under which one draft is published at a time.
      const { secondPerson } = await readPolicy(manager, 'FOR UPDATE');
      const draft = await lockDraft(manager, id, version, 'published');
      const withoutSecondPerson = draft.editorIds.includes(user.id);
      if (withoutSecondPerson && secondPerson) throw ownWork();
      const current = await currentRulebook(manager);
      if (draft.basedOn !== current.id) throw behind(current.number);
      const release = await releaseOf(manager, draft);
      if (release?.clashes.some(({ chosen }) => !chosen)) throw unsettled();

      const rulebook = await soundRulebook(draft.document);
      const earlier = answeredFor(await compiled(current.document), rulebook.document, release);
      const { differing } = await scenarioReport(rulebook, catalog, 'en', earlier);
      const accepted = differing.map(({ name }) => name);
      if (accepted.length > 0 && !acceptScenarioChanges) throw scenariosDiffer(accepted);
      // What was accepted is what the new version expects, so the next draft starts with nothing differing.
      const scenarios = [];
      for (const scenario of rulebook.document.scenarios) {
        scenarios.push(accepted.includes(scenario.name) ? await foundAgain(scenario, { rulebook, catalog }) : scenario);
      }
      const number = (current.number ?? 0) + 1;
      const publication = {
        status: 'published',
        number,
        publishedBy: user.id,
        withoutSecondPerson,
        version: version + 1,
      } as const;
      await manager.update(RulebookEntity, id, { ...publication, document: { ...rulebook.document, scenarios } });
      const { contentHash } = await currentRulebook(manager);
      record('rulebook.published', id, {
        before: { number: current.number },
        after: { number, contentHash, withoutSecondPerson, acceptedScenarios: accepted },
      });
      await followPublication(manager, record);
    });
    await this.snapshots.refresh();
  }

  policy(): Promise<Policy> {
    return readPolicy(this.dataSource.manager);
  }

  changePolicy(user: User, { version, secondPerson }: Policy): Promise<Policy> {
    return audited(this.dataSource, user, async (manager, record) => {
      const policy = await readPolicy(manager, 'FOR UPDATE');
      checkVersion(policy, version);
      await manager.query('UPDATE policy SET second_person = $1, version = version + 1', [secondPerson]);
      record('setting.changed', 'secondPerson', {
        before: { secondPerson: policy.secondPerson },
        after: { secondPerson },
      });
      return { version: version + 1, secondPerson };
    });
  }
}

async function readPolicy(manager: EntityManager, lock: '' | 'FOR UPDATE' = ''): Promise<Policy> {
  const [policy] = await manager.query<Policy[]>(`SELECT version, second_person AS "secondPerson" FROM policy ${lock}`);
  return policy;
}

function ownWork(): Problem {
  return new Problem(403, 'own-work', {
    en: 'You edited this draft, so another engineer must publish it.',
    es: 'Usted editó este borrador, así que debe publicarlo otro ingeniero.',
  });
}

function behind(number: number | null): Problem {
  return new Problem(409, 'behind', {
    en: `Version ${number} was published after this draft began, and this would undo it. An admin must bring the draft up to date first.`,
    es: `La versión ${number} se publicó después de empezar este borrador, y este la desharía. Un administrador debe actualizar antes el borrador.`,
  });
}

function unsettled(): Problem {
  return new Problem(409, 'clashes', {
    en: "The release clashes with the firm's own changes. An admin must first choose a side for each clash.",
    es: 'La actualización entra en conflicto con cambios de la empresa. Un administrador debe resolver antes cada conflicto.',
  });
}

function scenariosDiffer(names: string[]): Problem {
  const some = names.slice(0, 5).map(quoted).join(', ') + (names.length > 5 ? '…' : '');
  const message = {
    en: `Scenarios that give another result, or were changed: ${some} (${names.length}). If that is meant, accept the changes.`,
    es: `Escenarios que dan otro resultado o se han cambiado: ${some} (${names.length}). Si es lo que se pretende, acepte los cambios.`,
  };
  return new Problem(409, 'scenarios-differ', message, { field: 'acceptScenarioChanges' });
}
