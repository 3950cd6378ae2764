import type { Program } from '../../rules/language/program';
import type { CheckResult } from '../../solver/result-schemas';
import type { Style } from '../../units/quantity-format';
import { type FileIdentity, identityLine } from '../file-identity';
import { shifted } from './draughting';
import type { WorkshopDrawing } from './entities';
import { viewsOf } from './part-views';
import { itemsOf, sheetNotesOf } from './sheet-words';
import { itemsPanel, marksPanel, notesPanel } from './text-panels';
import { FRAME, frame, PAPER, TITLE_BLOCK_TOP, titleBlock } from './title-block';
import { laidOut } from './view-layout';
import { workshopFactsOf } from './workshop-facts';

export interface DrawingOrder {
  /** Worded in the same style. */
  result: CheckResult;
  /** Of the rulebook that gave the result. */
  program: Program;
  identity: FileIdentity;
  style: Style;
}

const MARGIN = 3;

/** The sheet from which the hub and the shaft seat are made. It refuses what `trueGeometryOf` refuses. */
export function workshopDrawing({ result, program, identity, style }: DrawingOrder): WorkshopDrawing {
  const facts = workshopFactsOf(result, program, style);
  const marks = marksPanel(identity.marks);
  const items = itemsPanel(itemsOf(facts), facts);
  const notes = notesPanel(sheetNotesOf(facts), facts);
  const itemsTop = TITLE_BLOCK_TOP + items.height;
  const notesTop = itemsTop + notes.height;
  const { scale, entities: views } = laidOut((tried) => viewsOf(facts, tried), {
    left: FRAME.left + MARGIN,
    right: FRAME.right - MARGIN,
    bottom: notesTop + MARGIN,
    top: FRAME.top - marks.height - MARGIN,
  });
  return {
    title: `${facts.say('Workshop drawing', 'Plano de taller')}: ${identityLine(identity, style.language)}`,
    language: style.language,
    unit: style.system === 'inch' ? 'in' : 'mm',
    paper: PAPER,
    scale,
    entities: [
      ...frame(),
      ...shifted(marks.entities, [0, FRAME.top]),
      ...views,
      ...shifted(notes.entities, [0, notesTop]),
      ...shifted(items.entities, [0, itemsTop]),
      ...titleBlock(facts, identity, scale),
    ],
  };
}
