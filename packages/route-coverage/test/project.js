'use strict'

const { spawn } = require('node:child_process')
const { once } = require('node:events')
const fs = require('node:fs')
const { tmpdir } = require('node:os')
const { dirname, join } = require('node:path')
const { text } = require('node:stream/consumers')
const { bin } = require('../package.json')

const BIN = join(__dirname, '..', bin['route-coverage'])
const INSTALLED = ['arktype', 'fastify', 'fastify-type-provider-zod', 'jest', 'tap', 'tsx', 'valibot', 'vitest', 'zod']
const PLUGINS = ['accepts-serializer', 'compact-schema', 'problem-details', 'response-validation']

/** An app's folder outside the repository, with `files` in it. A function among them becomes a script that runs it. */
function createProject (t, files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'coverage test ')))
  t.teardown(() => fs.rmSync(folder, { recursive: true, force: true }))
  const path = (name) => join(folder, name)
  const link = (name, target) => fs.symlinkSync(fs.realpathSync(target), path(`node_modules/${name}`), 'junction')
  for (const name of ['node_modules/@routewright', 'tmp']) fs.mkdirSync(path(name), { recursive: true })
  for (const name of INSTALLED) link(name, module.paths.map((modules) => join(modules, name)).find(fs.existsSync))
  for (const name of PLUGINS) link(`@routewright/${name}`, join(__dirname, '../..', name))

  function write (name, content) {
    fs.mkdirSync(dirname(path(name)), { recursive: true })
    fs.writeFileSync(path(name), typeof content === 'function' ? `(${content})(require('fastify'))` : content)
  }
  for (const [name, content] of Object.entries({ 'package.json': '{}', ...files })) write(name, content)

  /** Runs Node through `env -i`, since tap adds its loaders to every child's environment. */
  function start (args, env = {}, options = {}) {
    const variables = Object.entries({ PATH: `${dirname(process.execPath)}:${process.env.PATH}`, TMPDIR: path('tmp'), ...env })
    const child = spawn('env', ['-i', ...variables.map((pair) => pair.join('=')), process.execPath, ...args], { cwd: folder, ...options })
    const ended = Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)])
    return Object.assign(ended.then(([[status], stdout, stderr]) => ({ status, stdout, stderr })), { child })
  }

  const read = (name) => fs.readFileSync(path(name), 'utf8')
  const run = (args, env, options) => start([BIN, ...args], env, options)
  return {
    path,
    link,
    read,
    write,
    run,
    node: start,
    /** Runs a command under route-coverage, and gives the JSON report with the outcome. */
    async cover (command, flags = [], env = {}) {
      const outcome = await run(['--json', 'report.json', ...flags, '--', ...command], env)
      if (!fs.existsSync(path('report.json'))) throw new Error(`No report was written:\n${outcome.stdout}${outcome.stderr}`)
      return { ...outcome, report: JSON.parse(read('report.json')) }
    }
  }
}

/** Runs `script` as the only test of a new project. */
function cover (t, script, flags) {
  return createProject(t, { 'test.js': script }).cover(['node', 'test.js'], flags)
}

/** A report's rows as text, such as `GET /a 200 /id must be number`. */
function lines (rows, ...fields) {
  return rows.map((row) => [row.method, row.url, row.status, ...fields.map((field) => row[field])].filter((part) => part !== '').join(' '))
}

module.exports = { cover, createProject, lines }
