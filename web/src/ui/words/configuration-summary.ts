import type { Summary } from '../../../../src/modules/features/configurations/configurations.schemas';
import type { Format } from '../client/preferences';
import { inchFraction, isInchSize } from '../../../../src/units/inch-fractions';

/** "2 × RfN 7012 50x80". */
export function partsOf({ count, reference }: Summary): string {
  return count > 1 ? `${count} × ${reference}` : reference;
}

/** "Ø 50 mm · 1200 N·m · 7.35 kN radial". */
export function dutyOf({ shaftDiameter, torque, radialForce }: Summary, format: Format): string {
  const loads = [
    torque && format.quantity(torque, 'N·m', 'up'),
    radialForce && `${format.quantity(radialForce, 'kN', 'up')} radial`,
  ];
  const shaft = isInchSize(shaftDiameter) ? `${inchFraction(shaftDiameter)} in` : format.quantity(shaftDiameter, 'mm');
  return [`Ø ${shaft}`, ...loads].filter(Boolean).join(' · ');
}
