/** Inquiries of every kind. The part for each is whichever `select` ranks first. */
export const SAMPLE_WORK = [
  {
    customer: {
      name: 'Demo Conveyors Ltd',
      contact: 'Purchasing',
      email: 'purchasing@conveyors.example',
      language: 'en',
    },
    configurations: [
      {
        name: 'Head drum, line 2',
        kind: 'locking-assembly',
        application: {
          load: { power: 22, speed: 200, serviceFactor: 1.5 },
          shaft: { diameter: 50, material: 'Ck45' },
          hub: { material: 'GG 25' },
        },
      },
      {
        name: 'Thin-walled take-up pulley',
        kind: 'locking-assembly',
        application: { load: { torque: 1200 }, shaft: { diameter: 50 }, hub: { material: 'Ck45', outerDiameter: 106 } },
      },
      {
        name: 'Gearbox hollow shaft',
        kind: 'shrink-disc',
        application: {
          connection: 'hollow-on-solid',
          load: { torque: 700, serviceFactor: 1.5 },
          shaft: { diameter: 41 },
        },
      },
    ],
  },
  {
    customer: {
      name: 'Envasadoras Demo, S.L.',
      contact: 'Oficina técnica',
      email: 'tecnica@envasadoras.example',
      language: 'es',
    },
    configurations: [
      {
        name: 'Piñón de la llenadora',
        kind: 'taper-bushing',
        application: { load: { torque: 150, axialForce: 5 }, shaft: { diameter: 25 }, hub: { material: 'GG 25' } },
      },
      {
        name: 'Leva de ajuste rápido',
        kind: 'star-disc',
        application: {
          load: { torque: 180, cycles: 4500 },
          shaft: { diameter: 40 },
          hub: { material: 'Ck45', length: 40 },
        },
      },
      {
        name: 'Palanca del empujador',
        kind: 'ring-pair',
        application: { load: { torque: 120 }, shaft: { diameter: 30 }, hub: { material: 'St 50-2' } },
      },
      {
        name: 'Unión de ejes del elevador',
        kind: 'rigid-coupling',
        application: { connection: 'shaft-to-shaft', load: { torque: 400 }, shaft: { diameter: 40 } },
      },
    ],
  },
];
