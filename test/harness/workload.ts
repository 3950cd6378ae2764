import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkOf } from './client';
import { ADMIN, apiAt, signIn } from './team';

const ENGINEER = { email: 'engineer@example.test', password: 'the password of engineer' };
const ROWS = 20;

const without = (action: string, id = 'id') =>
  `NOT EXISTS (SELECT FROM audit_entries WHERE action = '${action}' AND subject_id = ${id}::text)`;
/** Each finds what is half done. */
const HALVES = {
  'a save with no entry': `configurations WHERE ${without('configuration.created')}`,
  'a save with no revision': `configurations WHERE (id, revision) NOT IN (SELECT configuration_id, number FROM revisions)`,
  'an entry with no save': `audit_entries WHERE action = 'configuration.created' AND subject_id NOT IN (SELECT id::text FROM configurations)`,
  'an approval apart from its signature': `revisions WHERE (status = 'approved') <> (id IN (SELECT revision_id FROM signatures))`,
  'an issue apart from its entry': `quotes WHERE (status = 'issued') = ${without('quote.issued')}`,
  'a quote number skipped or repeated': `quote_numbers HAVING sum(last) <> (SELECT count(DISTINCT number) FROM quotes) OR sum(last) <> (SELECT count(number) FROM quotes)`,
  'a commit apart from its entry': `imports WHERE (status = 'committed') = ${without('import.committed')}`,
  'a part of an import': `imports WHERE (SELECT count(*) FROM parts WHERE starts_with(reference, file_name)) <> ${ROWS} * (status = 'committed')::integer`,
  'a preview with no job': `imports WHERE status = 'reading' AND id NOT IN (SELECT record_id FROM jobs)`,
};

/** Saves, signs, issues quotes and imports, and remembers what was acknowledged. */
export async function workloadOn(url: string) {
  const { token } = await signIn(url, ADMIN);
  await apiAt(url, token)
    .post('/users', { ...ENGINEER, name: 'Engineer', roles: ['engineer'] })
    .expect(201);
  const engineer = await signIn(url, ENGINEER);
  const acknowledged = new Map<string, string>();
  const note = (table: string, { id }, status?: string) =>
    acknowledged.set(id, status ? `${table} WHERE status = '${status}'` : table);
  const bodyOf = async (request) => {
    const { ok, status, text, body } = await request;
    if (!ok) throw Object.assign(new Error(text), { status });
    return body;
  };

  const tasks = {
    async sign(at: string) {
      const api = apiAt(at, token);
      const saved = await bodyOf(api.post('/configurations', { name: 'Pulley', ...checkOf(1200) }));
      note('configurations', saved);
      const { version } = await bodyOf(api.post(`/configurations/${saved.id}/submit`, { version: saved.version }));
      const signing = { version, password: ENGINEER.password };
      await bodyOf(apiAt(at, engineer.token).post(`/configurations/${saved.id}/approve`, signing));
      note('configurations', saved, 'approved');
    },
    async issue(at: string) {
      const api = apiAt(at, token);
      const lines = [{ description: 'Freight', quantity: 1, unitPrice: 12.5 }];
      const draft = await bodyOf(api.post('/quotes', { customer: { name: 'Conveyors' }, currency: 'EUR', lines }));
      note('quotes', draft);
      note('quotes', await bodyOf(api.post(`/quotes/${draft.id}/issue`, { version: draft.version })), 'issued');
    },
    /** Returns the reference of one of its parts. */
    async import(at: string) {
      const api = apiAt(at, token);
      const name = `${randomUUID()}.csv`;
      const rows = Array.from(
        { length: ROWS },
        (_, row) => `${name} ${row},locking-assembly,50,80,1500,published,Made up for a test`,
      );
      const file = ['reference,kind,innerDiameter,outerDiameter,torque,basis,source', ...rows].join('\n');
      const preview = await bodyOf(
        api.post('/imports').query({ name }).type('application/octet-stream').send(Buffer.from(file)),
      );
      note('imports', preview);
      // Another server's sweep may have taken its job.
      while (preview.status === 'reading') Object.assign(preview, await bodyOf(api.get(`/imports/${preview.id}`)));
      await bodyOf(api.post(`/imports/${preview.id}/commit`, { version: preview.version }));
      note('imports', preview, 'committed');
      return `${name} 0`;
    },
  };

  return {
    token,
    engineer,
    tasks,
    /** Repeats every task until stopped. A fault may cut a request off or have it answered 503, and nothing else. */
    run(at: string) {
      const [completed, surprises] = [new Set(), [] as string[]];
      let running = true;
      const loops = Object.values(tasks).map(async (task) => {
        while (running) {
          try {
            await task(at);
            completed.add(task);
          } catch (error) {
            const { status, code } = error as { status?: number; code?: string };
            if (status !== 503 && !/^(ECONN|EPIPE)/.test(String(code))) surprises.push(String(error));
            await sleep(50);
          }
        }
      });
      return {
        expectUnderWay: () => expect([completed.size, ...surprises]).toEqual([loops.length]),
        async stop() {
          running = false;
          await Promise.all(loops);
          expect(surprises).toEqual([]);
        },
      };
    },
    async expectNothingLost(at: string, sql: (text: string, parameters?: unknown[]) => Promise<unknown[]>) {
      for (const place of new Set(acknowledged.values())) {
        const ids = [...acknowledged.keys()].filter((id) => acknowledged.get(id) === place);
        expect(await sql(`SELECT unnest($1::uuid[]) AS lost EXCEPT SELECT id FROM ${place}`, [ids])).toEqual([]);
      }
      const halves = Object.entries(HALVES).map(([fault, rows]) => `SELECT '${fault}' AS fault FROM ${rows}`);
      expect(await sql(halves.join(' UNION '))).toEqual([]);
      expect((await apiAt(at, token).get('/audit/verify').expect(200)).body).toMatchObject({ ok: true, problems: [] });
    },
  };
}

export type Workload = Awaited<ReturnType<typeof workloadOn>>;
