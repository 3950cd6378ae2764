import { z } from 'zod';
import { BASES, KINDS, type Part } from '../catalog/part';
import type { HeadlineName, NumberName } from '../rulebook/contract';
import { validPriceSchema } from '../catalog/prices/price';
import { ADVICE_TOPICS, RELATIONS } from '../rules/language/rule-document';
import { STATUSES, VERDICTS } from '../rules/interpret/status';
import type { Nested } from '../rulebook/inputs';
import { RANK_ORDERS } from './rank-orders';
import { CRITERIA } from '../rulebook/search-plans';

/** A result has every value of its rulebook. Hubfit's own code may name only those that the contract declares. */
export type DeclaredValues = { [Name in NumberName]?: number | null };
export type ShownValues = { [Name in HeadlineName]?: string };

export const scalarSchema = z.union([z.number(), z.string(), z.boolean()]);
export const verdictSchema = z.enum(VERDICTS);
const sourced = { source: z.string(), tags: z.array(z.string()) };

export const partJsonSchema = z
  .looseObject({
    reference: z.string(),
    kind: z.enum(KINDS),
    innerDiameter: z.number(),
    basis: z.enum(BASES).optional(),
  })
  .meta({ description: 'The whole part, with any borrowed ratings filled in.' }) as z.ZodType<Part>;

export const applicationJsonSchema = z
  .record(z.string(), z.unknown())
  .meta({ description: 'The application as it was read, in base units.' }) as z.ZodType<Nested>;

export const configurationJsonSchema = z.object({
  part: z.string(),
  count: z.number(),
  tightening: z.number().optional(),
  installation: z.number().optional(),
  screws: z
    .object({ size: z.string(), grade: z.string(), count: z.number(), torque: z.number().optional() })
    .optional(),
});

export const findingSchema = z.object({
  rule: z.string(),
  title: z.string(),
  status: z.enum(STATUSES),
  idle: z.boolean().optional().meta({ description: 'It passes only because nobody gave its load, and is no check.' }),
  actual: scalarSchema.nullable(),
  relation: z.enum(RELATIONS).meta({ description: 'What must hold between actual and limit.' }),
  limit: z.union([scalarSchema, z.array(scalarSchema)]).nullable(),
  unit: z.string().nullable(),
  names: z.object({ actual: z.string(), limit: z.string().nullable() }),
  shown: z.object({ actual: z.string(), limit: z.string() }),
  message: z.string(),
  ...sourced,
  needs: z.array(z.string()),
});

const requirementSchema = z.object({
  id: z.string(),
  field: z.string(),
  min: z.number().optional(),
  max: z.number().optional(),
  unit: z.string(),
  message: z.string(),
  ...sourced,
});

export const traceStepSchema = z.object({
  name: z.string(),
  label: z.string(),
  symbol: z.string(),
  formula: z.string(),
  numbers: z.string(),
  value: scalarSchema.nullable(),
  unit: z.string().nullable(),
  shown: z.string(),
  uses: z.array(z.string()),
  source: z.string().nullable(),
  tags: z.array(z.string()),
});

export const wrenchSettingSchema = z.number().optional().meta({
  description: "What to set the wrench to, in N·m: a round figure in the request's units that gives the same findings.",
});

const outcomeSchema = z.object({
  verdict: verdictSchema,
  values: z
    .record(z.string(), z.number().nullable())
    .meta({ description: 'Full precision; null where missing.' }) as z.ZodType<DeclaredValues>,
  shown: z
    .record(z.string(), z.string())
    .meta({ description: 'The main values as text, rounded to the safe side.' }) as z.ZodType<ShownValues>,
  wrenchSetting: wrenchSettingSchema,
  findings: z.array(findingSchema),
  requirements: z.array(requirementSchema),
  needs: z.array(z.string()).meta({ description: 'What would settle the unknown findings.' }),
});

const assumptions = z.array(z.string()).meta({ description: 'Defaults that were used for want of a value.' });

export const coverageSchema = z
  .object({ assumed: z.array(z.string()), notChecked: z.array(z.string()) })
  .meta({ description: 'What the verdict assumes and what it leaves unchecked, in short phrases.' });

const noteSchema = z.object({
  id: z.string(),
  topic: z.enum(ADVICE_TOPICS),
  title: z.string().optional(),
  message: z.string(),
  ...sourced,
});

const loads = z.array(traceStepSchema).meta({ description: 'The loads that follow from the application.' });

export const checkResultSchema = outcomeSchema.extend({
  advice: z.array(z.string()),
  notes: z.array(noteSchema).meta({ description: 'The advice again, each with its topic and source.' }),
  assumptions,
  coverage: coverageSchema,
  loads,
  trace: z.array(traceStepSchema),
  application: applicationJsonSchema,
  configuration: configurationJsonSchema,
  part: partJsonSchema,
});

const scoreSchema = z.object({
  total: z.number().meta({ description: 'From 0 to 100.' }),
  parts: z.array(
    z.object({
      id: z.string(),
      label: z.string(),
      weight: z.number(),
      score: z.number().nullable(),
      points: z.number(),
      message: z.string(),
    }),
  ),
});

export const candidateSchema = z.object({
  reference: z.string(),
  shaftDiameter: z.number(),
  configuration: configurationJsonSchema,
  ...outcomeSchema.shape,
  part: partJsonSchema,
  ownCoverage: coverageSchema.meta({ description: "What holds for this part, beyond the answer's `coverage`." }),
  rated: z.boolean(),
  unbeaten: z
    .boolean()
    .meta({ description: 'No other candidate beats it on size, margin, assembly and price together.' }),
  bestAt: z.array(z.enum(CRITERIA)),
  price: validPriceSchema.nullable().meta({ description: 'Of all its units together; null where there is none.' }),
  score: scoreSchema.nullable().meta({ description: 'The balanced score; null for a part with no rating.' }),
});

export const rejectedSchema = z.object({
  reference: z.string(),
  maker: z.string().optional(),
  shaftDiameter: z.number(),
  configuration: configurationJsonSchema,
  rules: z.array(z.string()),
  messages: z.array(z.string()),
});

const changesSchema = z
  .record(z.string(), scalarSchema.nullable())
  .meta({ description: 'New values by field of the application; null takes a value away.' });

export const fixSchema = z.object({
  changes: changesSchema,
  unlocks: z.array(z.string()).meta({ description: 'The first references that then serve, the best verdict first.' }),
  total: z.number(),
  verdict: verdictSchema.meta({ description: 'The best verdict after the change.' }),
  message: z.string(),
  toPass: z
    .object({ changes: changesSchema, message: z.string() })
    .optional()
    .meta({ description: 'A greater change of the same input that gives a plain pass.' }),
});

const conflictSchema = z.object({
  inputs: z.array(z.string()),
  rules: z.array(z.string()),
  needs: z.array(z.string()),
  hiddenByFilter: z.boolean().meta({ description: 'A part outside the filter would do better.' }),
  message: z.string(),
});

export const selectResultSchema = z.object({
  total: z.number(),
  counts: z.object({ pass: z.number(), review: z.number(), incomplete: z.number(), rejected: z.number() }),
  rankBy: z.enum(RANK_ORDERS),
  candidates: z.array(candidateSchema),
  rejected: z.array(rejectedSchema),
  fixes: z.array(fixSchema),
  conflict: conflictSchema.nullable().meta({ description: 'What stands in the way; null when a candidate passes.' }),
  assumptions,
  coverage: coverageSchema.meta({ description: 'What is assumed and left unchecked for every part listed.' }),
  loads,
  warnings: z.array(z.string()),
  application: applicationJsonSchema,
});

export type ConfigurationJson = z.output<typeof configurationJsonSchema>;
export type Requirement = z.output<typeof requirementSchema>;
export type Note = z.output<typeof noteSchema>;
export type Coverage = z.output<typeof coverageSchema>;
export type Outcome = z.output<typeof outcomeSchema>;
export type Score = z.output<typeof scoreSchema>;
export type Candidate = z.output<typeof candidateSchema>;
export type Fix = z.output<typeof fixSchema>;
export type Conflict = z.output<typeof conflictSchema>;
export type Rejected = z.output<typeof rejectedSchema>;
export type CheckResult = z.output<typeof checkResultSchema>;
export type SelectResult = z.output<typeof selectResultSchema>;
