import type { ReactElement, ReactNode } from 'react';
import type { WordedDiagnostic } from '../../../../src/modules/rulebooks/rulebooks.schemas';
import classes from './editor.module.css';

const CONTEXT_CHARACTERS = 40;

export function hasError(diagnostics: readonly WordedDiagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** Diagnostics in words. With the `text` that they are about, each quotes it and underlines the fault. */
export function Problems({ of, text }: { of: readonly WordedDiagnostic[]; text?: string }): ReactNode {
  return of.map(({ severity, message, span }, index) => (
    <span key={index} role="alert" className={classes.problem} data-severity={severity}>
      {span && text && <Excerpt text={text.trim()} {...span} />}
      {message}
    </span>
  ));
}

function Excerpt({ text, start, end }: { text: string; start: number; end: number }): ReactElement {
  const from = Math.max(0, start - CONTEXT_CHARACTERS);
  const to = end + CONTEXT_CHARACTERS;
  return (
    <code className={classes.excerpt}>
      {from > 0 && '…'}
      {text.slice(from, start)}
      <mark>{text.slice(start, end)}</mark>
      {text.slice(end, to)}
      {to < text.length && '…'}
    </code>
  );
}

/** An input's `error` and `description`: an error marks it invalid, and a warning does not. */
export function problemProps(
  of: readonly WordedDiagnostic[],
  text?: string,
): { error?: ReactNode; description?: ReactNode } {
  return of.length === 0 ? {} : { [hasError(of) ? 'error' : 'description']: <Problems of={of} text={text} /> };
}
