import { quoteAll } from '../suggest'
import type { RouteRule } from './rule'

export const missingParamsSchema: RouteRule = (route) => {
  const { names } = route.urlParams
  if (names.length === 0 || route.schema?.params !== undefined || route.isDeclaredByPackage) return []
  return [{ place: 'params', message: `The route has no params schema, so any text reaches the handler in ${quoteAll(names)}. Add schema.params.` }]
}
