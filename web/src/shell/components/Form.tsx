import { Alert, Stack } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { ApiError } from '../api';

/** What the server said of one field, for that input's `error`. */
export function fieldError(error: Error | null, field: string): string | undefined {
  return error instanceof ApiError ? error.errors.find((issue) => isAbout(issue.field, field))?.message : undefined;
}

function isAbout(path: string, field: string): boolean {
  return path.split(/[.[]/)[0] === field;
}

export interface FormProps {
  onSubmit(): void;
  error: Error | null;
  /** The fields that show their own errors; any other error is shown above them. */
  fields?: string[];
  children: ReactNode;
}

export function Form({ onSubmit, error, fields = [], children }: FormProps): ReactElement {
  const issues = error instanceof ApiError ? error.errors : [];
  const shownAtFields =
    issues.length > 0 && issues.every((issue) => fields.some((field) => isAbout(issue.field, field)));
  return (
    <form
      // The server's messages are in the chosen language; the browser's would be in its own.
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        onSubmit();
      }}
    >
      <Stack gap="sm">
        {error && !shownAtFields && (
          <Alert color="red" p="sm" icon={<IconAlertCircle aria-hidden />}>
            {error.message}
          </Alert>
        )}
        {children}
      </Stack>
    </form>
  );
}
