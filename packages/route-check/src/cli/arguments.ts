import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { readRules } from '../options'
import { RULE_NAMES, RULES } from '../rules'
import { closest, didYouMean } from '../suggest'
import { FORMATS, type FormatName } from './print/formats'

export type CheckCommand = Exclude<ReturnType<typeof readArguments>, string>

export const HELP = `Usage: route-check <module> [options]

Checks the routes of a Fastify app. The module may export a plugin, an instance
or a function that builds one, or call listen() itself. The app is loaded and
closed, and no port is bound.

Options:
  --export <name>         the export to check, where there are several
  --routes                list every route, with what is validated and filtered
  --format <name>         pretty (default), json or github
  --rule <name>=<level>   set a rule to error, warn or off; can be repeated
  --max-warnings <n>      fail on more than n warnings (default: no limit)
  --baseline <file>       pass the findings in the file, and fail on new ones
  --update-baseline       write all findings to that file
  --openapi <file>        write the app's @fastify/swagger document, JSON or YAML
  --check-openapi <file>  fail if the file differs from that document
  -h, --help              print this text
  -v, --version           print the version

Rules and their default levels:
${RULE_NAMES.map((name) => `  ${name.padEnd(25)}${RULES[name].level}`).join('\n')}

Exit status:
  0  no errors, and no more warnings than --max-warnings
  1  errors, too many warnings, a new finding, or a stale OpenAPI file
  2  the app could not be loaded, or an argument or a file is wrong
`

/** Throws an error with a message for the user if the arguments are wrong. */
export function readArguments (args: string[]) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      export: { type: 'string' },
      routes: { type: 'boolean', default: false },
      format: { type: 'string', default: 'pretty' },
      rule: { type: 'string', multiple: true, default: [] },
      'max-warnings': { type: 'string' },
      baseline: { type: 'string' },
      'update-baseline': { type: 'boolean', default: false },
      openapi: { type: 'string' },
      'check-openapi': { type: 'string' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' }
    }
  })
  if (values.help === true) return 'help' as const
  if (values.version === true) return 'version' as const

  const [module] = positionals
  if (module === undefined || positionals.length > 1) {
    throw new Error(`expected one module to check, received ${positionals.length === 0 ? 'none' : positionals.join(', ')}`)
  }
  if (values['update-baseline'] && values.baseline === undefined) throw new Error('--update-baseline needs --baseline <file>')
  const files = [values.baseline, values.openapi, values['check-openapi']].filter((file) => file !== undefined)
  if (files.includes('')) throw new Error('--baseline, --openapi and --check-openapi each need the name of a file')
  if (new Set(files.map((file) => resolve(file))).size < files.length) throw new Error('--baseline, --openapi and --check-openapi must name different files')
  return {
    module,
    exportName: values.export,
    listsRoutes: values.routes,
    format: readFormat(values.format),
    rules: readRules(Object.fromEntries(values.rule.map(readRule)), '--rule'),
    maxWarnings: readMaxWarnings(values['max-warnings']),
    baselineFile: values.baseline,
    updatesBaseline: values['update-baseline'],
    /** Where to write the app's OpenAPI document. */
    openapiFile: values.openapi,
    /** The file to compare that document with. */
    checkedOpenapiFile: values['check-openapi']
  }
}

function readFormat (name: string): FormatName {
  if (Object.hasOwn(FORMATS, name)) return name as FormatName
  const names = Object.keys(FORMATS)
  throw new Error(`--format must be one of ${names.join(', ')}, received "${name}".${didYouMean(closest(name, names))}`)
}

function readRule (text: string): [string, string] {
  const equals = text.indexOf('=')
  if (equals === -1) throw new Error(`--rule must be name=level, received "${text}"`)
  return [text.slice(0, equals), text.slice(equals + 1)]
}

function readMaxWarnings (text: string | undefined): number | undefined {
  if (text === undefined) return undefined
  if (!/^\d+$/.test(text)) throw new Error(`--max-warnings must be a whole number, 0 or more, received "${text}"`)
  return Number(text)
}
