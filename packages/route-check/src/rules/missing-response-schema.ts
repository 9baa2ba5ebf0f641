import { readResponses } from '@routewright/route-schema'
import type { RouteRule } from './rule'

export const missingResponseSchema: RouteRule = (route) => {
  const responses = readResponses(route.schema?.response)
  const coversSuccess = responses.some(({ statusKey }) => !/^[45]/.test(statusKey))
  if (coversSuccess || route.method === 'HEAD' || route.isDeclaredByPackage) return []
  return [{
    message: `The route has ${responses.length === 0 ? 'no response schema' : 'response schemas only for errors'}, ` +
      'so every field that the handler returns is sent. Add the status that it succeeds with to schema.response.',
    place: 'response'
  }]
}
