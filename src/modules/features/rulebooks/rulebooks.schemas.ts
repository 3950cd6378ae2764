import { z } from 'zod';
import { applicationSchema, configurationSchema, readerShape } from '../../../solver/application/request-schemas';
import { checkResultSchema, scalarSchema, selectResultSchema, verdictSchema } from '../../../solver/result-schemas';
import type { RulebookDocument } from '../../../rulebook/rulebook-document';
import { choiceSchema, flagSchema, paragraphSchema, quantitySchema, required } from '../../../input/input-schemas';
import { REVIEW_STATUSES } from '../configurations/configurations.schemas';
import { pageSchema, pagingShape } from '../../platform/database/paging';
import { idSchema, readerQueryShape, versionSchema } from '../../platform/http/parameters';
import { typedPasswordSchema } from '../identity/identity.schemas';
import { personSchema } from '../../platform/caller/user.schemas';
import { quoteImpactShape, quotePagingShape } from '../quotes/quote-impact.schemas';

const RULEBOOK_STATUSES = ['draft', 'published', 'discarded'] as const;
const ORIGINS = ['edit', 'rollback', 'import', 'shipped'] as const;

const documentSchema = z.record(z.string(), z.unknown()).describe('The whole rulebook, as it is exported.');
const noteSchema = paragraphSchema(2000).describe('What the change is for.');

export const newDraftSchema = z.strictObject({
  from: idSchema.describe(
    'A published version to go back to, or a declined release to take up again. By default the draft copies the current one.',
  ),
  document: documentSchema.optional(),
  note: noteSchema,
  ...readerShape,
});

const editsSchema = z
  .union([z.record(z.string(), z.unknown()), z.array(z.record(z.string(), z.unknown())).max(2000)])
  .optional()
  .describe(
    'By name or id: the fields to set (null or blank clears one), or null to remove the entry. A parameter may be just its value, a formula its text, a table its rows. A list of entries adds or updates each.',
  );

const editsShape = {
  sources: editsSchema,
  inputs: editsSchema,
  parameters: editsSchema,
  tables: editsSchema,
  formulas: editsSchema,
  rules: editsSchema,
  requirements: editsSchema,
  advice: editsSchema,
  weights: editsSchema,
  plans: editsSchema,
  scenarios: editsSchema.describe('One with no `expect` is given the result that the draft finds, and its part whole.'),
  ranking: z.record(z.string(), z.unknown()).optional().describe('Fields of the ranking other than its weights.'),
  search: z.record(z.string(), z.unknown()).optional().describe('Fields of the search other than its plans.'),
};

export const draftEditSchema = z.strictObject({
  version: versionSchema,
  note: noteSchema,
  ...editsShape,
  ...readerShape,
});
export const trialEditSchema = z.strictObject({ ...editsShape, ...readerShape });

export const publicationSchema = z.strictObject({
  version: versionSchema,
  password: typedPasswordSchema,
  acceptScenarioChanges: flagSchema(),
  ...readerShape,
});

export const rebaseSchema = z.strictObject({
  version: versionSchema,
  keep: z
    .record(z.string(), z.enum(['draft', 'current']))
    .optional()
    .describe('For each clash, by its path or that of its entry.'),
  ...readerShape,
});
export const discardSchema = z.strictObject({
  version: versionSchema,
  reason: paragraphSchema(2000).describe("Why a release's rules are declined."),
  ...readerShape,
});

export const trialSchema = z.strictObject({
  application: applicationSchema,
  configuration: configurationSchema.optional().describe('With it the inquiry is a check; without, a selection.'),
  ...readerShape,
});

const listedRulebookSchema = z.object({
  id: z.string(),
  version: z.number(),
  status: z.enum(RULEBOOK_STATUSES),
  number: z.number().nullable(),
  current: z.boolean(),
  origin: z.enum(ORIGINS),
  note: z.string(),
  basedOn: z.object({ id: z.string(), number: z.number() }).nullable(),
  behind: z.boolean().describe('A draft whose base is no longer current. It must be rebased before it is published.'),
  editors: z.array(personSchema),
  createdAt: z.string(),
  publishedAt: z.string().nullable(),
  publishedBy: personSchema.nullable(),
  withoutSecondPerson: z
    .boolean()
    .describe('Published by one of its editors, with the second-person rule switched off.'),
  contentHash: z.string(),
});

const diagnosticSchema = z.object({
  severity: z.enum(['error', 'warning']),
  code: z.string(),
  path: z
    .string()
    .describe('Entries go by name: `rules.hub-length.require.all.0.fact`, `tables.materials.rows.3.name`.'),
  span: z.object({ start: z.number(), end: z.number() }).optional(),
  message: z.string(),
});

const glossarySchema = z.object({
  names: z.array(
    z.object({
      name: z.string(),
      role: z.enum(['fact', 'parameter', 'formula', 'table']),
      type: z.enum(['number', 'text', 'boolean', 'list', 'table']),
      unit: z.string().optional(),
      percent: z.boolean().optional(),
      label: z.string(),
      symbol: z.string().optional(),
      arguments: z.array(z.string()).optional(),
      options: z.array(z.object({ value: z.string(), label: z.string() })).optional(),
      usedBy: z.array(z.object({ path: z.string(), label: z.string() })),
    }),
  ),
  sentences: z.record(z.string(), z.string()).describe('By path, such as `rules.hub-length`.'),
});

export const rulebookSchema = listedRulebookSchema.extend({
  document: documentSchema as unknown as z.ZodType<RulebookDocument>,
  diagnostics: z.array(diagnosticSchema).describe('Warnings. A draft with an error is never stored.'),
  glossary: glossarySchema,
  release: z
    .object({
      notes: z.array(z.string()).describe('What it corrects.'),
      cellsToFill: z
        .array(z.object({ table: z.string(), row: z.string(), columns: z.array(z.string()) }))
        .describe("The firm's own rows that are blank in the release's new columns."),
      declinedReason: z.string().nullable(),
    })
    .optional()
    .describe('For rules that arrived with a release of Hubfit.'),
});

export const trialEditResultSchema = z.object({
  ok: z.boolean().describe('There is no error, so it could be saved.'),
  diagnostics: z.array(diagnosticSchema),
  sentences: glossarySchema.shape.sentences.describe('Empty while there is an error.'),
});

export const detailsSchema = z.array(
  z.object({
    label: z.string(),
    before: z.string().nullable(),
    after: z.string().nullable(),
    code: z.literal(true).optional().describe('The two sides are formulas, or names as formulas write them.'),
  }),
);
const sideSchema = z.enum(['draft', 'current']);

export const differenceSchema = z.object({
  against: z.object({ id: z.string(), number: z.number().nullable() }),
  changes: z.array(
    z.object({
      path: z.string(),
      section: z.string(),
      change: z.enum(['added', 'removed', 'changed']),
      title: z.string(),
      details: detailsSchema,
    }),
  ),
  conflicts: z.array(z.string()).describe('For a draft that is behind: the paths that a newer version changed too.'),
  clashes: z
    .array(
      z.object({
        path: z.string(),
        title: z.string(),
        reason: z.string(),
        details: detailsSchema.describe("`before` is the side in force, and `after` the draft's."),
        chosen: sideSchema.optional(),
        only: sideSchema.optional().describe('The other side would not compile.'),
      }),
    )
    .describe("Where a draft that is behind, or a release's, clashes with the version in force."),
});

export const scenarioReportSchema = z.object({
  total: z.number(),
  differing: z.array(
    z.object({
      name: z.string(),
      change: z
        .enum(['result', 'expectation', 'removed'])
        .describe("Its result differs; or the draft rewrote or removed the current version's scenario."),
      differences: z.array(
        z.object({
          subject: z.string(),
          label: z.string(),
          expected: scalarSchema.nullable(),
          actual: scalarSchema.nullable(),
        }),
      ),
    }),
  ),
  unexercised: z
    .array(z.object({ rule: z.string(), title: z.string() }))
    .describe('Rules that no scenario sees fail or ask for review.'),
});

const trialSideSchema = z.object({
  check: checkResultSchema.optional(),
  select: selectResultSchema.optional(),
  refusal: z.string().optional(),
});
export const trialResultSchema = z.object({ current: trialSideSchema, draft: trialSideSchema });

export const impactSchema = z.object({
  status: z.enum(['running', 'done']),
  done: z.number(),
  total: z.number(),
  changedTotal: z.number(),
  changed: z.array(
    z.object({
      configurationId: z.string(),
      name: z.string(),
      customer: z.string().nullable(),
      status: z.enum(REVIEW_STATUSES),
      archived: z.boolean(),
      before: verdictSchema,
      after: verdictSchema,
      differences: z.array(
        z.object({ label: z.string(), before: z.string().nullable(), after: z.string().nullable() }),
      ),
    }),
  ),
  ...quoteImpactShape,
});

export const impactQuerySchema = z.strictObject({
  ...quotePagingShape,
  ...readerQueryShape,
  page: pagingShape.page,
  pageSize: quantitySchema('1', { min: 1, max: 1000, whole: true }).describe('1000 by default, and at most.'),
});
export const differenceQuerySchema = z.strictObject({
  ...readerQueryShape,
  against: idSchema.describe('By default, the version that it is based on.'),
});
export const rulebookQuerySchema = z.strictObject({
  status: choiceSchema(RULEBOOK_STATUSES),
  origin: choiceSchema(ORIGINS).describe('Lists those of one origin, discarded ones too, the newest first.'),
  ...pagingShape,
  ...readerQueryShape,
});
export const rulebookPageSchema = pageSchema(listedRulebookSchema);

export const policySchema = z.object({
  version: z.number(),
  secondPerson: z.boolean().describe('A draft must be published by someone who did not edit it.'),
});
export const policyChangeSchema = z.strictObject({ version: versionSchema, secondPerson: required(flagSchema()) });

export type NewDraft = z.output<typeof newDraftSchema>;
export type DraftEdit = z.output<typeof draftEditSchema>;
export type TrialEdit = z.output<typeof trialEditSchema>;
export type Publication = z.output<typeof publicationSchema>;
export type Discard = z.output<typeof discardSchema>;
export type Rebase = z.output<typeof rebaseSchema>;
export type ListedRulebook = z.output<typeof listedRulebookSchema>;
export type RulebookView = z.output<typeof rulebookSchema>;
export type WordedDiagnostic = z.output<typeof diagnosticSchema>;
export type TrialEditResult = z.output<typeof trialEditResultSchema>;
export type RulebookDifference = z.output<typeof differenceSchema>;
export type ScenarioReport = z.output<typeof scenarioReportSchema>;
export type TrialResult = z.output<typeof trialResultSchema>;
export type Impact = z.output<typeof impactSchema>;
export type Policy = z.output<typeof policySchema>;
