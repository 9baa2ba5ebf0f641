import { inspect } from 'node:util'
import { isRecord } from '@routewright/route-schema'
import { InvalidOptionError } from './errors'
import type { Options, RouteValidationOptions, ValidationSettings } from './types'

/** The options in force for a route. */
export interface Settings extends Required<Omit<ValidationSettings, 'onViolation'>> {
  enabled: boolean
  checkStatus: boolean
  onViolation: ValidationSettings['onViolation']
}

type Rule = [expected: string, accepts: (value: unknown) => boolean]

const DEFAULTS: Settings = {
  enabled: true,
  checkStatus: false,
  mode: 'enforce',
  sampleRate: 1,
  onViolation: undefined,
  extraProperties: 'ignore',
  numericStrings: false,
  strict: false,
  precompile: false,
  exposeDetails: false,
  summarizeRepeats: true
}

const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean']
const SWITCH: Rule = ['true, false or an object of settings', (value) => typeof value === 'boolean' || isRecord(value)]
const RULES: Record<keyof ValidationSettings, Rule> = {
  mode: ["'enforce' or 'report'", (value) => value === 'enforce' || value === 'report'],
  sampleRate: ['a number from 0 to 1', (value) => typeof value === 'number' && value >= 0 && value <= 1],
  onViolation: ['a function', (value) => typeof value === 'function'],
  extraProperties: ["'ignore' or 'violation'", (value) => value === 'ignore' || value === 'violation'],
  numericStrings: BOOLEAN,
  strict: BOOLEAN,
  precompile: BOOLEAN,
  exposeDetails: BOOLEAN,
  summarizeRepeats: BOOLEAN
}

export function pluginSettings (options: Options): Settings {
  return overrideSettings({ ...DEFAULTS, ...pick(options, '') }, options, '')
}

/** `where` starts the message of an error, as in `GET /users: `. */
export function overrideSettings (base: Settings, options: RouteValidationOptions, where: string): Settings {
  const { responseValidation: own, responseStatusCodeValidation: checkStatus } = options
  if (own === undefined && checkStatus === undefined) return base
  assertOption(`${where}responseValidation`, own, SWITCH)
  assertOption(`${where}responseStatusCodeValidation`, checkStatus, BOOLEAN)

  const nested = typeof own === 'object' ? own : {}
  const unknown = Object.keys(nested).find((name) => !Object.hasOwn(RULES, name))
  if (unknown !== undefined) {
    throw new InvalidOptionError(`${where}responseValidation has no setting ${inspect(unknown)}; expected ${Object.keys(RULES).join(', ')}`)
  }
  return {
    ...base,
    ...pick(nested, `${where}responseValidation.`),
    enabled: own === undefined ? base.enabled : own !== false,
    checkStatus: checkStatus ?? base.checkStatus
  }
}

function pick (given: ValidationSettings, where: string): ValidationSettings {
  const picked: Record<string, unknown> = {}
  for (const [name, rule] of Object.entries(RULES)) {
    const value = given[name as keyof ValidationSettings]
    assertOption(where + name, value, rule)
    if (value !== undefined) picked[name] = value
  }
  return picked
}

function assertOption (name: string, value: unknown, [expected, accepts]: Rule): void {
  if (value === undefined || accepts(value)) return
  throw new InvalidOptionError(`${name} must be ${expected}, received ${inspect(value, { depth: 0 })}`)
}
