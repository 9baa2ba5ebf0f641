'use strict'

// GitHub's REST API document, from @octokit/openapi (MIT licence), with its own examples as responses. Plain Ajv is the oracle.

const t = require('tap')
const Ajv = require('ajv')
const addFormats = require('ajv-formats')
const responseValidation = require('..')
const { frozen, loggingApp } = require('./documents')

const document = frozen(require(process.env.DOCUMENT ?? '@octokit/openapi/generated/api.github.com.json'))
/** Compiling every operation twice takes long, so by default only some are tried. */
const EVERY = Number(process.env.EVERY ?? 4)

const follow = (node) => node?.$ref === undefined ? node : follow(node.$ref.split('/').slice(1).reduce((parent, key) => parent[key], document))

const operations = Object.entries(document.paths).flatMap(([path, item]) => Object.entries(item)
  .filter(([, operation]) => operation.responses !== undefined)
  .map(([method, { responses }]) => ({ method: method.toUpperCase(), path, responses })))

function examplesOf ({ responses }) {
  return Object.entries(responses).flatMap(([status, response]) => {
    const { schema, example, examples = {} } = follow(response).content?.['application/json'] ?? {}
    const values = [example, ...Object.values(examples).map((entry) => follow(entry).value)]
    return values.filter((value) => schema !== undefined && typeof value === 'object' && status < 300 && status !== '204').map((value) => ({ status: Number(status), schema, value }))
  })
}

/** Ajv takes `nullable` only beside `type`, and then still applies the `allOf` or union beside it. */
function forAjv (schema) {
  return JSON.parse(JSON.stringify(schema), (_key, node) => {
    if (typeof node?.nullable !== 'boolean' || (node.type !== undefined && !['$ref', 'allOf', 'anyOf', 'oneOf'].some((keyword) => keyword in node))) return node
    const { nullable, ...rest } = node
    return nullable ? { anyOf: [{ type: 'null' }, rest] } : rest
  })
}

/** The example, then copies in which the first field is missing, `null` or of another type. */
function variantsOf (value) {
  if (Array.isArray(value)) return value.length === 0 ? [value] : variantsOf(value[0]).map((first) => [first, ...value.slice(1)])
  const [key] = typeof value === 'object' && value !== null ? Object.keys(value) : []
  return key === undefined ? [value] : [value, ...[undefined, null, [1.5]].map((field) => ({ ...value, [key]: field }))]
}

t.test("every verdict is plain Ajv's, and every body is sent unchanged", async (t) => {
  const ajv = addFormats(new Ajv({ strict: false, logger: false, inlineRefs: false, validateSchema: false }))
  ajv.addSchema({ $id: 'github', components: { schemas: forAjv(document.components.schemas) } })

  let current
  let violations = 0
  const app = loggingApp()
  await app.register(responseValidation, { document, mode: 'report', onViolation: () => { violations++ } })
  // The router takes no two routes that differ only in their params' names.
  const routes = [...new Map(operations.map((each) => [each.method + each.path.replace(/\{.*?\}/g, '{}'), each])).values()]
  for (const { method, path } of routes) {
    app.route({ method, url: path.replace(/\{(.*?)\}/g, (_, name) => `:${name.replaceAll('-', '_')}`), handler: (_request, reply) => { reply.code(current.status).send(current.body) } })
  }
  await app.ready()
  t.match(app.lines.at(-1).coverage, { routes: routes.length, routesWithoutOperation: { length: 0 }, operationsWithoutRoute: { length: operations.length - routes.length } })

  const differing = []
  const counts = { valid: 0, invalid: 0 }
  for (const { method, path, ...operation } of routes.filter((_, index) => index % EVERY === 0)) {
    for (const { status, schema, value } of examplesOf(operation)) {
      const validate = ajv.compile(JSON.parse(JSON.stringify(forAjv(schema)).replaceAll('"#/components', '"github#/components')))
      for (const body of variantsOf(value)) {
        const [text, before] = [JSON.stringify(body), violations]
        current = { status, body }
        const response = await app.inject({ method, url: path.replace(/\{.*?\}/g, 'x1') })
        const isValid = validate(JSON.parse(text))
        counts[isValid ? 'valid' : 'invalid']++
        if (response.body !== text || isValid !== (violations === before)) differing.push(`${method} ${path}: Ajv says ${ajv.errorsText(validate.errors).slice(0, 100)}`)
      }
    }
  }
  t.strictSame(differing, [])
  t.ok(counts.valid > 50 && counts.invalid > 50, `${counts.valid} valid and ${counts.invalid} invalid bodies`)
  t.strictSame(app.warnings().filter((message) => message.includes('could not be checked')), [])
})
