'use strict'

// GitHub's webhook payloads, from @octokit/webhooks-schemas and @octokit/webhooks-examples
// (https://github.com/octokit/webhooks, by Gregor Martynus, MIT licence).

const { createRequire } = require('node:module')

const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d/
const ORIGIN = /^[a-z]+:\/\/[^/]+/

// Loaded on first use, so that the other benchmarks' processes do not hold 5 MB of it.
const definitions = () => require('@octokit/webhooks-schemas').definitions

/** An event's first example is left out, since it is often older than the schema and lacks required fields. */
const examplesOf = (event) => require('@octokit/webhooks-examples').find(({ name }) => name === event).examples.slice(1)

const inTurn = (list, n) => list[n % list.length]

/** A published schema with the definitions that it reaches, less two keywords that only Octokit's own tools read. */
function publishedSchema (root) {
  const reached = {}
  const copy = (schema) => JSON.parse(JSON.stringify(schema), (key, value) => {
    const name = key === '$ref' ? value.split('/').at(-1) : undefined
    if (name !== undefined && !(name in reached)) {
      reached[name] = {}
      reached[name] = copy(definitions()[name])
    }
    return key === '$schema' || key === 'tsAdditionalProperties' ? undefined : value
  })
  return { ...copy(root), definitions: reached }
}

let fixedStrings
function isFixed (text) {
  if (fixedStrings === undefined) {
    fixedStrings = new Set([''])
    JSON.stringify(definitions(), (key, value) => {
      if (key === 'enum' || key === 'const') for (const allowed of [value].flat()) fixedStrings.add(allowed)
      return value
    })
  }
  return fixedStrings.has(text)
}

/** Another string of the same format, different for each `n`. Those that a schema lists stay. */
function vary (text, n) {
  if (isFixed(text)) return text
  if (TIMESTAMP.test(text)) return new Date(Date.parse(`${text.slice(0, 19)}Z`) + n * 61_000).toISOString().slice(0, 19) + text.slice(19)
  if (ORIGIN.test(text)) return text.replace(ORIGIN, `$&/${n.toString(36)}`)
  return text + n.toString(36)
}

const varied = (example, n) => JSON.parse(JSON.stringify(example, (_key, value) => typeof value === 'string' ? vary(value, n) : value))

/** The examples lack some fields that have a default, so what the client must get is what Fastify's own serializer writes. */
function withDefaultsSent (kind) {
  let serialize
  const sent = (n) => {
    serialize ??= createRequire(require.resolve('fastify'))('fast-json-stringify')(kind.schema())
    return JSON.parse(serialize(kind.payload(n)))
  }
  return { ...kind, sent }
}

/** An event's examples take turns, so optional fields come and go. */
function webhook (event, action) {
  return withDefaultsSent({
    schema: () => publishedSchema(definitions()[`${event}$${action ?? 'event'}`]),
    payload: (n) => varied(inTurn(examplesOf(event).filter((example) => example.action === action), n), n),
    spoil: (payload) => { payload.sender.url = 'not a URL' }
  })
}

/** A page of a list, as GitHub's REST API sends one. Its items come from the issue events. */
function page (definition, field, length) {
  return withDefaultsSent({
    schema: () => publishedSchema({ type: 'array', items: { $ref: `#/definitions/${definition}` } }),
    payload: (n) => Array.from({ length }, (_, i) => varied(inTurn(examplesOf('issues'), i)[field], n * length + i)),
    spoil: (payload) => { payload.at(-1).url = 'not a URL' }
  })
}

/** The same page under the Zod schema that Zod itself makes of the published one. */
function zodPage (definition, field, length) {
  const { payload, spoil } = page(definition, field, length)
  const schema = () => {
    const { z } = require('zod')
    return z.array(z.fromJSONSchema(publishedSchema(definitions()[definition])))
  }
  return { schema, payload, spoil }
}

const ZOD_PAGES = { 'zod-users': zodPage('user', 'sender', 100) }

const GITHUB = {
  'app-revoked': webhook('github_app_authorization', 'revoked'),
  'member-added': webhook('organization', 'member_added'),
  push: webhook('push'),
  release: webhook('release', 'published'),
  issue: webhook('issues', 'opened'),
  'workflow-run': webhook('workflow_run', 'completed'),
  // Plain Fastify cannot compile the schema of the action 'opened'.
  'pull-request': webhook('pull_request', 'labeled'),
  '30-users': page('user', 'sender', 30),
  '10-repositories': page('repository', 'repository', 10)
}

module.exports = { GITHUB, ZOD_PAGES }
