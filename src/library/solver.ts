import { z } from 'zod';
import { Catalog } from '../catalog/catalog';
import type { CheckResult, LimitsResult, SelectResult, WhyNotResult, WithAnyValues } from './result-types';
import { everyPart, readPartTable } from '../catalog/import/part-table';
import type { Part } from '../catalog/part';
import { partSchema } from '../catalog/part-schema';
import { starterParts } from '../catalog/import/shipped-parts';
import { diagnose } from '../rulebook/authoring/diagnose';
import { check } from '../solver/questions/check';
import { options, type OptionsResult } from '../solver/questions/options';
import { replacements, type ReplacementsResult } from '../solver/questions/replacements';
import { readerShape } from '../solver/application/request-schemas';
import { limits } from '../solver/questions/load-limits';
import { compileRulebook, type Rulebook, RulebookError } from '../rulebook/rulebook';
import { selectAsAsked } from '../solver/questions/select';
import { finish } from '../slicing/interruptible-work';
import type { SelectSummary } from '../solver/summary-schemas';
import { shippedRules } from '../rulebook/shipped-rulebook';
import { whyNot } from '../solver/questions/why-not';
import { decimalMarkOf } from '../units/number';
import { parseInput } from '../input/input-schemas';
import type {
  CheckRequest,
  OptionsRequest,
  ReplacementsRequest,
  SelectRequest,
  SummaryRequest,
  WhyNotRequest,
} from './request-types';

export interface SolverSettings {
  /** The catalogue, in place of the shipped one. */
  parts?: readonly (Part | Readonly<Record<string, unknown>>)[];
  /** The parsed JSON of an exported rulebook, in place of the shipped one. */
  rulebook?: object;
}

/** Each takes the request and gives the result of the command of its name. Bad input rejects with an `InputError`. */
export interface Solver {
  check(request: CheckRequest): Promise<CheckResult>;
  select(request: SummaryRequest): Promise<SelectSummary>;
  select(request: Omit<SelectRequest, 'detail'> & { detail: 'full' }): Promise<SelectResult>;
  select(
    request: Omit<SelectRequest, 'detail'> & { detail: 'full' | 'summary' },
  ): Promise<SelectResult | SelectSummary>;
  // Last, so that `ReturnType` and `Parameters` give the full answer's.
  select(request: SelectRequest): Promise<SelectResult>;
  options(request: OptionsRequest): Promise<OptionsResult>;
  whyNot(request: WhyNotRequest): Promise<WhyNotResult>;
  limits(request: CheckRequest): Promise<LimitsResult>;
  replacements(request: ReplacementsRequest): Promise<ReplacementsResult>;
}

const settingsSchema = z.strictObject({ parts: z.array(partSchema).optional(), rulebook: z.unknown().optional() });
const readingSchema = z.strictObject({ bytes: z.instanceof(Uint8Array), name: z.string(), locale: readerShape.locale });

/** Indexes the parts and compiles the rules. Make one, and ask it many times. */
export function createSolver(settings: SolverSettings = {}): Solver {
  const { parts = starterParts(), rulebook } = parseInput(settingsSchema, settings);
  const compiled = rulebook === undefined ? compileRulebook(shippedRules()) : soundRulebook(rulebook);
  const context = { catalog: new Catalog(parts, compiled.diameterTolerance), rulebook: compiled };
  return {
    check: async (request) => detached(await check(request, context)),
    select: (async (request: unknown) => detached(finish(selectAsAsked(request, context)))) as Solver['select'],
    options: async (request) => detached(options(request, context)),
    whyNot: async (request) => detached(whyNot(request, context)),
    limits: async (request) => detached(limits(request, context)),
    replacements: async (request) => detached(replacements(request, context)),
  };
}

/** The makers' parts that ship with Hubfit, to put beside your own. */
export function shippedParts(): Part[] {
  return starterParts();
}

/** The parts in a workbook, CSV or JSON file: all of them, or an `InputError` that names each cell at fault. */
export async function readParts(bytes: Uint8Array, settings: { name?: string; locale?: string } = {}): Promise<Part[]> {
  const { name, locale } = parseInput(readingSchema, { ...settings, name: settings.name ?? 'parts', bytes });
  return everyPart(await readPartTable(Buffer.from(bytes), name, { decimalMark: decimalMarkOf(locale) }));
}

function soundRulebook(document: unknown): Rulebook {
  const { rulebook, diagnostics } = diagnose(document);
  if (rulebook) return rulebook;
  throw new RulebookError(diagnostics.filter(({ severity }) => severity === 'error'));
}

/** Plain JSON that shares nothing with the catalogue, so that a caller who changes it changes no later answer. */
function detached<Result>(result: Result): WithAnyValues<Result> {
  return JSON.parse(JSON.stringify(result)) as WithAnyValues<Result>;
}
