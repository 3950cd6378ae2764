import type { Command, OptionValues } from 'commander';
import { Catalog } from '../../catalog/catalog';
import { demoPricing } from '../../catalog/prices/demo-prices';
import { diagnose, type Diagnosis } from '../../rulebook/authoring/diagnose';
import type { Context } from '../../solver/solver-context';
import { compileRulebook, type Rulebook } from '../../rulebook/rulebook';
import { InputError } from '../../input/input-error';
import type { Language } from '../../text/language';
import { nameOf, readPartsFile } from '../terminal/files';
import { demoOption } from '../terminal/help';
import { splitSetting } from './flags';
import { readJsonFile } from './request-file';
import { shippedData } from './shipped-data';

const A_RULEBOOK = {
  en: 'a rulebook, as "hubfit rules export" writes one',
  es: 'un reglamento como los que escribe "hubfit rules export"',
};

export function withCatalogOptions(command: Command, language: Language): Command {
  const catalog = {
    en: 'use these parts (JSON, CSV or a workbook), not the shipped ones',
    es: 'usa estas piezas (JSON, CSV o un libro) en vez de las incluidas',
  };
  const set = {
    en: 'give every part of that file this value, such as its kind, basis or source; may be repeated',
    es: 'da este valor a todas las piezas de ese archivo, como su tipo, base o fuente; se puede repetir',
  };
  return command
    .option('--catalog <FILE>', catalog[language])
    .option('--catalog-set <FIELD=VALUE>', set[language], (typed, earlier: string[] = []) => [...earlier, typed])
    .addOption(demoOption(language));
}

/** All that `loadContext` reads. */
export function withContextOptions(command: Command, language: Language): Command {
  const rulebook = {
    en: 'use this exported rulebook, not the shipped one',
    es: 'usa este reglamento exportado en vez del incluido',
  };
  return withCatalogOptions(command, language).option('--rulebook <FILE>', rulebook[language]);
}

export async function loadCatalog(
  { catalog, catalogSet = [], demo, locale }: OptionValues,
  rulebook: Rulebook,
  shipped = shippedData(),
): Promise<Catalog> {
  const set = Object.fromEntries(catalogSet.map((setting: string) => splitSetting(setting, 'kind=locking-assembly')));
  const parts = catalog === undefined ? shipped.starter() : await readPartsFile(catalog, locale, set, rulebook.program);
  return new Catalog(demo ? [...parts, ...shipped.demo()] : parts, rulebook.diameterTolerance);
}

export async function loadContext(options: OptionValues, language: Language): Promise<Context> {
  const shipped = shippedData();
  const rulebook =
    options.rulebook === undefined ? compileRulebook(shipped.rules()) : await soundRulebook(options.rulebook);
  return {
    catalog: await loadCatalog(options, rulebook, shipped),
    rulebook,
    language,
    prices: options.demo ? demoPricing : undefined,
  };
}

export async function diagnoseFile(file: string): Promise<Diagnosis> {
  return diagnose(await readJsonFile(file, A_RULEBOOK));
}

async function soundRulebook(file: string): Promise<Rulebook> {
  const { rulebook, diagnostics } = await diagnoseFile(file);
  if (rulebook) return rulebook;
  throw new InputError(
    diagnostics
      .filter(({ severity }) => severity === 'error')
      .map(({ path, code, message }) => ({ field: [nameOf(file), path].filter(Boolean).join(', '), code, message })),
  );
}
