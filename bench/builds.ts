import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { packageRoot } from '../src/catalog/package-root';
import type { Catalog } from '../src/catalog/catalog';
import type { openDatabase } from '../src/modules/app/storage/open-database';
import type { compileRulebook } from '../src/rulebook/rulebook';
import type { shippedRulebook } from '../src/rulebook/shipped-rulebook';
import type { select } from '../src/solver/questions/select';
import { BASELINE_FOLDER } from './run-settings';

const BASELINE = { version: '0.1.0', commit: 'cc2a213f6a4abd85e594dc668ab6c8386ad2e3d6' };
/** The targets are set for a rulebook of this size. */
const RULES_IN_FORCE = 62;

/** What the benchmark calls in a build. Each is the same call in both. */
interface Exports {
  Catalog: typeof Catalog;
  compileRulebook: typeof compileRulebook;
  openDatabase: typeof openDatabase;
  select: typeof select;
  shippedRulebook: typeof shippedRulebook;
}

/** A built checkout of Hubfit. */
export interface Build {
  name: string;
  root: string;
  load<Name extends keyof Exports>(name: Name): Exports[Name];
}

export const TODAY = buildAt('Today', packageRoot(), {
  Catalog: 'catalog/catalog',
  compileRulebook: 'rulebook/rulebook',
  openDatabase: 'modules/app/storage/open-database',
  select: 'solver/questions/select',
  shippedRulebook: 'rulebook/shipped-rulebook',
});

/** Release 0.1.0, which the targets are ratios to. The first call in a checkout builds it. */
export function baseline(): Build {
  return buildAt(BASELINE.version, BASELINE_FOLDER ? checkedFolder(resolve(BASELINE_FOLDER)) : builtFromHistory(), {
    Catalog: 'catalog/catalog',
    compileRulebook: 'solver/rulebook',
    openDatabase: 'modules/database/database',
    select: 'solver/select',
    shippedRulebook: 'solver/shipped-rulebook',
  });
}

export function assertRulesInForce(build: Build, rules: number): void {
  assert.equal(rules, build.load('shippedRulebook')().rules.length, `${build.name} is not under its shipped rules.`);
  if (build === TODAY) assert(rules >= RULES_IN_FORCE, `The targets assume ${RULES_IN_FORCE} rules, not ${rules}.`);
}

function buildAt(name: string, root: string, modules: Record<keyof Exports, string>): Build {
  const requireThere = createRequire(join(root, 'package.json'));
  return { name, root, load: (wanted) => (requireThere(`./dist/src/${modules[wanted]}`) as Exports)[wanted] };
}

function checkedFolder(folder: string): string {
  // No later version has this file.
  if (existsSync(join(folder, 'dist', 'src', 'solver', 'select.js'))) return folder;
  throw new Error(
    `${folder} holds no build of release ${BASELINE.version}. Run "npm run build" in a checkout of that release, or leave out --baseline.`,
  );
}

function builtFromHistory(): string {
  const folder = join(packageRoot(), 'dist', 'baseline');
  // Written last, so that an interrupted build is begun again.
  const stamp = join(folder, 'built-from');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === BASELINE.commit) return folder;

  if (spawnSync('git', ['cat-file', '-e', `${BASELINE.commit}^{commit}`], { cwd: packageRoot() }).status !== 0) {
    throw new Error(
      `This benchmark builds release ${BASELINE.version} from commit ${BASELINE.commit.slice(0, 7)}, which git does not find here. Use a full clone ("git fetch --unshallow"), or name a build of that release with --baseline FOLDER.`,
    );
  }
  console.error(`Building release ${BASELINE.version} in ${folder}…`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  run(packageRoot(), 'git', ['archive', `--output=${join(folder, 'source.tar')}`, BASELINE.commit]);
  run(folder, 'tar', ['-xf', 'source.tar']);
  run(folder, process.execPath, [join('scripts', 'set-up.js')]);
  writeFileSync(stamp, BASELINE.commit);
  return folder;
}

function run(cwd: string, program: string, args: string[]): void {
  const { status, error } = spawnSync(program, args, { cwd, stdio: ['ignore', 2, 2] });
  if (status !== 0)
    throw new Error(`Release ${BASELINE.version} could not be built: ${error?.message ?? 'the reason is above.'}`);
}
