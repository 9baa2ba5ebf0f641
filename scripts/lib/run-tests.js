'use strict'

const { readdirSync } = require('node:fs')
const { availableParallelism } = require('node:os')
const { join } = require('node:path')
const { run } = require('./run')

const FAILED_POINT = /^( *)not ok .*(?:\n\1 {2}---\n[^]*?\n\1 {2}\.\.\.$)?/gm

/**
 * Runs each tap file as a plain program, and prints one TAP line for it, with any failed assertions. tap's own runner
 * puts a loader into every process and parses every assertion again, which makes the suite much slower.
 * Resolves to the files that failed.
 */
async function runTests (files, { node, cwd, env }) {
  const waiting = [...files]
  const failed = []
  const counts = { total: 0, pass: 0 }
  let finished = 0

  async function runFile (file) {
    const started = performance.now()
    try {
      const output = await run(node, [file], { cwd, env: { TAP_TIMEOUT: '300', ...env } })
      const [totals, total, pass] = /^# \{ total: ([1-9]\d*)(?:, pass: (\d+))?.*\}$/m.exec(output) ?? []
      if (totals === undefined) throw new Error(`It ran no test.\n${output}`)
      counts.total += Number(total)
      counts.pass += Number(pass ?? 0)
      console.log(`ok ${++finished} - ${file} # time=${Math.round(performance.now() - started)}ms`)
    } catch ({ message }) {
      failed.push(file)
      console.log(`not ok ${++finished} - ${file}\n${message.match(FAILED_POINT)?.join('\n') ?? message}`)
    }
  }
  async function work () {
    while (waiting.length > 0) await runFile(waiting.shift())
  }

  console.log(`TAP version 14\n1..${files.length}`)
  await Promise.all(Array.from({ length: availableParallelism() }, work))
  if (failed.length === 0) console.log(`# { total: ${counts.total}, pass: ${counts.pass} }`)
  return failed
}

/** A package's test files, relative to its folder. */
function testsIn (directory) {
  return readdirSync(join(directory, 'test')).filter((file) => file.endsWith('.test.js')).map((file) => join('test', file))
}

module.exports = { runTests, testsIn }
