import { flagsOfChanges } from '../../src/cli/arguments/flags';
import { hubfit } from '../harness/command';

const RFN = 'RfN 7012 50x80';
const PULLEY = ['--shaft', '50', '--torque', '1200', '--hub-material', 'Ck45'];
const words = (line: string) => line.match(/"[^"]*"|\S+/g)!.map((word) => word.replaceAll('"', ''));

describe('fixes', () => {
  it.each([
    ['a thin hub', [...PULLEY, '--hub-diameter', '90'], /Hub strength[^]*For a plain pass: Make the hub 112 mm/],
    ['an odd shaft, in Spanish', ['--shaft', '51', '--torque', '1200', '--locale', 'es'], /use un eje de 50 mm/i],
  ])('for %s, each comes with flags that give a solution', (_what, args, expected) => {
    const { stdout } = hubfit(['select', ...args]);
    expect(stdout).toMatch(expected);
    const offered = [...stdout.matchAll(/→ (.*)/g)].map(([, line]) => words(line));
    expect(offered.length).toBeGreaterThan(1);
    for (const flags of offered) {
      const { counts } = JSON.parse(hubfit(['select', ...args, ...flags, '--json']).stdout);
      expect(counts.pass + counts.review).toBeGreaterThan(0);
    }
  });

  it('words each kind of change for a shell', () => {
    const changes = { 'hub.bore': null, 'fit.selfCentring': false, 'hub.material': 'A $b', 'load.power': 1.125 };
    expect(flagsOfChanges(changes)).toEqual({
      added: ['--no-self-centring', '--hub-material "A \\$b"', '--power 1.1250'],
      dropped: ['--hub-bore'],
    });
  });
});

test('select says in words when a filter or a missing rating is in the way', () => {
  expect(hubfit(['select', ...PULLEY, '--maker', 'KTR']).stdout).toContain('The filter leaves out every part');
  const { stdout } = hubfit(['select', '--connection', 'hollow-on-solid', '--shaft', '60', '--torque', '3000']);
  expect(stdout).toContain("Ask the supplier for: torques of the part's table.");
});

test('select gives a summary in JSON, and its usual table otherwise', () => {
  const request = { application: { load: { torque: 1200 }, shaft: { diameter: 50 } }, detail: 'summary' };
  const both = hubfit(['select', '-', '--json'], { input: JSON.stringify([request, { ...request, detail: 'full' }]) });
  const [summary, full] = JSON.parse(both.stdout);
  expect([summary.detail, full.detail]).toEqual(['summary', undefined]);
  expect(full.candidates).toMatchObject(summary.candidates);
  expect(hubfit(['select', ...PULLEY, '--detail', 'summary']).stdout).toContain(RFN);
});

test('options groups the values by their best verdict, and says what to give next', () => {
  const { stdout } = hubfit(['options', '--torque', '1200', '--hub-diameter', '130']);
  expect(stdout).toMatch(/Shaft diameters \(mm\)\n +Passes .* 50,[^]*No solution +5, 6/);
  expect(stdout).toMatch(/hub material +--hub-material +\d+ +\d+/);
  expect(hubfit(['options', '--locale', 'es']).stdout).toMatch(/Materiales del cubo\n +Cumple/);
});

test('why-not takes its part from the argument or from the file', () => {
  const { stdout } = hubfit(['why-not', 'examples/why-not.json']);
  expect(stdout).toMatch(/Fails +Torque capacity +2000 N·m +≤ 1777 N·m[^]*→ --torque 1777/);
  expect(hubfit(['why-not', RFN, ...PULLEY, '--torque', '2000']).stdout).toBe(stdout);
  expect(hubfit(['why-not', '--part', RFN, ...PULLEY, '--torque', '2000']).stdout).toBe(stdout);
  const other = hubfit(['why-not', 'RfN 7012 55x85', 'examples/why-not.json', '--locale', 'es']).stdout;
  expect(other).toMatch(/^RfN 7012 55x85: No se ofrece[^]*→ --shaft 55/);
});

test('limits prints each limit with its rule, the window and the curves', () => {
  const { stdout } = hubfit(['limits', '--part', RFN, ...PULLEY, '--curves']);
  expect(stdout).toMatch(/Greatest torque +1777 N·m +Torque capacity[^]*Least hub diameter +121\.3 mm +Hub strength/);
  expect(stdout).toMatch(/Passes +100 % – 110 % +35 N·m – 38\.5 N·m[^]* 0 kN +1777 N·m[^]*121\.3 mm +0 %/);
  expect(hubfit(['limits', '--part', 'CAL-PB 50/65', ...PULLEY, '--locale', 'es']).stdout).toMatch(/Par máximo +—/);
});

test('replacements prints how each part differs', () => {
  const { stdout } = hubfit(['replacements', 'rfn7012 50-80']);
  expect(stdout).toMatch(/CAL-PA 50\/80 +SITASA +32 mm \(-1\.5 mm\) +1777 N·m \(=\) +150 N\/mm² \(\+32 N\/mm²\)/);
  expect(hubfit(['replacements', '50x80', '--limit', '2', '--locale', 'es']).stdout).toContain('Se muestran 2 de 5');
});

test.each([
  [['why-not', 'RfN 7012 50x81', ...PULLEY], /PART \(part\).*Did you mean "RfN 7012 50x80"/],
  [['replacements', 'rfn7012', '50-80'], /quotation marks.*"rfn7012 50-80"/],
  [['options', '--hub-material', 'Ck54'], /--hub-material/],
  [['limits', '--part', RFN, '--torque', '5'], /--shaft/],
])('refuses %j', (args, message) => {
  expect(hubfit(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

describe('a conveyor drum', () => {
  const DRUM = words(
    '--machine belt-drum --machine-diameter 320 --tight-tension 10.7 --slack-tension 4 --bearing-distance 150 --bearing-span 1100 --service-factor 2 --hub-material S355',
  );

  test('select shows the loads that follow, and the flags of its fixes give a pass', () => {
    const { stdout } = hubfit(['select', ...DRUM, '--shaft', '50']);
    // 2 × 6.7 kN × 160 mm; half of 14.7 kN; that at 150 mm.
    expect(stdout).toMatch(/2144 N·m[^]*7\.35 kN[^]*1102\.5 N·m[^]*Not checked/);
    const [, flags] = /→ (--bearing-distance \d+)/.exec(stdout)!;
    const { counts } = JSON.parse(hubfit(['select', ...DRUM, '--shaft', '50', ...words(flags), '--json']).stdout);
    expect(counts.pass).toBeGreaterThan(0);
  });

  test("limits tells what may be added to the belt's loads, and how much that is in all", () => {
    const { stdout } = hubfit(['limits', '--part', 'RfN 7012 100x145', '--shaft', '100', ...DRUM]);
    expect(stdout).toMatch(
      /Greatest tight-side tension[^]*Greatest radial force.*\n.*kN in all[^]*Greatest bending moment/,
    );
  });
});
