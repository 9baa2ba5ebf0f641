'use strict'

const { readdirSync } = require('node:fs')
const { availableParallelism } = require('node:os')
const { join } = require('node:path')
const { run } = require('./run')

const FAILED_POINT = /^( *)not ok .*(?:\n\1 {2}---\n[^]*?\n\1 {2}\.\.\.$)?/gm

/**
 * Runs each tap file as a plain program, and prints a line for it with any failed assertions.
 * tap's own runner would first rebuild its plugins in every copy of the workspace.
 * Resolves to the files that failed.
 */
async function runTests (files, { node, cwd, env }) {
  const waiting = [...files]
  const failed = []
  async function work () {
    for (let file = waiting.shift(); file !== undefined; file = waiting.shift()) {
      try {
        const output = await run(node, [file], { cwd, env: { TAP_TIMEOUT: '300', ...env } })
        const totals = /^# \{.*total: [1-9].*\}$/m.exec(output)
        if (totals === null) throw new Error(`It ran no test.\n${output}`)
        console.log(`ok ${file} ${totals[0]}`)
      } catch ({ message }) {
        failed.push(file)
        console.log(`FAILED ${file}\n${message.match(FAILED_POINT)?.join('\n') ?? message}`)
      }
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work))
  return failed
}

/** A package's test files, relative to its folder. */
function testsIn (directory) {
  return readdirSync(join(directory, 'test')).filter((file) => file.endsWith('.test.js')).map((file) => join('test', file))
}

module.exports = { runTests, testsIn }
