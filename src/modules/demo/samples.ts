import type { INestApplication } from '@nestjs/common';
import { select } from '../../solver/select';
import { parseInput } from '../../units/schema';
import { ApprovalsService } from '../approvals/approvals.service';
import { newConfigurationSchema } from '../configurations/configurations.schemas';
import { ConfigurationsService } from '../configurations/configurations.service';
import { newCustomerSchema } from '../customers/customers.schemas';
import { CustomersService } from '../customers/customers.service';
import type { User } from '../identity/identity.schemas';
import { type Role, ROLES } from '../identity/roles';
import { newToken } from '../identity/secrets';
import { UsersService } from '../identity/users.service';
import { SnapshotService } from '../selection/snapshot.service';
import { SAMPLE_WORK } from './sample-work';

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
  if (made.sales && made.engineer)
    await addReviews(app, await addWork(app, made.sales), made.sales, made.engineer, password);
  return signIns;
}

async function addWork(app: INestApplication, sales: User): Promise<string[]> {
  const ids: string[] = [];
  for (const { customer, configurations } of SAMPLE_WORK) {
    const { id: customerId } = await app
      .get(CustomersService)
      .create(sales, parseInput(newCustomerSchema, customer), 'en');
    for (const { name, kind, application } of configurations) {
      const [{ configuration }] = select(
        { application, filter: { kinds: [kind] } },
        app.get(SnapshotService).current(),
      ).candidates;
      const request = parseInput(newConfigurationSchema, { name, customerId, application, configuration });
      ids.push(await app.get(ConfigurationsService).create(sales, request));
    }
  }
  return ids;
}

/** The first is approved, and the next two wait for an engineer. */
async function addReviews(
  app: INestApplication,
  ids: string[],
  sales: User,
  engineer: User,
  password: string,
): Promise<void> {
  const approvals = app.get(ApprovalsService);
  for (const id of ids.slice(0, 3)) await approvals.submit(sales, id, { version: 1 });
  await approvals.approve({ user: engineer, address: 'demo' }, ids[0], { version: 2, password });
}
