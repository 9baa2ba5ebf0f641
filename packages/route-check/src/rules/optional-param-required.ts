import { paramProblem, type RouteRule } from './rule'

export const optionalParamRequired: RouteRule = {
  level: 'error',
  checkRoute (route) {
    return route.urlParams.optional
      .filter((name) => route.paramsSchema?.requires(name))
      .map((name) => paramProblem(route, name,
        `":${name}" is optional in the URL but required by the params schema, so a request without it is rejected with 400. ` +
        `Make "${name}" optional in the schema, give it a default, or remove the "?" from the URL.`))
  }
}
