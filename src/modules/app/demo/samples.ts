import type { INestApplication } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { select } from '../../../solver/questions/select';
import { parseInput } from '../../../input/input-schemas';
import { ApprovalsService } from '../../features/approvals/approvals.service';
import { newConfigurationSchema } from '../../features/configurations/configurations.schemas';
import { ConfigurationsService } from '../../features/configurations/configurations.service';
import { findConfiguration } from '../../features/configurations/stored-configuration';
import { newCustomerSchema } from '../../features/customers/customers.schemas';
import { CustomersService } from '../../features/customers/customers.service';
import { type Role, ROLES } from '../../platform/caller/roles';
import { newToken } from '../../platform/caller/secrets';
import type { User } from '../../platform/caller/user.schemas';
import { UsersService } from '../../features/identity/users.service';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { addQuotes } from './sample-quotes';
import { SAMPLE_REVIEWS, SAMPLE_WORK } from './sample-work';

export interface SampleSignIn {
  role: Role;
  email: string;
  password: string;
}

const DEMO = { id: null, name: 'Demo' };

/** Gives the demo an account for each role, with new passwords at each start, and at its first start some work. */
export async function addSamples(app: INestApplication): Promise<SampleSignIn[]> {
  const users = app.get(UsersService);
  const signIns: SampleSignIn[] = [];
  const made: Partial<Record<Role, User>> = {};
  for (const role of ROLES) {
    const [email, password] = [`${role}@demo.example`, newToken(9)];
    const existing = await users.byEmail(email);
    if (existing) await users.resetPassword(DEMO, existing.id, existing.version, password);
    else made[role] = await users.create(DEMO, { email, password, name: `Demo ${role}`, roles: [role] });
    signIns.push({ role, email, password });
  }
  const { password } = signIns[ROLES.indexOf('engineer')];
  const { sales, engineer, admin } = made;
  if (sales && engineer && admin) {
    const ids = await addWork(app, sales);
    await addReviews(app, ids, sales, engineer, password);
    await addQuotes(app, ids, { sales, admin });
  }
  return signIns;
}

/** Gives the id of each customer and configuration, by its name. */
async function addWork(app: INestApplication, sales: User): Promise<Map<string, string>> {
  const ids = new Map<string, string>();
  for (const { customer, configurations } of SAMPLE_WORK) {
    const { id: customerId } = await app
      .get(CustomersService)
      .create(sales, parseInput(newCustomerSchema, customer), 'en');
    ids.set(customer.name, customerId);
    for (const { name, kind, application } of configurations) {
      const [{ configuration }] = select(
        { application, filter: { kinds: [kind] } },
        app.get(SnapshotService).current(),
      ).candidates;
      const request = parseInput(newConfigurationSchema, { name, customerId, application, configuration });
      const { id } = await app.get(ConfigurationsService).create(sales, request, { language: 'en' });
      ids.set(name, id);
    }
  }
  return ids;
}

async function addReviews(
  app: INestApplication,
  ids: Map<string, string>,
  sales: User,
  engineer: User,
  password: string,
): Promise<void> {
  const approvals = app.get(ApprovalsService);
  const [approved, waiting] = [SAMPLE_REVIEWS.approved, SAMPLE_REVIEWS.waiting].map((names) =>
    names.map((name) => ids.get(name) as string),
  );
  for (const id of [...approved, ...waiting]) await approvals.submit(sales, id, { version: 1 });
  for (const id of approved) {
    const { findings } = (await findConfiguration(app.get(DataSource).manager, id)).revision.result;
    const waivers = findings.flatMap(({ rule, status }) =>
      status === 'review' ? { rule, reason: 'Only a demonstration.' } : [],
    );
    await approvals.approve({ user: engineer, address: 'demo' }, id, { version: 2, password, waivers });
  }
}
