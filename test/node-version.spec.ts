import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './harness/command';

const { isSupportedNode } = jest.requireActual('../bin/node-version');
const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

/** Runs a script in a Node that claims to be of another version. */
function under(version: string, args: string[], env = {}) {
  const pretence = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  return spawnSync(process.execPath, ['--import', pretence, ...args], { cwd: ROOT, env, encoding: 'utf8' });
}

test('the range that is checked is the one that is stated, and the image’s Node is in it', () => {
  expect(JSON.parse(read('package.json')).engines.node).toBe('^20.19.0 || >=22.12.0');
  const edges = ['18.20.5', '20.18.3', '20.19.0', '21.7.3', '22.11.0', '22.12.0', '24.0.0'];
  expect(edges.filter(isSupportedNode)).toEqual(['20.19.0', '22.12.0', '24.0.0']);
  const images = [...read('Dockerfile').matchAll(/^FROM node:(\d+)/gm)].map(([, major]) => `${major}.0.0`);
  expect(images.map(isSupportedNode)).toEqual([true, true]);
});

test.each([['bin/hubfit.js', 'serve'], ['scripts/start.js'], ['scripts/set-up.js']])(
  '%s refuses a Node that cannot print a PDF, in one line',
  (...args) => {
    const stderr = expect.stringMatching(/^hubfit: This is Node.js 22.11.0, and Hubfit needs 22.12 or later.*\n$/);
    expect(under('22.11.0', args)).toMatchObject({ status: 2, stdout: '', stderr });
  },
);

test('a question is refused only where it could not be answered', () => {
  const select = ['bin/hubfit.js', 'select', 'examples/select.json'];
  expect(under('22.11.0', select)).toMatchObject({ status: 0, stderr: '' });
  expect(under('18.20.5', select, { LANG: 'es_ES.UTF-8' }).stderr).toContain('Este es Node.js 18.20.5');
});

test('the analytics that Swagger’s page depends on are turned off', () => {
  expect(JSON.parse(read('package.json')).scarfSettings).toEqual({ enabled: false });
});
