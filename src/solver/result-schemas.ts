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
const sourced = { source: z.string().describe('Where its formula or limit comes from.'), tags: z.array(z.string()) };

export const partJsonSchema = z
  .looseObject({
    reference: z.string(),
    kind: z.enum(KINDS),
    innerDiameter: z.number(),
    basis: z
      .enum(BASES)
      .optional()
      .describe("Whose ratings they are: the maker's, another part's, or made up for a demo."),
  })
  .meta({ description: 'The whole part, with any borrowed ratings filled in.' }) as z.ZodType<Part>;

export const applicationJsonSchema = z
  .record(z.string(), z.unknown())
  .meta({ description: 'The application as it was read, in base units.' }) as z.ZodType<Nested>;

export const configurationJsonSchema = z.object({
  part: z.string().describe('Its reference.'),
  count: z.number().describe('The number of units.'),
  tightening: z.number().optional().describe("The share of the table's tightening torque."),
  installation: z
    .number()
    .optional()
    .describe("Of ring pairs: 2 takes the part's `preload2` in place of its `preload`."),
  screws: z
    .object({
      size: z.string(),
      grade: z.string(),
      count: z.number(),
      torque: z.number().optional().describe('On each screw, in N·m.'),
    })
    .optional()
    .describe("The customer's own screws."),
});

export const findingSchema = z.object({
  rule: z.string().describe("The rule's id."),
  title: z.string(),
  status: z.enum(STATUSES).describe('`unknown` when a value that the rule needs is missing.'),
  idle: z.boolean().optional().meta({ description: 'It passes only because nobody gave its load, and is no check.' }),
  actual: scalarSchema.nullable().describe('The value that is tested, in `unit`; null where missing.'),
  relation: z.enum(RELATIONS).meta({ description: 'What must hold between actual and limit.' }),
  limit: z
    .union([scalarSchema, z.array(scalarSchema)])
    .nullable()
    .describe('What it is compared with, in `unit`; null where missing.'),
  unit: z.string().nullable(),
  names: z
    .object({ actual: z.string(), limit: z.string().nullable() })
    .describe('Of the two sides in the rulebook. A limit that the rule states as a plain value has none.'),
  shown: z
    .object({ actual: z.string(), limit: z.string() })
    .describe('The two sides as text, rounded to the safe side.'),
  message: z.string(),
  ...sourced,
  needs: z.array(z.string()).describe('The missing inputs or part fields that would settle it.'),
});

const requirementSchema = z.object({
  id: z.string(),
  field: z.string().describe('The input or part field that must lie from `min` to `max`, in `unit`.'),
  min: z.number().optional(),
  max: z.number().optional(),
  unit: z.string(),
  message: z.string(),
  ...sourced,
});

export const traceStepSchema = z.object({
  name: z.string().describe('Of the value in the rulebook.'),
  label: z.string(),
  symbol: z.string(),
  formula: z.string().describe('In symbols; only the branch that was taken.'),
  numbers: z.string().describe("The formula with its numbers, in the rulebook's units."),
  value: scalarSchema.nullable().describe('In `unit`, at full precision; null where missing.'),
  unit: z.string().nullable(),
  shown: z.string().describe("The value as text, in the request's units."),
  uses: z.array(z.string()).describe('The names of the values that it reads.'),
  source: z.string().nullable(),
  tags: z.array(z.string()),
});

export const wrenchSettingSchema = z.number().optional().meta({
  description: "What to set the wrench to, in N·m: a round figure in the request's units that gives the same findings.",
});

const outcomeSchema = z.object({
  verdict: verdictSchema.describe('The worst status of its findings; `incomplete` for `unknown`.'),
  values: z
    .record(z.string(), z.number().nullable())
    .meta({ description: 'Full precision; null where missing.' }) as z.ZodType<DeclaredValues>,
  shown: z
    .record(z.string(), z.string())
    .meta({ description: 'The main values as text, rounded to the safe side.' }) as z.ZodType<ShownValues>,
  wrenchSetting: wrenchSettingSchema,
  findings: z.array(findingSchema).describe('One for each rule that applies.'),
  requirements: z.array(requirementSchema).describe('What a value that was not given must be.'),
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
  advice: z.array(z.string()).describe('Sentences that do not affect the verdict.'),
  notes: z.array(noteSchema).meta({ description: 'The advice again, each with its topic and source.' }),
  assumptions,
  coverage: coverageSchema,
  loads,
  trace: z.array(traceStepSchema).describe('The working: each formula, after those that it uses.'),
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
      weight: z.number().describe('Its share of all the weights.'),
      score: z.number().nullable().describe('From 0 to 1; null where it is not known.'),
      points: z.number().describe('What it adds to the total: 100 × weight × score.'),
      message: z.string(),
    }),
  ),
});

export const candidateSchema = z.object({
  reference: z.string(),
  shaftDiameter: z.number().describe('At which it was checked, in mm.'),
  configuration: configurationJsonSchema,
  ...outcomeSchema.shape,
  part: partJsonSchema,
  ownCoverage: coverageSchema.meta({ description: "What holds for this part, beyond the answer's `coverage`." }),
  rated: z.boolean().describe('Whether its torque rating is known.'),
  unbeaten: z
    .boolean()
    .meta({ description: 'No other candidate beats it on size, margin, assembly and price together.' }),
  bestAt: z.array(z.enum(CRITERIA)).describe('The criteria by which it ranks first.'),
  price: validPriceSchema.nullable().meta({ description: 'Of all its units together; null where there is none.' }),
  score: scoreSchema.nullable().meta({ description: 'The balanced score; null for a part with no rating.' }),
});

export const rejectedSchema = z.object({
  reference: z.string(),
  maker: z.string().optional(),
  shaftDiameter: z.number(),
  configuration: configurationJsonSchema,
  rules: z.array(z.string()).describe('The ids of the rules that it fails.'),
  messages: z.array(z.string()).describe('Those failures in words.'),
});

const changesSchema = z
  .record(z.string(), scalarSchema.nullable())
  .meta({ description: 'New values by field of the application; null takes a value away.' });

export const fixSchema = z.object({
  changes: changesSchema,
  unlocks: z.array(z.string()).meta({ description: 'The first references that then serve, the best verdict first.' }),
  total: z.number().describe('How many parts then serve.'),
  verdict: verdictSchema.meta({ description: 'The best verdict after the change.' }),
  message: z.string(),
  toPass: z
    .object({ changes: changesSchema, message: z.string() })
    .optional()
    .meta({ description: 'A greater change of the same input that gives a plain pass.' }),
});

const conflictSchema = z.object({
  inputs: z.array(z.string()).describe('The given inputs that those `rules` read.'),
  rules: z.array(z.string()).describe('The ids of the rules that hold back the nearest parts.'),
  needs: z.array(z.string()).describe('The missing inputs or part fields that rules wait for.'),
  hiddenByFilter: z.boolean().meta({ description: 'A part outside the filter would do better.' }),
  message: z.string(),
});

export const selectResultSchema = z.object({
  total: z.number().describe('How many candidates there are, before `limit`.'),
  counts: z
    .object({ pass: z.number(), review: z.number(), incomplete: z.number(), rejected: z.number() })
    .describe('All parts of the size by verdict, before `limit`.'),
  rankBy: z.enum(RANK_ORDERS).describe('The order of the candidates within each verdict.'),
  candidates: z.array(candidateSchema).describe('The parts that do not fail, each in its best configuration.'),
  rejected: z.array(rejectedSchema).describe('The parts of the size that fail, up to `limit`.'),
  fixes: z.array(fixSchema).describe('Changes to the application that would do better; none when a candidate passes.'),
  conflict: conflictSchema.nullable().meta({ description: 'What stands in the way; null when a candidate passes.' }),
  assumptions,
  coverage: coverageSchema.meta({ description: 'What is assumed and left unchecked for every part listed.' }),
  loads,
  warnings: z.array(z.string()).describe('About the filter, such as a name that matches no part.'),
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
