import { workshopDxf } from '../../../../drawing/dxf/workshop-dxf';
import { stepModel } from '../../../../drawing/step-model';
import type { DrawingOrder } from '../../../../drawing/workshop/workshop-drawing';

/** Each loads its library when it first runs. */
export const tasks = {
  dxf: workshopDxf,
  step: ({ result, identity, style }: Omit<DrawingOrder, 'program'>): Promise<string> =>
    stepModel(result, identity, style.language),
};
