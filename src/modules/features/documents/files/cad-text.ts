import { type DrawingOrder, workshopDrawing } from '../../../../drawing/workshop/workshop-drawing';
import { workshopSvg } from '../../../../drawing/workshop/workshop-svg';
import { tasks } from './cad-tasks';

export type CadFile = 'drawing.svg' | 'drawing.dxf' | 'model.step';

/** The server's `writers` run in a thread. A rulebook cannot cross to one, so the drawing is laid out here. */
export async function cadText(file: CadFile, order: DrawingOrder, writers = tasks): Promise<string> {
  const { result, identity, style } = order;
  if (file === 'model.step') return writers.step({ result, identity, style });
  const drawing = workshopDrawing(order);
  return file === 'drawing.svg' ? workshopSvg(drawing) : writers.dxf(drawing);
}
