import { type RefObject, useEffect, useRef } from 'react';
import type { PageRow } from '../../../../src/modules/features/imports/staging/pdf-pages.schemas';

/** The page and the table show the same rows, and share which is pointed at and which is chosen. */
export interface RowFocus {
  pointed?: PageRow;
  chosen?: PageRow;
  point(row?: PageRow): void;
  choose(row: PageRow): void;
}

export function toneOf({ problems }: PageRow): 'fail' | 'review' | undefined {
  if (problems.length === 0) return undefined;
  return problems.some(({ severity }) => severity === 'error') ? 'fail' : 'review';
}

/** What a row's element needs on either side. */
export function rowMarks(row: PageRow, focus: RowFocus): object {
  return {
    'data-tone': toneOf(row),
    'data-pointed': row === focus.pointed || undefined,
    'data-chosen': row === focus.chosen || undefined,
    onMouseEnter: () => focus.point(row),
    onMouseLeave: () => focus.point(),
    onClick: () => focus.choose(row),
  };
}

/** Clear of a table's sticky headings. */
const MARGIN = 72;

/** For a scrolling pane, which keeps the chosen row in sight. `scrollIntoView` would move the window too. */
export function useChosenInSight(chosen: PageRow | undefined, layout?: unknown): RefObject<HTMLDivElement | null> {
  const pane = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const row = pane.current?.querySelector('[data-chosen]')?.getBoundingClientRect();
    if (!pane.current || !row) return;
    const { top, bottom } = pane.current.getBoundingClientRect();
    if (row.top < top + MARGIN || row.bottom > bottom) pane.current.scrollTop += row.top - (top + bottom) / 2;
  }, [chosen, layout]);
  return pane;
}
