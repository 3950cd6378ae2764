import { createHash } from 'node:crypto';
import type { Inputs } from '../../../rulebook/inputs';
import { canonicalJson } from '../../../text/canonical-json';

const DUTY = /^(?:shaft\.diameter|load\.(?:torque|power|speed|axialForce|radialForce|bendingMoment)|machine\..+)$/;

export function inquiryKey(application: Inputs): string {
  return createHash('sha256').update(canonicalJson(application)).digest('base64url');
}

/** Trying other hubs, materials or factors on one shaft and load is still one customer's inquiry. */
export function dutyKey(application: Inputs): string {
  return inquiryKey(Object.fromEntries(Object.entries(application).filter(([name]) => DUTY.test(name))));
}
