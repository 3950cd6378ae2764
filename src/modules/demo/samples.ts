import type { INestApplication } from '@nestjs/common';
import { select } from '../../solver/select';
import { parseInput } from '../../units/schema';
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
  if (made.sales) await addWork(app, made.sales);
  return signIns;
}

async function addWork(app: INestApplication, sales: User): Promise<void> {
  for (const { customer, configurations } of SAMPLE_WORK) {
    const { id: customerId } = await app
      .get(CustomersService)
      .create(sales, parseInput(newCustomerSchema, customer), 'en');
    for (const { name, kind, application } of configurations) {
      const [{ configuration }] = select(
        { application, filter: { kinds: [kind] } },
        app.get(SnapshotService).current(),
      ).candidates;
      await app
        .get(ConfigurationsService)
        .create(sales, parseInput(newConfigurationSchema, { name, customerId, application, configuration }));
    }
  }
}
