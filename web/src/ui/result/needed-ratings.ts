/** The field that answers a need of the part. What a shrink disc's table lacks is asked for on the shaft in hand. */
export function neededField(need: string): string | undefined {
  if (need.startsWith('part.points.')) return need.endsWith('.axialForce') ? 'axialForce' : 'torque';
  return need.startsWith('part.') ? need.slice('part.'.length) : undefined;
}
