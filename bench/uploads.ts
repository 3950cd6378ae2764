import { setTimeout as pause } from 'node:timers/promises';
import type { ImportView } from '../src/modules/features/imports/staging/imports.schemas';
import { AWKWARD_FILES, type FileSubject } from './awkward-files';
import { figure, printTable, type Section } from './section';
import { type Ask, parsed, withServerProcess } from './server-process';

const SUBJECTS: FileSubject[] = ['parts', 'prices', 'inquiries'];

/** How long each awkward file takes to be read or refused, and the longest that another request waits meanwhile. */
export const measure: Section = () =>
  withServerProcess(0, async ({ admin, memory }) => {
    const rows = [['', 'kB', ...SUBJECTS.map((subject) => `As ${subject}, s`), 'Longest wait, ms', 'Peak so far, MB']];
    const waits: number[] = [];
    for (const subject of SUBJECTS) await read(admin, subject, Buffer.from('to start the threads'));
    for (const [name, make] of Object.entries(AWKWARD_FILES)) {
      const files = SUBJECTS.map((subject) => make(subject));
      const times: string[] = [];
      const wait = await longestWaitDuring(admin, async () => {
        for (const [index, subject] of SUBJECTS.entries()) {
          const start = performance.now();
          const isRead = await read(admin, subject, files[index]);
          times.push(`${isRead ? '' : 'refused in '}${figure((performance.now() - start) / 1000)}`);
        }
      });
      waits.push(wait);
      rows.push([name, figure(files[0].length / 1000), ...times, figure(wait), figure((await memory()).peak)]);
    }
    printTable('Awkward files', rows);
    return { uploads: { longestWaitMs: Math.max(...waits) } };
  });

async function read(admin: Ask, subject: FileSubject, file: Buffer): Promise<boolean> {
  if (subject === 'inquiries') {
    return admin('/inquiries', file).then(Boolean, (error: Error) => {
      if (!error.message.includes('"status":400')) throw error;
      return false;
    });
  }
  let view = parsed<ImportView>(await admin(`/imports?subject=${subject}`, file));
  while (view.status === 'reading') view = parsed(await pause(50).then(() => admin(`/imports/${view.id}`)));
  return view.status === 'ready';
}

async function longestWaitDuring(admin: Ask, work: () => Promise<void>): Promise<number> {
  let [longest, working] = [0, true];
  const asking = async (): Promise<void> => {
    while (working) {
      const start = performance.now();
      await admin('/customers');
      longest = Math.max(longest, performance.now() - start);
      await pause(20);
    }
  };
  await Promise.all([work().finally(() => (working = false)), asking()]);
  return longest;
}
