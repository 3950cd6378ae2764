import supertest from 'supertest';

export function client(url: string) {
  const http = supertest(url);
  return {
    http,
    check: (request: object) => http.post('/api/v1/check').send(request),
    select: (request: object) => http.post('/api/v1/select').send(request),
  };
}

export const REFERENCE = 'RfN 7012 50x80';

/** Everything but the torque is ample, so the torque alone decides the verdict. */
export function inquiry(torque: number | string) {
  return {
    load: { torque },
    shaft: { diameter: 50, material: 'Ck45' },
    hub: { material: 'Ck45', outerDiameter: 160 },
  };
}

export function checkOf(torque: number | string, configuration: object = {}) {
  return { application: inquiry(torque), configuration: { part: REFERENCE, ...configuration } };
}

export function finding(result: { findings: { rule: string }[] }, rule: string) {
  return result.findings.find((candidate) => candidate.rule === rule);
}

export const SET_RATING = `UPDATE parts SET record = record || jsonb_build_object('torque', $1::numeric) WHERE reference = '${REFERENCE}'`;
