import { parseArgs } from 'node:util'
import { editDistance } from '@routewright/route-schema/internal'
import { UserError } from './user-error'

export type Job = Exclude<ReturnType<typeof readArguments>, string>

export const HELP = `Usage: route-coverage [flags] -- <test command>
       route-coverage [flags] --merge <report.json>...

Runs your tests, and shows which responses of your Fastify routes they cover,
and which responses break their schemas. The app needs no change.

  route-coverage --html coverage.html -- npm test

Flags:
  --json <file>      write the report as JSON
  --html <file>      write the report as one page
  --min <percent>    fail if fewer of the declared responses are sent
  --baseline <file>  pass the violations that this file lists
  --update-baseline  write today's violations to that file
  --document <file>  an OpenAPI document, for the routes that have no schema
  --merge            run nothing, and make one report of several --json files
  -h, --help         print this text
  -v, --version      print the version

Exit status: the test command's own if that failed, else
  0  no new violation, and enough coverage
  1  a violation, or too little coverage
  2  wrong arguments, or no Fastify app was seen
`

const FLAGS = {
  json: { type: 'string' },
  html: { type: 'string' },
  min: { type: 'string' },
  baseline: { type: 'string' },
  'update-baseline': { type: 'boolean', default: false },
  document: { type: 'string' },
  merge: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' }
} as const

const EXAMPLE = 'route-coverage -- npm test'

/** `command` is the test command. It is empty if there are `shards`, the JSON reports to merge. */
export function readArguments (args: string[]) {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  const own = args.slice(0, end)
  const command = args.slice(end + 1)
  assertKnownFlags(own)
  const { values, positionals } = parseArgs({ args: own, options: FLAGS, allowPositionals: true })
  if (values.help === true) return 'help' as const
  if (values.version === true) return 'version' as const

  const { json, html, baseline, document, merge, 'update-baseline': updatesBaseline } = values
  if (merge) {
    if (positionals.length === 0) throw usage('--merge needs the reports to merge, as in: route-coverage --merge a.json b.json')
    if (command.length > 0) throw usage('--merge runs nothing, so it takes no test command.')
    if (document !== undefined) throw usage('--document applies while the tests run. Give it to each shard, and not to --merge.')
  } else if (command.length === 0 || command[0] === '') {
    throw usage(`expected a test command after "--", as in: ${EXAMPLE}`)
  }
  if (updatesBaseline && baseline === undefined) throw usage('--update-baseline needs --baseline <file>.')
  return { command, shards: positionals, json, html, min: readPercentage(values.min), baseline, updatesBaseline, document }
}

/** `parseArgs` would refuse the same, but its advice is to put the argument after `--`, where the test command goes. */
function assertKnownFlags (args: string[]): void {
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional' && !args.includes('--merge')) throw usage(`unexpected "${token.value}". The test command goes after "--", as in: ${EXAMPLE}`)
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    if (!Object.hasOwn(FLAGS, name)) {
      const meant = Object.keys(FLAGS).find((flag) => editDistance(flag, name) <= Math.min(2, name.length / 2))
      throw usage(`unknown flag ${rawName}.${meant === undefined ? '' : ` Did you mean --${meant}?`}`)
    }
    const takesValue = FLAGS[name as keyof typeof FLAGS].type === 'string'
    if (!takesValue && value !== undefined) throw usage(`${rawName} takes no value.`)
    if (takesValue && (!value || (!inlineValue && value.startsWith('-')))) throw usage(`${rawName} needs ${name === 'min' ? 'a percentage from 0 to 100' : 'a file'}.`)
  }
}

function readPercentage (text: string | undefined): number | undefined {
  if (text === undefined) return undefined
  const percentage = /^\d+(?:\.\d+)?%?$/.test(text) ? Number.parseFloat(text) : Infinity
  if (percentage > 100) throw usage(`--min must be a percentage from 0 to 100, received "${text}".`)
  return percentage
}

function usage (message: string): UserError {
  return new UserError(`${message}\nRun "route-coverage --help" for usage.`)
}
