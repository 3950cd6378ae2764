import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { APPLICATION_FIELDS } from '../src/rulebook/application-fields';
import { MACHINE_USES } from '../src/rulebook/machine-types';
import { BIN, hubfit, ROOT } from './harness/command';
import { printed } from './support/printed-catalogue';

const FLAGS = ['--shaft', '50', '--torque', '1200', '--hub-material', 'Ck45'];
const application = { shaft: { diameter: 50 }, load: { torque: 1200 }, hub: { material: 'Ck45' } };
const widest = (text: string) => Math.max(...text.split('\n').map((line) => line.length));

describe('hubfit select', () => {
  it("prints what the README shows for the README's command", () => {
    const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
    const [, command, shown] = /```sh\nnpx hubfit ([^]*?)\n```\s+```text\n([^]*?)```/.exec(readme)!;
    const { status, stdout } = hubfit(command.split(/[\s\\]+/));
    expect(status).toBe(0);
    expect(command).toContain('--machine belt-drum');
    for (const passage of shown.split('…\n')) expect(stdout).toContain(passage);
  });

  it('prints a table from three flags, without loading the server', () => {
    const { status, stdout, stderr } = hubfit(['select', ...FLAGS], { env: { NODE_DEBUG: 'module' } });
    expect(status).toBe(0);
    expect(stdout).toMatch(/RfN 7012 50x80 +Ringfeder +Passes +68 % +121\.3 mm +1 +35 N·m/);
    expect(stdout).toMatch(/Fits, rating needed[^]*CAL-PB 50\/65 .*≥ 1200 N·m/);
    expect(stdout).toContain('which the maker is to confirm');
    expect(widest(stdout)).toBeLessThanOrEqual(100);
    expect(stderr).toContain('bin/bundle.js');
    expect(stderr).not.toMatch(/node_modules\/(@nestjs|typeorm|pg|zod)\//);
  });

  it('fits a narrow screen in Spanish, with the open shaft and the rejected parts', () => {
    const args = ['select', '--torque', '2.500', '--hub-material', 'GG25', '--hub-diameter', '130', '--locale', 'es'];
    const { stdout } = hubfit(args, { env: { COLUMNS: '50' } });
    expect(stdout).toMatch(/par 2500 N·m[^]*Se muestran 20 de \d+[^]*Eje: \d+ mm[^]*Descartadas/);
    expect(widest(stdout)).toBeLessThanOrEqual(50);
  });

  // Between them these three use every field of a machine.
  it.each(['belt-drum', 'gear', 'hung-gearbox'] as const)(
    'has a flag for every field of a %s, which overrides the file',
    (machine) => {
      const values = {
        connection: 'hub-on-shaft',
        'machine.type': machine,
        'machine.bearingSpan': 400,
        'machine.hubShare': 0.5,
        'shaft.material': 'Ck 45',
        'hub.material': 'Ck 45',
        'shaft.bore': 5,
        'hub.bore': 5,
        'hub.shapeFactor': 0.8,
        'fit.friction': 0.1,
        'environment.minTemperature': -30,
      };
      const refused: readonly string[] = MACHINE_USES[machine].refuses;
      const fields = APPLICATION_FIELDS.filter(({ name }) => !refused.includes(name)).map(
        ({ name, type }) => [name, type === 'boolean' || (values[name] ?? 40)] as const,
      );
      const args = fields.flatMap(([name, value]) => {
        const flag = `--${name.replace('.', '-').replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
        return value === true ? [flag] : [flag, String(value)];
      });
      const result = JSON.parse(hubfit(['select', 'examples/select.json', '--json', ...args]).stdout);
      for (const [name, value] of fields) expect(result.application).toHaveProperty(name, value);
      expect(result.rankBy).toBe('margin');
    },
  );

  it('names the flags that a machine lacks', () => {
    const { status, stderr } = hubfit([
      'select',
      '--machine',
      'belt-drum',
      '--machine-diameter',
      '320',
      '--helix-angle',
      '9',
    ]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/--tight-tension[^]*--slack-tension[^]*--bearing-span[^]*--helix-angle/);
  });

  it('answers an array in UTF-16, with each error in its place', () => {
    const batch = JSON.parse(readFileSync(join(ROOT, 'examples/batch.json'), 'utf8'));
    const input = Buffer.from(`\ufeff${JSON.stringify([...batch, { application: { lod: {} } }, null])}`, 'utf16le');
    const { status, stdout } = hubfit(['select', '-', '--json', '--maker', 'Ringfeder', '--maker', 'KTR'], { input });
    const [inch, spanish, mistyped, nothing] = JSON.parse(stdout);
    expect(status).toBe(0);
    expect(inch.application.load.torque).toBeCloseTo(542.327, 3);
    expect(spanish.application.load.torque).toBe(1200);
    for (const { part } of spanish.candidates) expect(['Ringfeder', 'KTR']).toContain(part.maker);
    expect(mistyped.errors).toMatchObject([{ field: 'application.lod', suggestion: 'load' }]);
    expect(nothing.error).toEqual(expect.any(String));
  });

  it('takes --catalog in place of the shipped parts, and adds --demo', () => {
    const { stdout } = hubfit(['select', ...FLAGS, '--catalog', 'examples/parts.csv', '--demo', '--json']);
    const makers = JSON.parse(stdout).candidates.map(({ part }) => part.maker);
    expect(new Set(makers)).toEqual(new Set(['Example', 'Demo']));
  });

  it('prints a long answer whole, and is quiet when its reader leaves', async () => {
    const args = ['select', '--torque', '10', '--limit', '10000', '--json'];
    const { total, candidates } = JSON.parse(hubfit(args).stdout);
    expect(total).toBeGreaterThan(200);
    expect(candidates).toHaveLength(total);

    const child = spawn(process.execPath, [BIN, ...args]);
    let complaints = '';
    child.stderr.on('data', (chunk) => (complaints += chunk));
    child.stdout.once('data', () => child.stdout.destroy());
    expect([(await once(child, 'close'))[0], complaints]).toEqual([0, '']);
  });
});

describe('hubfit check', () => {
  it('prints both sides of each rule, and exits 0 on a failure', () => {
    const { status, stdout } = hubfit(['check', 'examples/check.json', '--hub-diameter', '100', '--trace']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/Fails +Hub strength +100 mm +≥ 121\.3 mm +R H S/);
    expect(stdout).toContain('√(1200² + (5 · 50 / 2)²) = 1206.5 N·m');
  });

  it("keeps a user's control characters from the terminal", () => {
    const part = { reference: 'A\u202bB', kind: 'locking-assembly', innerDiameter: 50 };
    const input = JSON.stringify([{ application, configuration: { part } }, { '\u001b[2J\u009b': 1 }]);
    for (const format of [[], ['--json']]) {
      const { stdout } = hubfit(['check', '-', ...format], { input });
      expect(stdout).toContain('[2J');
      expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202b]/u);
    }
  });
});

describe('hubfit catalog read', () => {
  it('gives the parts, with --set applied', () => {
    const { stdout } = hubfit(['catalog', 'read', 'examples/parts.csv', '--set', 'maker=Acme', '--json']);
    expect(JSON.parse(stdout)).toMatchObject({
      parts: [{ maker: 'Acme', torque: 920 }, { torque: 1800 }],
      warnings: [{ code: 'overridden-column', column: 'maker' }],
    });
  });

  it('shows a PDF with no basis, and guesses none, though it cannot serve as a catalogue', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'hubfit-pdf-'));
    const file = join(folder, 'catalogue.pdf');
    const bytes = await printed((pen) => {
      pen.text('Locking assemblies ZX 1', 40, 50, { size: 16 });
      pen.table(['d|D|L|M_t', 'mm|mm|mm|Nm', '20|47|26|270', '25|50|26|840', '30|55|28|960']);
    });
    writeFileSync(file, bytes);
    const read = hubfit(['catalog', 'read', file, '--pages', '1', '--json']);
    const used = hubfit(['select', ...FLAGS, '--catalog', file]);
    rmSync(folder, { recursive: true });
    expect([read.status, used.status]).toEqual([0, 2]);
    expect(used.stderr).toContain('basis');
    const { parts, warnings } = JSON.parse(read.stdout);
    expect(parts).toMatchObject([{ torque: 270 }, { torque: 840 }, { torque: 960 }]);
    expect(parts[0]).not.toHaveProperty('basis');
    expect(warnings[0]).toMatchObject({ code: 'no-basis', message: expect.stringContaining('--set basis=') });
  });
});

describe('bad input', () => {
  it('names the flag and the field, and never lets LANG settle a number', () => {
    const { status, stdout, stderr } = hubfit(['select', '--torque', '1,200', '--json'], {
      env: { LANG: 'es_ES.UTF-8' },
    });
    expect(status).toBe(2);
    expect(stderr).toMatch(/^hubfit: --torque \(application\.load\.torque\): "1,200" .*Escriba/);
    expect(JSON.parse(stdout).errors).toMatchObject([{ code: 'ambiguous-number', flag: '--torque' }]);
  });

  it.each([
    ['broken JSON', ['select', '-'], '{\n  "limit": 1,\n}', 'Line 3, column 1'],
    ['a repeated key', ['select', '-'], '{"limit": 1, "limit": 2}', '"limit" is given twice'],
    ['deep nesting', ['select', '-'], '['.repeat(100_000), 'more than 64 levels'],
    ['a huge file', ['select', '-'], ' '.repeat(17 * 2 ** 20), 'over 16 MB'],
    ['a missing file', ['check', 'absent.json'], '', 'absent.json: There is no such file'],
    ['an unknown flag', ['select', '--torq', '1'], '', 'Did you mean "--torque"?'],
    ['an unknown command', ['selct'], '', 'Did you mean "select"?'],
  ])('refuses %s in one line', (_what, args, input, message) => {
    const { status, stdout, stderr } = hubfit(args, { input });
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr.split('\n')).toEqual([expect.stringContaining(message), '']);
  });
});
