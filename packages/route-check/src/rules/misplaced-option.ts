import { isRecord } from '@routewright/route-schema'
import type { Route } from '../route/route'
import { isLost, isStatusKey, KEY_BY_NAME, keyProblem, strayKeys, WHERE } from './known-keys'
import type { RouteRule } from './rule'

export const misplacedOption: RouteRule = (route) => {
  if (isBareSchema(route)) {
    return [{
      message: '"schema" is itself the schema of a value, so nothing is validated or filtered by it. ' +
        'Put it under "body", "querystring", "params", "headers" or a status in "response".',
      place: 'schema',
      cause: [route.schema]
    }]
  }
  return strayKeys(route).flatMap((written) => {
    const { holder, name, value } = written
    if (holder !== 'config' && isStatusKey(name) && isRecord(value)) {
      const { response } = route.schema ?? {}
      if (isRecord(response) && name in response) return []
      return keyProblem(written, `The status "${name}" is ${WHERE[holder]}, so its response is not filtered by it. Move it into "schema.response".`)
    }
    const key = KEY_BY_NAME.get(name)
    if (key === undefined || !isLost(written, key, route)) return []
    const move = key.home === 'options' ? `out, beside "${holder}"` : `into "${key.home}"`
    const fix = name === holder ? 'Move its keys up one level.' : `Move it ${move}.`
    return keyProblem(written, `"${name}" is ${WHERE[holder]}, where nothing reads it, so ${key.harm}. ${fix}`)
  })
}

/** `schema: UserSchema`, where `schema: { body: UserSchema }` was meant. */
function isBareSchema (route: Route): boolean {
  const schema: unknown = route.schema
  if (!isRecord(schema) || route.slots.length > 0) return false
  return '~standard' in schema || schema.isFluentSchema === true || typeof schema.$ref === 'string' ||
    (schema.type === 'object' && isRecord(schema.properties)) || (schema.type === 'array' && isRecord(schema.items))
}
