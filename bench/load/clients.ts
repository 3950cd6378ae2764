import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import type { Page } from '../../src/modules/platform/database/paging';
import type { Nested } from '../../src/rulebook/inputs';
import type { Candidate, SelectResult } from '../../src/solver/result-schemas';
import { variedApplication } from '../applications';
import { type Ask, parsed } from '../server-process';
import { oneOf, seededRandom } from '../synthetic-parts';
import { MACHINES, type Office } from './office';

export const KINDS_OF_REQUEST = ['selection', 'save', 'list'] as const;
type KindOfRequest = (typeof KINDS_OF_REQUEST)[number];

export class Tally {
  /** In ms, from when a request was due to the last byte of its answer. */
  readonly times: Record<KindOfRequest, number[]> = { selection: [], save: [], list: [] };
  /** Selections in which nothing passed, so that fixes were searched for. */
  deadEnds = 0;
  seconds = 0;

  get all(): number[] {
    return Object.values(this.times).flat();
  }
}

type Best = Pick<Candidate, 'configuration' | 'verdict'>;

/** Selects, saves the best candidate and reads a list, in turn. The same seed asks the same of any server. */
export class Client {
  private readonly random: () => number;
  private turn: number;
  private chosen?: Best & { application: Nested };

  private constructor(
    private readonly ask: Ask,
    private readonly office: Office,
    seed: number,
  ) {
    this.random = seededRandom(seed);
    this.turn = seed % KINDS_OF_REQUEST.length;
  }

  /** One for each person, each with something to save. */
  static async allOf(office: Office): Promise<Client[]> {
    const seeds = seededRandom(7919);
    const clients = office.people.map((ask) => new Client(ask, office, Math.ceil(seeds() * 1e9)));
    for (const client of clients) while (!client.chosen) await client.selection(new Tally());
    return clients;
  }

  async askNext(tally: Tally, due = performance.now()): Promise<void> {
    const kind = KINDS_OF_REQUEST[this.turn++ % KINDS_OF_REQUEST.length];
    await this[kind](tally);
    tally.times[kind].push(performance.now() - due);
  }

  private async selection(tally: Tally): Promise<void> {
    const application = variedApplication(this.random);
    const { detail } = this.office;
    const answer = await this.ask('/select', { application, detail });
    const { counts, candidates } = detail ? parsed<SelectResult>(answer) : openingOf(answer);
    if (counts.pass === 0) tally.deadEnds++;
    const best = candidates.at(0);
    if (best) this.chosen = { configuration: best.configuration, verdict: best.verdict, application };
  }

  private async save(): Promise<void> {
    const { chosen, office, random } = this;
    assert(chosen);
    const { application, configuration, verdict } = chosen;
    const heading = { name: `${oneOf(MACHINES, random)} drive`, customerId: oneOf(office.customerIds, random) };
    const saved = await this.ask('/configurations', { ...heading, application, configuration });
    assert(saved.includes(`"verdict":"${verdict}"`), 'A save has another verdict than its selection.');
  }

  private async list(): Promise<void> {
    const page = parsed<Page<unknown>>(await this.ask(listPath(this.office, this.random)));
    assert(page.items.length <= page.total);
  }
}

/** A closed loop: each client asks again as soon as it is answered. */
export async function askWithoutPause(
  clients: readonly Client[],
  seconds: number,
  tally = new Tally(),
): Promise<Tally> {
  const start = performance.now();
  await Promise.all(
    clients.map(async (client) => {
      while (performance.now() - start < seconds * 1000) await client.askNext(tally);
    }),
  );
  tally.seconds += (performance.now() - start) / 1000;
  return tally;
}

/**
 * An open loop: each client asks once in every period, from a moment of its own, whether or not it has been answered.
 * A server that falls behind is thus charged for the wait, and gets no respite.
 */
export async function askAtIntervals(
  clients: readonly Client[],
  { seconds, period }: { seconds: number; period: number },
  tally = new Tally(),
): Promise<Tally> {
  const random = seededRandom(104_729);
  const start = performance.now();
  const requests = clients.flatMap((client) => {
    const first = random() * period;
    return Array.from({ length: seconds / period }, async (_, round) => {
      const due = start + (first + round * period) * 1000;
      await pause(due - performance.now());
      // A timer may fire a little early.
      await client.askNext(tally, Math.min(due, performance.now()));
    });
  });
  await Promise.all(requests);
  tally.seconds += (performance.now() - start) / 1000;
  return tally;
}

/** Reads a full answer only as far as its first verdict: parsing all 20 candidates would take a good part of a core. */
function openingOf(answer: Buffer): Pick<SelectResult, 'counts'> & { candidates: Best[] } {
  const end = answer.indexOf(',"values":');
  const opening = end < 0 ? answer.toString() : `${answer.toString('utf8', 0, end)}}]}`;
  return JSON.parse(opening) as SelectResult;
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
