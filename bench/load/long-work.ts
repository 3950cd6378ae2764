import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import sharp from 'sharp';
import type { Part } from '../../src/catalog/part';
import type { ImportView } from '../../src/modules/features/imports/staging/imports.schemas';
import type { RulebookDocument } from '../../src/rulebook/rulebook-document';
import { deadEnds, openDeadEnds, usualApplications } from '../applications';
import { scaled } from '../run-settings';
import { type Ask, parsed, rulebookOf } from '../server-process';
import { tableOfParts } from '../synthetic-parts';
import type { Office } from './office';

const IMPORTED_ROWS = scaled(10_000, 1000);
const LONGEST_LIST = scaled(10_000, 500);
const HEAVY_RULES = scaled(400, 40);
const LOGO_SIDE = scaled(4000, 1500);

export interface LongWork {
  name: string;
  /** Makes what will be sent, and gives the work itself. Only that is watched. */
  prepare(admin: Ask): Promise<() => Promise<unknown>>;
  /** Its peak of memory is of interest, so it needs a server that has done nothing else. */
  needsFreshServer?: boolean;
}

export function longWork({ configurationId }: Office): LongWork[] {
  const [application] = usualApplications(50);
  const [, open] = usualApplications(50, true);
  const asking = (name: string, path: string, body?: object, atOnce = 1): LongWork => ({
    name,
    prepare: async (admin) => () =>
      Promise.all(Array.from({ length: atOnce }, () => admin(path, body, { unread: true }))),
  });
  const longList = { application: open, limit: LONGEST_LIST };
  const listName = `Selection with limit ${LONGEST_LIST}, diameter open`;
  return [
    asking('Selection, diameter open', '/select', { application: open }),
    asking('The same, needing fixes', '/select', { application: openDeadEnds(60)['thin hub'] }),
    asking('Options', '/options', { application: open }),
    asking('Why not', '/why-not', { application: deadEnds(50)['thin hub'], part: 'S0-50' }),
    asking('Limits', '/limits', { application, configuration: { part: 'S0-50' } }),
    asking('Replacements', '/replacements', { reference: 'S0-50' }),
    asking('PDF report', `/configurations/${configurationId}/report.pdf`),
    { name: 'A change to the catalogue', prepare: catalogueChange },
    {
      name: `Import of ${HEAVY_RULES} heavy rules`,
      prepare: async (admin) => {
        const file = Buffer.from(JSON.stringify({ document: withHeavyRules(await rulebookOf(admin)) }));
        return () => admin('/rulebooks', file);
      },
    },
    {
      name: `Import of ${IMPORTED_ROWS.toLocaleString('en')} parts`,
      prepare: async (admin) => {
        const file = tableOfParts(IMPORTED_ROWS);
        return () => importFile(admin, file);
      },
    },
    { ...asking(listName, '/select', longList), needsFreshServer: true },
    { ...asking('Four of those at once', '/select', longList, 4), needsFreshServer: true },
    // Neither can be decoded a strip at a time.
    logoUpload('An interlaced 16-bit PNG', (picture) => picture.toColourspace('rgb16').png({ progressive: true })),
    logoUpload('A progressive JPEG', (picture) => picture.jpeg({ progressive: true, chromaSubsampling: '4:4:4' })),
  ];
}

/** With the first requests that need the new catalogue's indexes. */
async function catalogueChange(admin: Ask): Promise<() => Promise<unknown>> {
  const { stored } = parsed<{ stored: Part }>(await admin('/parts/record?reference=S1-50'));
  return async () => {
    await admin('/parts', { part: { ...stored, reference: 'Added 50' } });
    await admin('/select', { application: usualApplications(50, true)[1] });
    await admin('/parts?q=added');
  };
}

/** Each has nearly as many terms as a rule may. */
function withHeavyRules(document: RulebookDocument): object {
  const facts = 'load.torque load.speed shaft.diameter hub.outerDiameter part.torque part.length'.split(' ');
  const anyOf = (operator: string, least: number): object => ({
    any: Array.from({ length: 49 }, (_, term) => ({ fact: facts[term % facts.length], operator, value: least + term })),
  });
  const heavy = Array.from({ length: HEAVY_RULES }, (_, index) => ({
    id: `heavy-${index}`,
    severity: 'review',
    when: anyOf('greaterThan', 1 + 50 * index),
    require: anyOf('lessThan', 5000 + 50 * index),
    message: { en: 'Made up', es: 'Inventada' },
    source: 'Made up for the benchmark',
  }));
  return { ...document, rules: [...document.rules, ...heavy] };
}

type Picture = ReturnType<typeof sharp>;

function logoUpload(format: string, write: (picture: Picture) => Picture): LongWork {
  return {
    name: `${format} logo of ${LOGO_SIDE ** 2 / 1e6} megapixels`,
    needsFreshServer: true,
    prepare: async (admin) => {
      const picture = sharp({ create: { width: LOGO_SIDE, height: LOGO_SIDE, channels: 4, background: '#145a78cc' } });
      const file = await write(picture).toBuffer();
      return () => admin('/logos', file);
    },
  };
}

/** With the seconds that each half took. */
export async function importFile(
  admin: Ask,
  file: Buffer,
  subject: 'parts' | 'prices' = 'parts',
): Promise<{ preview: number; commit: number; counts: ImportView['counts'] }> {
  const start = performance.now();
  let view = parsed<ImportView>(await admin(`/imports?subject=${subject}&name=${subject}.csv`, file));
  while (view.status === 'reading') view = parsed(await pause(100).then(() => admin(`/imports/${view.id}`)));
  assert.deepEqual([view.failure, view.counts?.errors], [null, 0]);
  const previewed = performance.now();
  await admin(`/imports/${view.id}/commit`, { version: view.version });
  return { preview: (previewed - start) / 1000, commit: (performance.now() - previewed) / 1000, counts: view.counts };
}
