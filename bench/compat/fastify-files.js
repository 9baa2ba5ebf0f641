'use strict'

// Which of Fastify's test files are run. They talk only to servers of their own on loopback: before adding one, or
// after upgrading Fastify, check that this still holds.

const fs = require('node:fs')

const TOPICS = {
  replies: ['reply-*', 'internals/reply', 'internals/reply-serialize', 'async-await', 'buffer', 'content-length', 'content-type', 'promises', 'serialize-response', 'skip-reply-send', 'sync-routes', 'web-api'],
  hooks: ['hooks', 'hooks-async', 'hooks.on-ready', 'route-hooks', 'als', 'context-config', 'handler-context', 'handler-timeout', 'diagnostics-channel/*'],
  errors: ['404s', '500s', 'encapsulated-error-handler', 'request-error', 'set-error-handler', 'validation-error-handling'],
  schemas: ['schema-*', 'fluent-schema', 'nullable-validation', 'output-validation', 'internals/request-validate'],
  routing: [
    'route.*', 'route-prefix', 'route-shorthand', 'router-*', 'case-insensitive', 'constrained-routes', 'custom-querystring-parser', 'delete', 'find-route', 'has-route',
    'http-methods/get', 'http-methods/head', 'url-rewriting', 'use-semicolon-delimiter', 'versioned-routes'
  ],
  streams: ['stream.*', 'stream-serializers']
}

/** Paths below `folder`, the package's test folder. A pattern that finds nothing is an error, so a rename loses no tests. */
function testFilesIn (folder, topics = Object.keys(TOPICS)) {
  const all = fs.readdirSync(folder, { recursive: true }).map((file) => file.replaceAll('\\', '/')).filter((file) => file.endsWith('.test.js')).sort()
  return topics.flatMap((topic) => TOPICS[topic]).flatMap((pattern) => {
    const files = all.filter((file) => pattern.endsWith('*') ? file.startsWith(pattern.slice(0, -1)) : file === `${pattern}.test.js`)
    if (files.length === 0) throw new Error(`Fastify has no test file like ${pattern}`)
    return files
  })
}

module.exports = { testFilesIn }
