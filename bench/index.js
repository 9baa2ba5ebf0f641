'use strict'

// Runs the benchmarks and prints their tables as Markdown: `pnpm bench --help`.

const { execFileSync } = require('node:child_process')
const os = require('node:os')
const { resolve } = require('node:path')
const { parseArgs } = require('node:util')
const { findNode } = require('../scripts/lib/node-versions')
const { targetsTable } = require('./lib/targets')

// Each exports `{ title, firstNodeOnly, measure(run) }`, and `measure` resolves to `{ text, targets }`.
const SECTIONS = ['real', 'zod', 'records', 'violations', 'document', 'first', 'cold', 'startup', 'streams', 'formats', 'alone', 'types']

const USAGE = `Usage: pnpm bench [section]... [options]

Sections: ${SECTIONS.join(', ')}. Default: all.

  --node <major>      Run the servers on this Node, which is fetched if need be. Repeatable. Default: 20 and 26.
  --quick             Fewer and shorter rounds, by default on the running Node. For tuning, not for reporting.
  --steady            Rule out two effects of V8's garbage collector that come by chance. For comparing commits.
  --only <text>       Only the works whose name contains this: a table's first column. Repeatable.
  --contender <name>  Only this contender, in the sections that count requests and in first. Repeatable.
  --profile <folder>  Save CPU profiles there, and print each one's hottest functions. This slows the servers.`

const OPTIONS = {
  node: { type: 'string', multiple: true },
  quick: { type: 'boolean' },
  steady: { type: 'boolean' },
  only: { type: 'string', multiple: true },
  contender: { type: 'string', multiple: true },
  profile: { type: 'string' },
  help: { type: 'boolean' }
}

/** The labels of the steps that failed, by their message. */
const failures = new Map()

/** Resolves to whether `step` succeeded. A failure costs only its own figures, and fails the run at the end. */
async function attempt (label, step) {
  try {
    await step()
    return true
  } catch (error) {
    const message = error.message.slice(0, 1000)
    failures.set(message, [...failures.get(message) ?? [], label])
    return false
  }
}

/** What a section needs to know about this run, for one Node version. */
async function runOn (major, { quick, steady, only, contender, profile }) {
  const node = await findNode(major)
  const version = execFileSync(node, ['--print', 'process.versions.node'], { encoding: 'utf8' }).trim()
  return {
    node,
    version,
    major: Number(major),
    quick,
    steady,
    profile: profile && resolve(profile),
    wants: (work) => only?.some((text) => work.includes(text)) ?? true,
    admits: (name) => contender?.includes(name) ?? true,
    attempt: (label, step) => attempt(`Node ${version}, ${label}`, step),
    targets: []
  }
}

async function runSection (name, runs) {
  const { title, firstNodeOnly, measure } = require(`./sections/${name}`)
  for (const run of firstNodeOnly ? runs.slice(0, 1) : runs) {
    const started = performance.now()
    await run.attempt(name, async () => {
      const { text, targets = [] } = await measure(run)
      console.log(`\n## ${title}, Node ${run.version}\n\n${text}`)
      run.targets.push(...targets.filter(({ value }) => value !== undefined))
    })
    console.error(`(${name} took ${Math.round((performance.now() - started) / 1000)} s)`)
  }
}

async function main () {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true })
  if (values.help) return console.log(USAGE)
  const unknown = positionals.find((name) => !SECTIONS.includes(name))
  if (unknown !== undefined) throw new Error(`There is no section ${JSON.stringify(unknown)}.\n\n${USAGE}`)

  const runs = []
  for (const major of values.node ?? (values.quick ? [parseInt(process.versions.node)] : [20, 26])) runs.push(await runOn(major, values))
  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${os.type()}, Fastify ${require('fastify/package.json').version}${values.quick ? ', quick mode' : ''}${values.steady ? ', steady' : ''}`)
  for (const name of positionals.length > 0 ? positionals : SECTIONS) await runSection(name, runs)

  if (runs.some(({ targets }) => targets.length > 0)) console.log(`\n## Targets\n\n${targetsTable(new Map(runs.map(({ version, targets }) => [version, targets])))}`)
  const reports = [...failures].map(([message, labels]) => `${labels.join('; ')}:\n${message}`)
  if (reports.length > 0) throw new Error(`\nThese failed, and have no figures:\n\n${reports.join('\n\n')}`)
}

main().catch((error) => {
  console.error(error.message)
  process.exitCode = 1
})
