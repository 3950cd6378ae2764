import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './harness/command';

const PULLEY = ['--shaft', '50', '--torque', '1200', '--hub-material', 'Ck45'];
let copy: string;

beforeEach(() => {
  copy = mkdtempSync(join(tmpdir(), 'hubfit-command-'));
  for (const path of ['package.json', 'bin', 'dist/cli', 'dist/src', 'rulebook', 'data'])
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
});
afterEach(() => rmSync(copy, { recursive: true }));

const ask = (...args: string[]) =>
  JSON.parse(
    execFileSync(process.execPath, [join(copy, 'bin/hubfit.js'), ...args, ...PULLEY, '--json'], { encoding: 'utf8' }),
  );
const edit = (file: string, from: string | RegExp, to: string) =>
  writeFileSync(join(copy, file), readFileSync(join(copy, file), 'utf8').replace(from, to));

test('an edited rulebook changes the answer with no rebuild', () => {
  const verdict = () => ask('check', '--part', 'RfN 7012 50x80', '--tightening', '1.08').verdict;
  expect(verdict()).toBe('pass');
  edit('rulebook/tightening.yaml', /(name: tightening\.maxRatio[^]*?value:) 1\.1/, '$1 1.05');
  expect(verdict()).toBe('fail');
});

test('so does an edited catalogue', () => {
  edit('data/starter/ringfeder.csv', ',1777,', ',1500,');
  expect(ask('check', '--part', 'RfN 7012 50x80').values.torqueCapacity).toBe(1500);
});

test('the answer is the same without the bundle and the data that the build saved', () => {
  const quick = ask('select', '--demo');
  rmSync(join(copy, 'dist/cli'), { recursive: true });
  expect(ask('select', '--demo')).toEqual(quick);
});
