import { paramProblem, type ParamsRule } from './rule'

export const optionalParamRequired: ParamsRule = (schema, route) => {
  return route.urlParams.optional
    .filter((name) => schema.requires(name))
    .map((name) => {
      const problem = paramProblem(schema, name,
        `":${name}" is optional in the URL but required by the params schema, so a request without it is rejected with 400. ` +
        `Make "${name}" optional in the schema, give it a default, or remove the "?" from the URL.`)
      return schema.mayFillIn(name) ? { ...problem, onlyWarn: true } : problem
    })
}
