// A selection with only what a list shows. A field that the full answer has too is equal to it, or to a part of it.
import { z } from 'zod';
import { BASES, KINDS } from '../catalog/part';
import { validPriceSchema } from '../catalog/prices/price';
import { candidateSchema, rejectedSchema, selectResultSchema, traceStepSchema } from './result-schemas';

const figure = z.number().nullable();
const text = z.string().optional();

const listedPartSchema = z
  .object({
    maker: text,
    kind: z.enum(KINDS),
    basis: z.enum(BASES).optional(),
    ratedAs: text,
    discontinued: z.boolean().optional(),
    innerDiameter: z.number().optional(),
    outerDiameter: z.number().optional(),
  })
  .meta({ description: 'The diameters are given only for an inch part, whose reference may not tell them.' });

const listedCandidateSchema = candidateSchema
  .pick({ reference: true, shaftDiameter: true, configuration: true, verdict: true })
  .extend({
    values: z.object({ utilisation: figure, governingUtilisation: figure, hubMinDiameter: figure }).partial(),
    shown: z.object({
      governingUtilisation: text,
      torqueCapacity: text,
      tighteningRatio: text.meta({ description: "Only where the tightening is not the table's." }),
    }),
    wrenchSetting: z.number().optional().meta({ description: "In N·m; only for the customer's own screws." }),
    part: listedPartSchema,
    rated: candidateSchema.shape.rated,
    unbeaten: z.literal(true).optional().meta({ description: 'Only if no other candidate beats it in every way.' }),
    bestAt: candidateSchema.shape.bestAt.optional().meta({ description: 'Only if it is the best at something.' }),
    price: validPriceSchema.pick({ currency: true, total: true, leadTimeDays: true, stock: true }).nullable(),
    score: z.object({ total: z.number() }).nullable(),
  });

const remarkSchema = z.object({
  topic: z.enum(['review', 'unknown', 'requirement', 'assumption', 'not-checked']).meta({
    description: "A rule's status, a condition that the verdict rests on, or a caveat beyond the answer's `coverage`.",
  }),
  id: z.string().meta({ description: 'Of the rule, the requirement or the advice.' }),
  title: z.string(),
  message: text.meta({
    description:
      "A rule's finding, unless these candidates differ in its words. The first that a rule objects to always has it.",
  }),
  candidates: z
    .array(z.number())
    .optional()
    .meta({ description: 'Those that it holds for, by their index in `candidates`; absent if it holds for all.' }),
  figure: text.meta({ description: 'What a requirement asks, such as "≥ 56 mm", if it is the same for them all.' }),
  figures: z.array(z.string()).optional().meta({
    description: 'Or what it asks of each. A range, such as a fit, has no figure or an empty one.',
  }),
});

export const selectSummarySchema = z.object({
  detail: z.literal('summary'),
  ...selectResultSchema.omit({ assumptions: true }).shape,
  candidates: z.array(listedCandidateSchema),
  rejected: z.array(
    rejectedSchema.pick({ reference: true, rules: true }).extend({
      shaftDiameter: z.number().optional().meta({ description: 'Only where the application leaves it open.' }),
    }),
  ),
  loads: z.array(traceStepSchema.omit({ numbers: true, source: true, tags: true })),
  remarks: z.array(remarkSchema).meta({
    description: 'Why candidates are no plain pass, and what their verdicts rest on. /check has the figures.',
  }),
  shown: z.object({ resultantTorque: text.meta({ description: 'If it is the same for every candidate listed.' }) }),
});

export type ListedCandidate = z.output<typeof listedCandidateSchema>;
export type Remark = z.output<typeof remarkSchema>;
export type SelectSummary = z.output<typeof selectSummarySchema>;
