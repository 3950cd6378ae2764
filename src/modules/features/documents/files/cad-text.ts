import type { TrueSize } from '../../../../drawing/true-geometry';
import { type DrawingOrder, workshopDrawing } from '../../../../drawing/workshop/workshop-drawing';
import { workshopFactsOf } from '../../../../drawing/workshop/workshop-facts';
import { workshopSvg } from '../../../../drawing/workshop/workshop-svg';
import type { CheckResult } from '../../../../solver/result-schemas';
import { tasks } from './cad-tasks';

export type CadFile = 'drawing.svg' | 'drawing.dxf' | 'model.step';

/** The server's `writers` run in a thread. A rulebook cannot cross to one, so the drawing is laid out here. */
export async function cadText(file: CadFile, order: DrawingOrder, writers = tasks): Promise<string> {
  const { identity, style } = order;
  if (file === 'model.step') return writers.step({ result: withDrawnHub(order), identity, style });
  const drawing = workshopDrawing(order);
  return file === 'drawing.svg' ? workshopSvg(drawing) : writers.dxf(drawing);
}

/** The drawing rounds a least size up, and the model's hub must be no thinner. */
function withDrawnHub({ result, program, style }: DrawingOrder): CheckResult {
  const { hub } = workshopFactsOf(result, program, style).geometry;
  const values = { ...result.values };
  const isLeast = (size?: TrueSize): size is TrueSize & { value: number } => size?.basis === 'least';
  if (isLeast(hub?.outerDiameter)) values.hubMinDiameter = hub.outerDiameter.value;
  if (isLeast(hub?.length)) values.hubMinLength = hub.length.value;
  return { ...result, values };
}
