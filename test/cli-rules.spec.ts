import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hubfit } from './harness/command';
import { addOwnInputs, bookWith, named } from './support/rulebook-edits';
import { starter } from './support/solver';

const folder = mkdtempSync(join(tmpdir(), 'hubfit-rules-'));
afterAll(() => rmSync(folder, { recursive: true }));

const FLAGS = ['--shaft', '50', '--torque', '1200', '--hub-material', 'Ck45'];
const checked = (edit, ...flags) =>
  hubfit(['rules', 'check', '-', ...flags], { input: JSON.stringify(bookWith(edit)) });

it('exports the shipped rulebook whole, never over a file, and finds nothing wrong with it', () => {
  const file = join(folder, 'shipped.json');
  expect(hubfit(['rules', 'export', file]).status).toBe(0);
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(starter.rulebook.document);
  expect(hubfit(['rules', 'export', file])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists already'),
  });
  const { status, stdout } = hubfit(['rules', 'check', file, '--json']);
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { ok: true, diagnostics: [], scenarios: { differing: [] } }]);
});

it('exits with 2 for an error, shown at its place', () => {
  const { status, stdout } = checked((book) => (named(book.formulas, 'hubLength').formula = 'hub.lenght'));
  expect(status).toBe(2);
  expect(stdout).toMatch(/formulas\.hubLength\.formula, characters 1–10: Nothing is named "hub\.lenght"/);
});

it('exits with 1 for a scenario that differs', () => {
  const { status, stdout } = checked((book) => (book.scenarios[0].expect.values.resultantTorque = 300));
  expect(status).toBe(1);
  expect(stdout).toMatch(/differ: 1 of 2[^]*combined load +resultant torque +300 +325[^]*no scenario exercises/);
});

it("answers by a rulebook file, with that rulebook's own inputs", () => {
  const file = join(folder, 'own.json');
  writeFileSync(file, JSON.stringify(bookWith(addOwnInputs)));
  const ask = (...flags) => hubfit(['check', '--part', 'RfN 7012 50x80', ...FLAGS, '--rulebook', file, ...flags]);
  expect(ask().stdout).toContain('working temperature (--set custom.temperature=…)');
  expect(ask('--set', 'custom.temperature=176 °F').stdout).toMatch(/working\s+temperature\s+80\s+°C/);
  expect(ask('--set', 'custom.temperature=-80')).toMatchObject({
    status: 2,
    stderr: 'hubfit: --set (application.custom.temperature): Give at least -50 °C, not -80 °C.\n',
  });
});

it('refuses a rulebook from a newer release', () => {
  const { status, stderr } = hubfit(['select', ...FLAGS, '--rulebook', '-'], { input: '{"format": 2}' });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^hubfit: stdin, format: This rulebook comes from a newer Hubfit/),
  ]);
});
