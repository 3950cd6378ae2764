import assert from 'node:assert/strict';
import type { Page } from '../../src/modules/database/paging';
import type { Nested } from '../../src/solver/inputs';
import type { Candidate, SelectResult } from '../../src/solver/results';
import { variedApplication } from '../applications';
import { type Ask, parsed } from '../server-process';
import { oneOf } from '../synthetic-parts';
import { MACHINES, type Office } from './office';

export const KINDS_OF_REQUEST = ['selection', 'save', 'list'] as const;
type KindOfRequest = (typeof KINDS_OF_REQUEST)[number];

export interface Tally {
  /** In ms, from sending a request to the last byte of its answer. */
  times: Record<KindOfRequest, number[]>;
  errors: string[];
  /** Selections in which nothing passed, so that fixes were searched for. */
  deadEnds: number;
  seconds: number;
}

/** Stops a run on a machine so fast that it would fill the disk with saves. */
const MOST_ROUNDS = 5000;

/** Each person selects, saves the best candidate and reads a list, over and over with no pause, while `goesOn`. */
export async function work(office: Office, random: () => number, goesOn: () => boolean): Promise<Tally> {
  const tally: Tally = { times: { selection: [], save: [], list: [] }, errors: [], deadEnds: 0, seconds: 0 };
  const start = performance.now();
  await Promise.all(
    office.people.map(async (ask) => {
      for (let round = 0; round < MOST_ROUNDS && goesOn(); round++)
        await takeRound(ask, office, random, tally).catch((error: Error) => tally.errors.push(error.message));
    }),
  );
  return { ...tally, seconds: (performance.now() - start) / 1000 };
}

async function takeRound(ask: Ask, office: Office, random: () => number, tally: Tally): Promise<void> {
  const timed = async (kind: KindOfRequest, path: string, body?: object): Promise<Buffer> => {
    const start = performance.now();
    const answer = await ask(path, body);
    tally.times[kind].push(performance.now() - start);
    return answer;
  };
  const application: Nested = variedApplication(random);
  const { counts, best } = openingOf(await timed('selection', '/select', { application }));
  if (counts.pass === 0) tally.deadEnds++;
  if (best) {
    const heading = { name: `${oneOf(MACHINES, random)} drive`, customerId: oneOf(office.customerIds, random) };
    const saved = await timed('save', '/configurations', {
      ...heading,
      application,
      configuration: best.configuration,
    });
    assert(saved.includes(`"verdict":"${best.verdict}"`), 'A save has another verdict than its selection.');
  }
  const page = parsed<Page<unknown>>(await timed('list', listPath(office, random)));
  assert(page.items.length <= page.total);
}

/** Reads an answer only as far as its first verdict: parsing all 20 candidates would take a good part of a core. */
function openingOf(answer: Buffer): Pick<SelectResult, 'counts'> & {
  best?: Pick<Candidate, 'configuration' | 'verdict'>;
} {
  const end = answer.indexOf(',"values":');
  const opening = end < 0 ? answer.toString() : `${answer.toString('utf8', 0, end)}}]}`;
  const { counts, candidates } = JSON.parse(opening) as SelectResult;
  return { counts, best: candidates.at(0) };
}

function listPath({ customerIds }: Office, random: () => number): string {
  return oneOf(
    [
      `/configurations?page=${Math.ceil(3 * random())}`,
      '/configurations?mine=true',
      `/configurations?customerId=${oneOf(customerIds, random)}`,
      `/configurations?q=${oneOf(MACHINES, random)}`,
      '/configurations?status=submitted',
      '/customers',
    ],
    random,
  );
}
