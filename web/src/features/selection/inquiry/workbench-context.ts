import { createContext, use } from 'react';
import type { Vocabulary } from '../../../../../src/modules/features/selection/vocabulary';
import type { FieldErrors } from './field-errors';
import type { Change, Inquiry, Question } from './inquiry';

export interface Workbench {
  inquiry: Inquiry;
  change: Change;
  vocabulary: Vocabulary;
  errors: FieldErrors;
  /** What the solver is asked. Null where the rulebook in force is not the one that answers. */
  question: Question | null;
  /** Unfolds an input and moves the focus to it. */
  reveal: (field: string) => void;
}

export const WorkbenchContext = createContext<Workbench | null>(null);

export function useWorkbench(): Workbench {
  const workbench = use(WorkbenchContext);
  if (!workbench) throw new Error('This component belongs inside the workbench.');
  return workbench;
}
