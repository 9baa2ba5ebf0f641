import { serverOptionsOf } from '@routewright/route-schema/internal'
import { paramProblem, type ParamsRule } from './rule'

const DEFAULT_MAX_PARAM_LENGTH = 100

export const paramTooLong: ParamsRule = (schema, { urlParams: { names }, scope }) => {
  const options = serverOptionsOf(scope)
  const limit = options.routerOptions?.maxParamLength || options.maxParamLength || DEFAULT_MAX_PARAM_LENGTH
  // The limit does not apply to the wildcard.
  return names.filter((name) => name !== '*' && schema.alwaysHas(name, ({ minLength }) => typeof minLength === 'number' && minLength > limit))
    .map((name) => paramProblem(schema, name,
      `The params schema gives "${name}" a "minLength" above the router's maxParamLength of ${limit}, so the router refuses every request that the schema would accept. ` +
      'Raise maxParamLength in the server\'s routerOptions, or move the value to the query string.'))
}
