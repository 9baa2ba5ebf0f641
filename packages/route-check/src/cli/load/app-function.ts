export type AppFunction = (...args: unknown[]) => unknown

/** A plugin is given an instance, and a builder makes one. */
export type Role = 'plugin' | 'builder'

const FIRST_PARAMETER = /^(?:async\s+)?(?:([\w$]+)\s*=>|[^(]*\(\s*(\{|[\w$]*))/
const NAMES_AN_INSTANCE = /^_?(?:app|fastify|instance|server|scope)$/i
const NAMES_A_REQUEST = /^(?:req|request|event)$/
const NAMES_SETTINGS = /^\{$|opt|conf|settings|env|dep|port/i
const NAMES_A_BUILDER = /^(?:build|create|make|init|setup)(?![a-z])|(?:^app|App|^server|Server|[fF]astify)$/
const NAMES_A_STARTER = /^(?:start|bootstrap|main|run)(?![a-z])/

export function isAppFunction (value: unknown): value is AppFunction {
  return typeof value === 'function' && !/^class\b/.test(Function.prototype.toString.call(value))
}

/** The names that suggest a function which builds an app, or else those that suggest one which starts it. */
export function likelyNames (names: readonly string[]): string[] {
  const starters = names.filter((name) => NAMES_A_STARTER.test(name))
  const builders = names.filter((name) => NAMES_A_BUILDER.test(name) && !starters.includes(name))
  return builders.length > 0 ? builders : starters
}

/** Whether it is the handler that a serverless platform calls for each request. */
export function isRequestHandler (value: unknown): boolean {
  return isAppFunction(value) && NAMES_A_REQUEST.test(firstParameterOf(value))
}

/** The roles that a function may have, the likelier first. The names are only hints, which save calling it a second time. */
export function rolesOf (fn: AppFunction): Role[] {
  const parameter = firstParameterOf(fn)
  // fastify-plugin marks what it wraps.
  if (Symbol.for('skip-override') in fn || (fn.length > 0 && NAMES_AN_INSTANCE.test(parameter))) return ['plugin']
  return fn.length === 0 || NAMES_SETTINGS.test(parameter) ? ['builder', 'plugin'] : ['plugin', 'builder']
}

function firstParameterOf (fn: AppFunction): string {
  const [, bare, enclosed] = FIRST_PARAMETER.exec(Function.prototype.toString.call(fn)) ?? []
  return bare ?? enclosed ?? ''
}
