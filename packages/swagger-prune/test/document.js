'use strict'

const swagger = require('@fastify/swagger')
const Fastify = require('fastify')

const VERSIONS = {
  'Swagger 2': { swagger: {} },
  'OpenAPI 3.0': { openapi: { openapi: '3.0.3' } },
  'OpenAPI 3.1': { openapi: { openapi: '3.1.0' } },
  'OpenAPI 3.2': { openapi: { openapi: '3.2.0' } }
}

const namedById = { buildLocalReference: (json, _baseUri, _fragment, i) => json.$id ?? `def-${i}` }

const ref = (id) => ({ $ref: id.includes('#') ? id : `${id}#` })
const object = ($id, properties = {}, rest) => ({ $id, type: 'object', properties, ...rest })

/** An app with shared `schemas` and one route for each of `responses`, at `/0`, `/1` and so on. */
async function buildApp (swaggerOptions, schemas, responses) {
  const app = Fastify()
  // No request is sent, and some of these schemas are for documents only.
  app.setSerializerCompiler(() => JSON.stringify)
  await app.register(swagger, swaggerOptions)
  for (const schema of schemas) app.addSchema(schema)
  responses.forEach((response, i) => app.get(`/${i}`, { schema: { response: { 200: response } } }, async () => ({})))
  return app.ready()
}

const schemasOf = (document) => document.definitions ?? document.components.schemas
const idsOf = (document) => Object.entries(schemasOf(document)).map(([name, { title }]) => title ?? name)

function responseOf (document, index = 0) {
  const response = document.paths[`/${index}`].get.responses[200]
  return response.schema ?? response.content['application/json'].schema
}

function follow (document, pointer) {
  return pointer.split('/').slice(1).reduce((value, key) => value?.[decodeURIComponent(key).replaceAll('~1', '/')], document)
}

function danglingRefs (document) {
  const refs = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]*)"/g)].map(([, pointer]) => pointer)
  return refs.filter((pointer) => !pointer.startsWith('#/') || follow(document, pointer) === undefined)
}

let validator

async function assertSound (t, document) {
  const { Validator } = await import('@seriousme/openapi-schema-validator')
  validator ??= new Validator()
  t.same(await validator.validate(JSON.parse(JSON.stringify(document))), { valid: true }, 'passes the validator')
  t.same(danglingRefs(document), [], 'has no dangling $ref')
}

module.exports = { VERSIONS, assertSound, buildApp, danglingRefs, follow, idsOf, namedById, object, ref, responseOf, schemasOf }
