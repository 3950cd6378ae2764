import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Part } from '../../../catalog/part';
import { readApplication } from '../../../solver/application/read-application';
import { readConfiguration } from '../../../solver/application/read-configuration';
import type { Language } from '../../../text/language';
import type { CheckResult } from '../../../solver/result-schemas';
import type { Style } from '../../../units/quantity-format';
import { audited, differences } from '../../platform/audit/trail';
import { checkCustomer } from '../customers/customers.service';
import type { User } from '../../platform/caller/user.schemas';
import type { Snapshot } from '../../snapshot/snapshot';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { calculate, calculateFor, type Calculation, type Design, sameDesign } from '../../../designs/calculation';
import {
  type ConfigurationChange,
  type Duplication,
  LONGEST_NAME,
  type NewConfiguration,
} from './configurations.schemas';
import {
  addConfiguration,
  addRevision,
  findConfiguration,
  lockConfiguration,
  updateConfiguration,
} from './stored-configuration';
import type { HeadingRow } from './configuration-queries';
import { designToday } from './current-design';
import { noteCalculated } from './live-standing';

export interface Created {
  id: string;
  /** All that the answer needs, so that nothing is read back or evaluated again. A repeated request has written nothing. */
  written?: { row: HeadingRow; calculation: Calculation; result: CheckResult } & Pick<Snapshot, 'rulebookEdition'>;
}

/** Saves and changes configurations. Results are always the server's own: none is ever taken from a request. */
@Injectable()
export class ConfigurationsService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
  ) {}

  async create(
    user: User,
    { application, configuration, copyOf, ...heading }: NewConfiguration,
    style: Style,
  ): Promise<Created> {
    const snapshot = this.snapshots.current();
    const design = designOf({ application, configuration }, snapshot);
    const source = copyOf ? await findConfiguration(this.dataSource.manager, copyOf) : undefined;
    const { calculation, result } = await calculateFor(style, design, snapshot);
    const { id, row } = await addConfiguration(this.dataSource, user, heading, calculation, source?.revision);
    if (!row) return { id };
    noteCalculated(row.revisionId, snapshot);
    return { id, written: { row, calculation, result, rulebookEdition: snapshot.rulebookEdition } };
  }

  /** The copy is a draft, calculated with today's part and rules. */
  async duplicate(user: User, id: string, { name, customerId }: Duplication, language: Language): Promise<string> {
    const { configuration, revision } = await findConfiguration(this.dataSource.manager, id);
    const snapshot = this.snapshots.current();
    const heading = {
      name: name ?? nameOfCopy(configuration.name, language),
      notes: configuration.notes,
      customerId: customerId === undefined ? configuration.customerId : customerId,
    };
    const calculation = await calculate(designToday(revision, snapshot), snapshot);
    return (await addConfiguration(this.dataSource, user, heading, calculation, revision)).id;
  }

  change(user: User, id: string, request: ConfigurationChange): Promise<void> {
    const { version, name, notes, customerId, archived } = request;
    const snapshot = this.snapshots.current();
    return audited(this.dataSource, user, async (manager, record) => {
      const { configuration, revision } = await lockConfiguration(manager, id, version);
      const change = differences(configuration, { name, notes, customerId, archived });
      await checkCustomer(manager, change?.after.customerId);
      if (change) record('configuration.changed', id, change);

      const design: Design = {
        ...revision,
        ...(request.application &&
          applicationOf(request.application, request.configuration?.part ?? revision.part, snapshot)),
        ...(request.configuration && choiceOf(request.configuration, snapshot)),
      };
      const authorship = { authorId: user.id, from: revision, edited: true };
      const revised = sameDesign(design, revision)
        ? undefined
        : await addRevision(
            manager,
            record,
            configuration,
            await calculate(designToday(design, snapshot), snapshot),
            authorship,
          );
      // Even a save that changes nothing uses up its version: of two that were sent together, only one may succeed.
      await updateConfiguration(manager, configuration, { ...change?.after, ...revised });
    });
  }
}

/** Shortened only to stay within the limit, and never through the middle of an emoji's surrogate pair. */
function nameOfCopy(name: string, language: Language): string {
  const suffix = { en: ' (copy)', es: ' (copia)' }[language];
  return name.slice(0, LONGEST_NAME - suffix.length).replace(/\p{Surrogate}$/u, '') + suffix;
}

export function designOf(
  { application, configuration }: Pick<NewConfiguration, 'application' | 'configuration'>,
  snapshot: Snapshot,
): Design {
  return { ...applicationOf(application, configuration.part, snapshot), ...choiceOf(configuration, snapshot) };
}

function applicationOf(
  parsed: NewConfiguration['application'],
  part: string | Part,
  { rulebook, catalog }: Snapshot,
): Pick<Design, 'application'> {
  return { application: readApplication(parsed, rulebook, { load: true, diameter: true }, { catalog, part }) };
}

function choiceOf(parsed: NewConfiguration['configuration'], snapshot: Snapshot): Omit<Design, 'application'> {
  return {
    ...readConfiguration(parsed, snapshot),
    partOrigin: typeof parsed.part === 'string' ? 'catalogue' : 'typed',
  };
}
