import { z } from 'zod';
import { Catalog } from '../../catalog/catalog';
import { notCovered } from '../../rulebook/unplanned-kinds';
import { KIND_LABELS } from '../../catalog/kinds';
import { InputError } from '../../input/input-error';
import { declaredValue } from '../../rulebook/contract';
import { findLoosely } from '../../catalog/loose-reference';
import type { Part } from '../../catalog/part';
import { Evaluation } from '../../rules/interpret/evaluation';
import { findingsOf } from '../../rules/explain/finding';
import { FAIL, UNKNOWN, VERDICTS } from '../../rules/interpret/status';
import { type Style } from '../../units/quantity-format';
import { readApplication } from '../application/read-application';
import { configurationJson, readPart } from '../application/read-configuration';
import type { Context } from '../solver-context';
import { factsOf } from '../../rulebook/facts';
import { asMeasuredShaft, otherShaft } from './fixes/diameters';
import { fixesBeginningWith, fixesFor } from './fixes/fixes';
import { sizeReadings } from '../application/inch-sizes';
import { type Inputs, numberIn } from '../../rulebook/inputs';
import {
  applicationSchema,
  filterSchema,
  parseRequest,
  partChoiceSchema,
  readerShape,
} from '../application/request-schemas';
import {
  configurationJsonSchema,
  coverageSchema,
  findingSchema,
  type Fix,
  fixSchema,
  partJsonSchema,
  verdictSchema,
  wrenchSettingSchema,
} from '../result-schemas';
import { explain, explainFailure } from '../search/explain-match';
import { changed, inCatalogueOrder, type Inquiry, plansFor, poolsFor, searchAll } from '../search/search';
import { searchFor } from '../search/trial-searches';
import { caveatsOf } from '../notes';
import { coverageOf } from '../verdict-coverage';
import { settingFigures } from '../settable-torque';
import { finish, type Work } from '../../slicing/interruptible-work';
import { shaftWordsInFull } from '../../catalog/size-words';

export const whyNotRequestSchema = z.strictObject({
  application: applicationSchema,
  part: partChoiceSchema,
  filter: filterSchema,
  ...readerShape,
});

export const whyNotResultSchema = z.object({
  reference: z.string(),
  offered: z.boolean().meta({ description: 'Whether select has it among its candidates.' }),
  verdict: verdictSchema,
  shaftDiameter: z.number().describe('At which it was checked, in mm.'),
  configuration: configurationJsonSchema.meta({ description: 'Its best, or the one that fails the fewest rules.' }),
  reasons: z.array(findingSchema).meta({ description: 'The findings that are not a pass, the worst first.' }),
  coverage: coverageSchema,
  wrenchSetting: wrenchSettingSchema,
  message: z.string().describe('The answer in words.'),
  fixes: z
    .array(fixSchema)
    .meta({ description: 'What would admit it; for one that is offered, what would better its verdict.' }),
  part: partJsonSchema,
});

export type WhyNotResult = z.output<typeof whyNotResultSchema>;

/** Why a part is not offered, or is no plain pass, and the least change that would mend that. */
export function whyNot(request: unknown, context: Context): WhyNotResult {
  return finish(whyNotWork(request, context));
}

export function* whyNotWork(request: unknown, context: Context): Work<WhyNotResult> {
  const { style, filter, ...parsed } = parseRequest(whyNotRequestSchema, request, context.language);
  const application = readApplication(
    parsed.application,
    context.rulebook,
    { load: true },
    { ...context, part: parsed.part },
  );
  const loosely =
    typeof parsed.part === 'string' && findLoosely(context.catalog, parsed.part, context.rulebook.diameterTolerance);
  const part = loosely || readPart(parsed.part, context.catalog, 'part');
  // In a catalogue of its own, every search and fix is about this part alone.
  const catalog = new Catalog([{ ...part, ratedAs: undefined, discontinued: undefined }]);
  const inquiry = { application, context: { ...context, catalog } };
  const plan = context.rulebook.plans.find(({ kind }) => kind === part.kind);
  if (!plan)
    throw new InputError([{ field: 'part', code: 'not-in-rulebook', message: notCovered(KIND_LABELS[part.kind]) }]);

  const { matches } = yield* searchAll(inquiry);
  const [best] = yield* matches.first(1, inCatalogueOrder);
  const sized = {
    ordinal: 0,
    part,
    shaftDiameter: numberIn(application, 'shaft.diameter') ?? ownDiameter(part, application),
  };
  const search = searchFor(plan, application, inquiry.context);
  const verdict = best?.verdict ?? search.best(sized);
  const explained =
    verdict === FAIL
      ? explainFailure({ search, sized }, inquiry)
      : explain(best ?? { search, sized, verdict, count: search.count, ratio: search.ratio }, inquiry);
  const findings = findingsOf(explained.evaluation, explained.statuses, style);
  const reasons = (['fail', 'unknown', 'review'] as const).flatMap((status) =>
    findings.filter((finding) => finding.status === status),
  );

  const considered = poolsFor(inquiry).length > 0;
  const filteredOut = best !== undefined && poolsFor({ ...inquiry, filter }).length === 0;
  const needs = reasons.flatMap((reason) => reason.needs);
  const say = (en: string, es: string): string => ({ en, es })[style.language];
  const size = shaftWordsInFull(ownDiameter(part, application), style, part);
  let message = say('It is offered.', 'Se ofrece.');
  if (part.discontinued)
    message = say('It is not offered, as it is discontinued.', 'No se ofrece, porque está descatalogada.');
  else if (filteredOut)
    message = say('It would be offered, but the filter leaves it out.', 'Se ofrecería, pero el filtro la excluye.');
  else if (verdict === FAIL && (considered || plansFor(inquiry).every((other) => other !== plan)))
    message = say(
      'It is not offered, as it fails however it is used.',
      'No se ofrece, porque falla se use como se use.',
    );
  else if (!best)
    message = say(
      `It is not offered for this shaft; its nearest size is ${size}.`,
      `No se ofrece para este eje; su medida más próxima es ${size}.`,
    );

  let fixes: Fix[] = [];
  if (!part.discontinued && !best) fixes = yield* admissions(inquiry, part, needs, style);
  else if (!part.discontinued && verdict > 0) fixes = yield* fixesFor(inquiry, verdict - 1, needs, style);

  return {
    reference: part.reference,
    offered: best !== undefined && !filteredOut && !part.discontinued,
    verdict: VERDICTS[verdict],
    shaftDiameter: explained.shaftDiameter,
    configuration: configurationJson(explained.configuration),
    reasons,
    coverage: coverageOf(caveatsOf(explained.evaluation, explained.statuses, style)),
    message: [message, ...sizeReadings(parsed.application, application, style)].join(' '),
    wrenchSetting: settingFigures(explained.evaluation, explained.statuses, style).wrenchTorque?.value,
    fixes,
    part,
  };
}

/** The diameter that the part is made for; of a shrink disc's, the nearest to what is asked. */
function ownDiameter(part: Part, application: Inputs): number {
  const [given, min, max] = ['diameter', 'minDiameter', 'maxDiameter'].map((name) =>
    numberIn(application, `shaft.${name}`),
  );
  const asked = given ?? max ?? min ?? Infinity;
  const diameters = part.points?.map(({ shaftDiameter }) => shaftDiameter) ?? [part.innerDiameter];
  return diameters.findLast((diameter) => diameter <= asked) ?? diameters[0];
}

/** A part of another kind or size needs that changed first, whatever else it needs. */
function* admissions(inquiry: Inquiry, part: Part, needs: readonly string[], style: Style): Work<Fix[]> {
  const { application, context } = inquiry;
  const evaluation = new Evaluation(context.rulebook.program, factsOf(application, part));
  const connection = declaredValue(evaluation, 'kindConnection');
  let first: Inputs = connection === evaluation.known('connection') ? {} : { connection };
  const connected = changed(inquiry, first);
  if (application['shaft.diameter'] !== undefined && !part.points && poolsFor(connected).length === 0)
    first = { ...first, ...(asMeasuredShaft(connected) ?? otherShaft(application, part.innerDiameter)) };
  return yield* fixesBeginningWith(first, inquiry, UNKNOWN, needs, style);
}
