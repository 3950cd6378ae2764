import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { Section, Summary } from './section';

/** Each is a file of this folder that exports a `measure` of the type `Section`. */
const QUICK = ['evaluators', 'select'];
const HEAVY = ['audit', 'impact', 'import', 'load', 'sales', 'uploads'];
const SECTIONS = ['agreement', ...QUICK, ...HEAVY];

/** Runs the named sections; else the quick ones, or with `--all` every one that measures. */
export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    options: { json: { type: 'boolean' }, all: { type: 'boolean' } },
    allowPositionals: true,
  });
  const unknown = positionals.find((name) => !SECTIONS.includes(name));
  if (unknown !== undefined) throw new Error(`There is no benchmark "${unknown}". Name any of ${SECTIONS.join(', ')}.`);

  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${process.platform} ${process.arch}`);
  const summary: Summary = {};
  const byDefault = values.all ? [...QUICK, ...HEAVY] : QUICK;
  for (const name of positionals.length > 0 ? positionals : byDefault) Object.assign(summary, await inOwnProcess(name));
  if (values.json) console.log(JSON.stringify(summary));
}

/** No section inherits another's heap, peak memory or optimised code. */
async function inOwnProcess(name: string): Promise<Summary> {
  const child = fork(__filename, [name]);
  let summary: Summary = {};
  child.on('message', (message) => (summary = message as Summary));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`The benchmark "${name}" failed; the reason is above.`);
  return summary;
}

async function runSection(name: string): Promise<void> {
  const { measure } = (await import(`./${name}.js`)) as { measure: Section };
  const summary = await measure();
  process.send?.(summary, () => process.disconnect());
}

if (require.main === module) void runSection(process.argv[2]);
