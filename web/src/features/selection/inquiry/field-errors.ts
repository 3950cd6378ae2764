import { ApiError } from '../../../ui/client/api';
import { type Field, SETTING_NAMES } from './inquiry';

/** Messages by dotted field name. */
export type FieldErrors = Partial<Record<string, string>>;

function issuesOf(error: Error | null): ApiError['errors'] {
  return error instanceof ApiError && error.status === 400 ? error.errors : [];
}

function nameOf(field: string): string {
  return field.replace(/^(application|configuration)\./, '');
}

/** The question was understood, and refused for its inputs. */
export function isRefusal(error: Error | null): boolean {
  return issuesOf(error).length > 0;
}

/** A load of 0 is an inquiry not yet finished, rather than a mistake. */
export function isUnfinished(error: Error | null): boolean {
  const issues = issuesOf(error);
  return issues.length > 0 && issues.every(({ field }) => field === 'application.load');
}

/** The inputs that were refused because the rulebook in force does not read them, or the machine has no use for them. */
export function unusedInputs(error: Error | null): string[] {
  return issuesOf(error).flatMap(({ field, code }) =>
    (code === 'not-in-rulebook' && field !== 'part') || (code === 'not-applicable' && field.includes('machine.'))
      ? nameOf(field)
      : [],
  );
}

/** Whether all that is wrong is said beside an input. */
export function isShownAtFields(error: Error | null, fields: Field[]): boolean {
  const names = [...fields.map(({ name }) => name), ...SETTING_NAMES];
  const issues = issuesOf(error).filter(({ field }) => field !== 'application.load');
  return issues.length > 0 && issues.every(({ field }) => names.includes(nameOf(field)));
}

/** The server names other fields as a program would; a person gets their labels. */
export function fieldErrorsOf(errors: (Error | null)[], fields: Field[]): FieldErrors {
  const labelled = (message: string): string =>
    message.replace(/\b[a-z]+\.[a-zA-Z]+\b/g, (word) => fields.find(({ name }) => name === word)?.label ?? word);
  return Object.fromEntries(errors.flatMap(issuesOf).map(({ field, message }) => [nameOf(field), labelled(message)]));
}
