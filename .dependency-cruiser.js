// The layers, each list from the top down. A layer imports only from itself and from those below it.
const LAYERS = {
  src: 'cli modules drawing designs library solver rulebook catalog rules tables money input units text slicing',
  'src/cli': 'commands questions arguments terminal',
  'src/modules': 'app features snapshot platform',
  'src/modules/features': `mail home audit inquiries imports rulebooks documents quotes approvals suppliers
    configurations catalog prices selection customers company identity`,
  'src/solver': 'inquiries scenarios questions search application',
  'src/rules': 'lint compile machine explain interpret language',
  'web/src': 'app features ui',
  'web/src/features': `home audit inquiries rulebooks imports selection customers configurations approvals
    catalog prices quotes company identity mail`,
};

const TESTS = '\\.spec\\.ts$';
const anyOf = (parent, layers) => `^${parent}/(${layers.join('|')})/`;

function layerRules(parent, layers) {
  const downward = layers.slice(1).map((layer, index) => ({
    name: 'imports-run-downward',
    comment: `The layers of ${parent} are ${layers.join(' > ')}. Move what is shared down, or its user up.`,
    from: { path: anyOf(parent, [layer]), pathNot: TESTS },
    to: { path: anyOf(parent, layers.slice(0, index + 1)) },
  }));
  const unplaced = {
    name: 'every-folder-has-a-layer',
    comment: `Give this folder its place among the layers of ${parent}, in .dependency-cruiser.js.`,
    module: { path: `^${parent}/[^/]+/`, pathNot: anyOf(parent, layers), numberOfDependentsLessThan: 100 },
    from: {},
  };
  return [...downward, unplaced];
}

module.exports = {
  forbidden: [
    ...Object.entries(LAYERS).flatMap(([parent, layers]) => layerRules(parent, layers.split(/\s+/))),
    { name: 'no-circle-of-files', from: {}, to: { circular: true } },
    { name: 'no-circle-of-folders', scope: 'folder', from: {}, to: { circular: true } },
    {
      name: 'nothing-imports-an-entry-point',
      from: { path: '^(web/)?src/' },
      to: { path: '^((web/)?src/(main|index)\\.tsx?)$' },
    },
    {
      name: 'only-the-app-migrates',
      from: { path: '^(web/)?src/', pathNot: '^src/modules/app/' },
      to: { path: '^migrations/' },
    },
    {
      name: 'only-the-solver-evaluates',
      comment: 'Above the solver, evaluate a configuration with src/solver/judge.ts.',
      from: { pathNot: '^src/(solver|rulebook|catalog|rules)/' },
      to: { path: '^src/rules/interpret/evaluation(-steps)?\\.ts$' },
    },
    { name: 'the-server-knows-no-page', from: { path: '^src/' }, to: { path: '^web/' } },
  ].map((rule) => ({ severity: 'error', ...rule })),
  options: {
    includeOnly: '^(src|web/src|migrations)/',
    exclude: TESTS,
    // An import of a type ties two files together as much as any other.
    tsPreCompilationDeps: true,
    skipAnalysisNotInRules: true,
  },
};
