import { inspect } from 'node:util'
import { isRecord } from '@routewright/route-schema'
import { InvalidOptionError } from './errors'
import type { Finding } from './report/finding'
import type { RouteInfo } from './route/route'
import { RULE_NAMES, type RuleName } from './rules'
import type { RuleLevel } from './rules/rule'
import { closest, didYouMean } from './suggest'

export type RuleLevels = Partial<Record<RuleName, RuleLevel>>

/** A declared URL in which `*` stands for any text, a regular expression for it, or a predicate. */
export type IgnorePattern = string | RegExp | ((route: RouteInfo) => boolean)

export interface RouteCheckOptions {
  /** Levels by rule name. Default: each rule's own. */
  rules?: RuleLevels
  /** Routes to leave unchecked. Default: none. */
  ignore?: IgnorePattern | readonly IgnorePattern[]
  /** Called once and awaited at `ready()` with all findings, even if there are none. Default: none. */
  onFindings?: (findings: Finding[]) => unknown
}

/** A route's `config.routeCheck`: `false` to leave it unchecked, or its own rule levels. */
export type RouteCheckConfig = boolean | { rules?: RuleLevels }

export interface Settings {
  rules: RuleLevels
  ignore: Array<(route: RouteInfo) => boolean>
  onFindings: RouteCheckOptions['onFindings']
}

const LEVELS: readonly unknown[] = ['error', 'warn', 'off']

export function readOptions (options: unknown): Settings {
  if (!isRecord(options)) throw invalid('the options', 'an object', options)
  // The first three are options of `register()` itself.
  const { prefix, logLevel, logSerializers, ...own } = options
  rejectUnknown(own, ['rules', 'ignore', 'onFindings'], 'option', 'the options')

  const { rules, ignore = [], onFindings } = own
  if (onFindings !== undefined && typeof onFindings !== 'function') throw invalid('onFindings', 'a function', onFindings)
  return {
    rules: readRules(rules, 'rules'),
    ignore: (Array.isArray(ignore) ? ignore : [ignore]).map(toPredicate),
    onFindings: onFindings as Settings['onFindings']
  }
}

/** The levels that a route sets for itself, or `false` if it opts out. */
export function readRouteConfig (config: unknown, route: string): RuleLevels | false {
  if (config === undefined || config === true) return {}
  if (config === false) return false
  const where = `config.routeCheck of ${route}`
  if (!isRecord(config)) throw invalid(where, 'false or { rules }', config)
  rejectUnknown(config, ['rules'], 'option', where)
  return readRules(config.rules, `config.routeCheck.rules of ${route}`)
}

export function readRules (rules: unknown, where: string): RuleLevels {
  if (rules === undefined) return {}
  if (!isRecord(rules)) throw invalid(where, 'an object of levels by rule name', rules)
  rejectUnknown(rules, RULE_NAMES, 'rule', where)
  const entries = Object.entries(rules).filter(([, level]) => level !== undefined)
  for (const [name, level] of entries) {
    if (!LEVELS.includes(level)) throw invalid(`"${name}" in ${where}`, '"error", "warn" or "off"', level)
  }
  return Object.fromEntries(entries)
}

function toPredicate (pattern: unknown): (route: RouteInfo) => boolean {
  if (typeof pattern === 'function') {
    return (route) => {
      const verdict = (pattern as (route: RouteInfo) => unknown)(route)
      // A promise is truthy, so it would silence every route.
      if (verdict instanceof Promise) throw invalid('the result of an ignore predicate', 'a boolean', verdict)
      return Boolean(verdict)
    }
  }
  // Unlike test(), search() keeps no position between calls under the g flag.
  if (pattern instanceof RegExp) {
    const copy = new RegExp(pattern)
    return ({ url }) => url.search(copy) !== -1
  }
  if (typeof pattern !== 'string' || !/^[/*]/.test(pattern)) {
    throw invalid('ignore', 'a URL pattern that starts with "/" or "*", a RegExp, a function, or an array of them', pattern)
  }
  const source = pattern.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replace(/\*+/g, '.*')
  const glob = new RegExp(`^${source}$`, 's')
  // A prefix's "/" route is declared as "/api" and also serves "/api/".
  return ({ url }) => glob.test(url) || glob.test(`${url}/`)
}

function rejectUnknown (given: object, known: readonly string[], kind: string, where: string): void {
  const name = Object.keys(given).find((key) => !known.includes(key))
  if (name === undefined) return
  throw new InvalidOptionError(
    `unknown ${kind} "${name}" in ${where}.${didYouMean(closest(name, known))} Expected one of: ${known.join(', ')}`
  )
}

function invalid (what: string, expected: string, received: unknown): Error {
  return new InvalidOptionError(`${what} must be ${expected}, received ${inspect(received, { depth: 1 })}`)
}
