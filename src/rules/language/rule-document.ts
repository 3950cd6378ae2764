import { z } from 'zod';
import type { Localized } from '../../text/language';
import { LIMITS } from './size-limits';

/** Text of a set form, refused in words rather than by its pattern. */
export function patterned(schema: z.ZodString, pattern: RegExp, message: Localized): z.ZodString {
  return schema.refine((value) => pattern.test(value), { params: { code: 'syntax', message } });
}

export const UNSTORABLE = {
  en: 'This holds a NUL character or a lone surrogate. Remove it.',
  es: 'Contiene un carácter NUL o un sustituto Unicode suelto. Quítelo.',
};
export const STORABLE_TEXT = /^[^\0\p{Cs}]*$/u;

const text = patterned(z.string().trim().min(1).max(LIMITS.textLength), STORABLE_TEXT, UNSTORABLE);

export const localizedSchema = z.strictObject({ en: text, es: text });
export const nameSchema = patterned(z.string().max(80), /^[A-Za-z][A-Za-z0-9]*(\.[A-Za-z][A-Za-z0-9]*)*$/, {
  en: 'Write a name in letters and digits with no spaces or accents, such as maxSpeed or starDisc.maxCycles.',
  es: 'Escriba un nombre con letras y cifras, sin espacios ni tildes, como maxSpeed o starDisc.maxCycles.',
});
export const idSchema = patterned(z.string().max(80), /^[A-Za-z0-9][A-Za-z0-9._-]*$/, {
  en: 'Write letters, digits and hyphens with no spaces or accents, such as high-speed.',
  es: 'Escriba letras, cifras y guiones, sin espacios ni tildes, como high-speed.',
});
const tagSchema = patterned(z.string(), /^\S{1,12}$/, {
  en: 'Write a tag of 1 to 12 characters, with no spaces.',
  es: 'Escriba una etiqueta de 1 a 12 caracteres, sin espacios.',
});
export const formulaTextSchema = text;

const unit = z.string().trim().min(1).max(40);
const entries = <Entry extends z.ZodType>(entry: Entry): z.ZodDefault<z.ZodArray<Entry>> =>
  z.array(entry).max(LIMITS.entries).default([]);

/** `source` is free text, or tags of the rulebook's `sources` separated by spaces. */
const sourced = { source: text, note: localizedSchema.optional() };

const shown = {
  label: localizedSchema.optional(),
  symbol: z.string().trim().min(1).max(20).optional(),
  round: z.enum(['up', 'down', 'nearest', 'exact']).optional(),
  /** A ratio that people read as a percentage. */
  percent: z.boolean().optional(),
};

const parameterSchema = z.strictObject({ name: nameSchema, value: z.number(), unit, ...shown, ...sourced });

const formulaSchema = z.strictObject({
  name: nameSchema,
  arguments: z
    .array(z.strictObject({ name: nameSchema, unit }))
    .min(1)
    .max(4)
    .optional(),
  formula: formulaTextSchema,
  /** Absent for a text or a yes-or-no value. */
  unit: unit.optional(),
  ...shown,
  ...sourced,
  source: text.optional(),
});

const cellSchema = z.union([z.number(), text.max(200), z.boolean(), z.null(), z.array(text.max(200)).max(20)]);

const columnSchema = z.strictObject({
  name: nameSchema,
  type: z.enum(['number', 'text', 'boolean']),
  unit: unit.optional(),
  label: localizedSchema.optional(),
  /** A row is found by its `key` columns, and by a value that is `above` one column and `upTo` another. */
  role: z.enum(['key', 'above', 'upTo', 'aliases']).optional(),
});

export const tableSchema = z.strictObject({
  name: nameSchema,
  label: localizedSchema.optional(),
  columns: z.array(columnSchema).min(2).max(LIMITS.tableColumns),
  rows: z.array(z.record(z.string().max(80), cellSchema)).max(LIMITS.tableRows),
  ...sourced,
});

/** Its shape is checked with its meaning, where nesting is bounded and a mistake gets its place. */
const conditionSchema = z.record(z.string(), z.unknown());

export const RELATIONS = ['≤', '<', '≥', '>', '=', '≠', '∈', '∉'] as const;

/** Two sides to show where the deciding comparison is not the one that people think in. The first known is used. */
const sidesSchema = z.strictObject({
  actual: nameSchema,
  relation: z.enum(RELATIONS),
  limit: nameSchema,
  message: localizedSchema.optional(),
});

const ruleSchema = z.strictObject({
  id: idSchema,
  title: localizedSchema.optional(),
  severity: z.enum(['fail', 'review']),
  when: conditionSchema.optional(),
  require: conditionSchema,
  shows: z.array(sidesSchema).max(4).optional(),
  /** The advice that is untrue wherever this rule is decided. Without the list, the advice's keywords tell. */
  covers: z.array(idSchema).max(LIMITS.entries).optional(),
  message: localizedSchema,
  ...sourced,
});

const requirementSchema = z.strictObject({
  id: idSchema,
  field: nameSchema,
  when: conditionSchema.optional(),
  min: nameSchema.optional(),
  max: nameSchema.optional(),
  message: localizedSchema,
  ...sourced,
});

export const ADVICE_TOPICS = ['assumption', 'design', 'mounting', 'not-checked'] as const;
export const MOUNTING_STAGES = ['measuring', 'lubrication', 'fitting', 'tightening', 'release'] as const;

const adviceSchema = z.strictObject({
  id: idSchema,
  topic: z.enum(ADVICE_TOPICS).default('design'),
  /** Its place on the mounting record. Without one, only mounting advice is there. */
  stage: z.enum(MOUNTING_STAGES).optional(),
  /** The few words that stand beside a verdict. */
  title: localizedSchema.optional(),
  /** Separated by commas: what a rule on the same subject would be called. */
  keywords: localizedSchema.optional(),
  when: conditionSchema.optional(),
  message: localizedSchema,
  ...sourced,
});

export const ruleDocumentSchema = z.strictObject({
  sources: entries(z.strictObject({ tag: tagSchema, title: localizedSchema })),
  parameters: entries(parameterSchema),
  tables: z.array(tableSchema).max(LIMITS.tables).default([]),
  formulas: entries(formulaSchema),
  rules: entries(ruleSchema),
  requirements: entries(requirementSchema),
  advice: entries(adviceSchema),
});

export type RuleDocument = z.output<typeof ruleDocumentSchema>;
export type FormulaEntry = z.output<typeof formulaSchema>;
export type TableEntry = z.output<typeof tableSchema>;
export type RuleEntry = z.output<typeof ruleSchema>;
export type RequirementEntry = z.output<typeof requirementSchema>;
export type AdviceEntry = z.output<typeof adviceSchema>;
export type MountingStage = (typeof MOUNTING_STAGES)[number];
export type Relation = (typeof RELATIONS)[number];
