import { spell } from '../route/pattern'
import { counterpart } from '../suggest'
import { paramProblem, type ParamsRule } from './rule'
import { accidentalParams } from './unescaped-colon'

export const paramNotInSchema: ParamsRule = (schema, route) => {
  const { names } = route.urlParams
  if (schema.rejectsObjects) return []
  const lacking = [...new Set(names)].filter((name) => !schema.covers(name) || schema.deletes(name))
  return lacking.map((name) => {
    const inPrefix = route.prefixParams.includes(name)
    const isDeleted = schema.deletes(name)
    const problem = `The ${inPrefix ? 'prefix' : 'URL'} has "${spell(name)}", which the params schema lacks, so ` +
      (isDeleted ? '"additionalProperties: false" keeps it from the handler.' : 'it is never validated.')
    const written = counterpart(name, lacking, schema.namesBeyond(names))
    const colonFix = accidentalParams(route).find((param) => param.name === name)?.fix
    const fix = colonFix ?? (written === undefined
      ? `Add "${name}" to the ${isDeleted ? '"properties" beside that keyword' : 'schema'}.`
      : `Did you mean "${name}" where the schema says "${written}"?`)
    // A prefix's param is often checked once, by a hook of the scope, and not by each route.
    return { ...paramProblem(schema, name, `${problem} ${fix}`), onlyWarn: (inPrefix && !isDeleted) || schema.isFromZodCore }
  })
}
