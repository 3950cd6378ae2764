import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Section, Summary } from './section';

/** Each is a file of this folder that exports a `measure` of the type `Section`. */
const QUICK = ['evaluators', 'select'];
const HEAVY = ['answers', 'audit', 'impact', 'import', 'load', 'sales', 'searches', 'uploads', 'waits'];
const SECTIONS = ['agreement', ...QUICK, ...HEAVY];

/** Runs the named sections; else the quick ones, or with `--all` every one that measures. */
export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    options: {
      json: { type: 'boolean' },
      all: { type: 'boolean' },
      quick: { type: 'boolean' },
      baseline: { type: 'string' },
    },
    allowPositionals: true,
  });
  const unknown = positionals.find((name) => !SECTIONS.includes(name));
  if (unknown !== undefined) throw new Error(`There is no benchmark "${unknown}". Name any of ${SECTIONS.join(', ')}.`);

  if (values.quick) process.env.HUBFIT_BENCH_QUICK = '1';
  // npm runs a script in the package's folder, and says where it was called from.
  if (values.baseline) process.env.HUBFIT_BENCH_BASELINE = resolve(process.env.INIT_CWD ?? '', values.baseline);

  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${process.platform} ${process.arch}`);
  if (values.quick) console.log('A quick trial: its figures say nothing of the targets.');
  const summary: Summary = {};
  const byDefault = values.all ? [...QUICK, ...HEAVY] : QUICK;
  for (const name of positionals.length > 0 ? positionals : byDefault) Object.assign(summary, await inOwnProcess(name));
  if (values.json) console.log(JSON.stringify(summary));
}

/** No section inherits another's heap, peak memory or optimised code. */
async function inOwnProcess(name: string): Promise<Summary> {
  const start = performance.now();
  const child = fork(__filename, [name]);
  let summary: Summary = {};
  child.on('message', (message) => (summary = message as Summary));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`The benchmark "${name}" failed; the reason is above.`);
  console.log(`\n${name} took ${Math.ceil((performance.now() - start) / 1000)} s`);
  return summary;
}

async function runSection(name: string): Promise<void> {
  const { measure } = (await import(`./${name}.js`)) as { measure: Section };
  const summary = await measure();
  process.send?.(summary, () => process.disconnect());
}

if (require.main === module) void runSection(process.argv[2]);
