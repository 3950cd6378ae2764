const { API_PREFIX } = require('../../dist/src/modules/platform/http/paths');
const { code, contents, table } = require('./markdown');
const { openApiDocument, resolved } = require('./openapi-document');

const RESULTS = {
  check: ['post', 'check'],
  select: ['post', 'select'],
  options: ['post', 'options'],
  'why-not': ['post', 'why-not'],
  limits: ['post', 'limits'],
  replacements: ['post', 'replacements'],
  'A quote for an ERP': ['get', 'quotes/{id}/quote.json'],
};

/** @returns {Promise<import('./markdown').Blocks>} */
async function resultsPage() {
  const {
    paths,
    components: { schemas },
  } = await openApiDocument();
  /** Where each shape of object was first listed, by its JSON. */
  const listed = new Map();

  function typeOf(schema) {
    const { anyOf, items, type, examples, enum: values = examples, const: only } = resolved(schema, schemas);
    if (anyOf) return anyOf.map(typeOf).join(' or ');
    if (items) return `list of ${typeOf(items)}`;
    return (values ?? (only === undefined ? undefined : [only]))?.map(code).join(', ') ?? type ?? 'any';
  }

  function fieldsIn(schema) {
    const { anyOf, items, properties } = resolved(schema, schemas);
    return properties ?? (items ? fieldsIn(items) : anyOf?.map(fieldsIn).find(Boolean));
  }

  function rowsOf(fields, heading, prefix = '') {
    return Object.entries(fields).flatMap(([name, schema]) => {
      const path = prefix + name;
      const inner = fieldsIn(schema);
      const shape = JSON.stringify(inner);
      const row = [code(path), typeOf(schema), resolved(schema, schemas).description ?? ''];
      if (!inner) return [row];
      if (listed.has(shape)) return [row.with(2, `${row[2]} Its fields are those of ${listed.get(shape)}.`.trim())];
      listed.set(shape, `${code(path)} in ${heading}`);
      return [row, ...rowsOf(inner, heading, `${path}.`)];
    });
  }

  return [
    '# Results',
    'The command line, HTTP and the library give the same JSON. [The interface](../interface.md) explains the questions.',
    contents(Object.keys(RESULTS)),
    Object.entries(RESULTS).map(([heading, [verb, path]]) => {
      const { schema } = paths[`${API_PREFIX}/${path}`][verb].responses[200].content['application/json'];
      return [`## ${heading}`, table(['Field', 'Type', 'Meaning'], rowsOf(fieldsIn(schema), heading))];
    }),
  ];
}

module.exports = { resultsPage };
