import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { STATUSES, VERDICTS } from '../../../rules/interpret/status';

export type Direction = 'input' | 'output';
type JsonSchema = z.core.JSONSchema.BaseSchema;

/** A program must act on each of these, so no release adds to them. */
const FINAL_CHOICES: readonly (readonly unknown[])[] = [VERDICTS, STATUSES];

/** As zod writes it, but true to what a request must hold, and to how an answer may grow. */
export function jsonSchemaOf(schema: z.ZodType, io: Direction): JsonSchema {
  return z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override: ({ zodSchema, jsonSchema }) => {
      if (io === 'output') leaveOpen(jsonSchema);
      else if (zodSchema instanceof z.ZodObject && jsonSchema.properties) {
        const required = requiredFields(zodSchema);
        jsonSchema.required = required.length > 0 ? required : undefined;
      }
    },
  });
}

/** Found by leaving each out, since zod calls optional whatever is preprocessed, even if it then refuses it. */
export function requiredFields({ shape }: z.ZodObject): string[] {
  return Object.keys(shape).filter((name) => !z.object({ field: shape[name] }).safeParse({}).success);
}

/** A client that is generated from this release must accept the fields and values of the next. */
function leaveOpen(schema: JsonSchema): void {
  if (schema.additionalProperties === false) delete schema.additionalProperties;
  const choices = schema.enum;
  if (!choices || FINAL_CHOICES.some((final) => isDeepStrictEqual(final, choices))) return;
  schema.examples = choices;
  delete schema.enum;
}
