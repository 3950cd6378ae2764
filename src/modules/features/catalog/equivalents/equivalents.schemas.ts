import { z } from 'zod';
import { KINDS } from '../../../../catalog/part';
import { LONGEST_NAME } from '../../../../catalog/part-fields';
import { choiceSchema, flagSchema, required, textSchema } from '../../../../input/input-schemas';
import { OBSTACLES } from '../../../../solver/donor-candidates';
import { pagingShape } from '../../../platform/database/paging';

export const MOST_DONORS = 10;
export const COMPARED_FIELDS = ['length', 'flangeDiameter', 'loadLength', 'screwSize', 'screwCount'] as const;

const name = textSchema(LONGEST_NAME);

export const equivalentsQuerySchema = z.strictObject({
  reference: name.describe('That part alone, even if it is discontinued.'),
  maker: name,
  series: name,
  exact: flagSchema().describe('true takes a maker or series that is left out to mean the parts that have none.'),
  kind: choiceSchema(KINDS).describe(KINDS.join(', ')),
  detail: flagSchema().describe('true adds `others`, and what each donor leaves `missing`.'),
  page: pagingShape.page.describe('With neither page nor pageSize, the whole list comes.'),
  pageSize: pagingShape.pageSize,
});

const figure = z.number().optional();
const stated = z.union([z.number(), z.string()]).nullable();

const donorSchema = z.object({
  reference: z.string(),
  maker: z.string().nullable(),
  series: z.string().nullable(),
  discontinued: z.boolean(),
  torque: figure,
  axialForce: figure,
  shaftPressure: figure,
  hubPressure: figure,
  loadLength: figure,
  points: z
    .array(z.object({ shaftDiameter: z.number(), torque: figure, axialForce: figure }))
    .optional()
    .describe("A shrink disc's ratings on each of the borrower's shafts."),
  differences: z
    .array(z.object({ field: z.enum(COMPARED_FIELDS), own: stated, donor: stated }))
    .describe('The figures that both state and that differ, and a flange that only one has.'),
  unknown: z.array(z.enum(COMPARED_FIELDS)).describe('What could not be compared, because one of the two lacks it.'),
  missing: z.array(z.string()).optional().describe('The facts for want of which the borrower would stay incomplete.'),
});

const equivalentSchema = z.object({
  reference: z.string(),
  maker: z.string().nullable(),
  series: z.string().nullable(),
  innerDiameter: z.number(),
  outerDiameter: figure,
  length: figure,
  flangeDiameter: figure,
  donors: z.array(donorSchema).describe(`The likest first, and at most ${MOST_DONORS}.`),
  donorsTotal: z.number(),
  others: z
    .array(donorSchema.extend({ obstacles: z.array(z.enum(OBSTACLES)) }))
    .optional()
    .describe('The nearest parts of the same kind and diameters that are not proposed, and why.'),
});
export const equivalentsSchema = z.array(equivalentSchema);

export const equivalentSeriesSchema = z.object({
  limits: z
    .object({ length: z.number().nullable(), flangeDiameter: z.number().nullable() })
    .describe('As shares of the smaller figure. Where the rulebook has none, the figures must be equal.'),
  series: z.array(
    z.object({
      maker: z.string().nullable(),
      series: z.string().nullable(),
      unrated: z.number(),
      proposed: z.number().describe('Those of the unrated that have a donor.'),
    }),
  ),
});

export const acceptanceSchema = z.strictObject({
  maker: name.describe('Left out for the parts that have none.'),
  series: name.describe('Left out for the parts that have none.'),
  choices: z
    .array(z.strictObject({ reference: required(name), donor: name.describe('Left out or null for none.') }))
    .optional()
    .describe('Every other unrated part of the series takes its likest donor.'),
});

export type EquivalentsQuery = z.output<typeof equivalentsQuerySchema>;
export type Equivalent = z.output<typeof equivalentSchema>;
export type Donor = z.output<typeof donorSchema>;
export type EquivalentSeries = z.output<typeof equivalentSeriesSchema>;
export type Acceptance = z.output<typeof acceptanceSchema>;
