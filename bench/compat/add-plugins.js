'use strict'

// Node loads this before a test file of Fastify's. It puts the plugins that COMPAT_PLUGINS names on each new app.

const { subscribe } = require('node:diagnostics_channel')

const plugins = process.env.COMPAT_PLUGINS.split(',').filter(Boolean).map((name) => require(`@routewright/${name}`))

// response-validation logs one line at start-up, on how many routes it checks. Dozens of tests read the log line by
// line, and listing them as differences would lose what else they check. So that line alone is switched off.
function dropCoverageLine (fastify) {
  const { log } = fastify
  const filtered = (level) => ({ value: (...args) => args[0]?.coverage === undefined && log[level](...args) })
  // It is a warning where no route is checked.
  fastify.log = Object.create(log, { info: filtered('info'), warn: filtered('warn') })
  return () => { fastify.log = log }
}

// Each plugin is called, not registered. That has the effect of an awaited register(), which a test that is already
// written cannot be made to wait for, and it leaves alone the tree of plugins that some of the tests print.
subscribe('fastify.initialization', ({ fastify }) => {
  let restore
  fastify.addHook('onReady', function dropLine (done) { restore = dropCoverageLine(fastify); done() })
  for (const plugin of plugins) plugin(fastify, {})
  fastify.addHook('onReady', function restoreLog (done) { restore(); done() })
})
