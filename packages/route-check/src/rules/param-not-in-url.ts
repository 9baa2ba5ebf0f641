import { spell } from '../route/pattern'
import { counterpart, didYouMean, quoteAll } from '../suggest'
import { paramProblem, type ParamsRule } from './rule'

export const paramNotInUrl: ParamsRule = (schema, { urlParams: { names } }) => {
  if (schema.rejectsObjects) return []
  const strays = schema.namesBeyond(names)
  return strays.map((name) => {
    const problem = schema.requires(name)
      ? `The params schema requires "${name}", which the URL lacks, so every request is rejected with 400.`
      : `The params schema declares "${name}", which the URL lacks, so no request can supply it.`
    const meant = counterpart(name, strays, names.filter((other) => !schema.covers(other)))
    const present = names.length === 0 ? 'no params' : quoteAll(names)
    const fix = meant === undefined
      ? `The URL has ${present}. Add "${spell(name)}" to it, or remove "${name}" from the schema.`
      : 'Use the same name in the URL and the schema.'
    return paramProblem(schema, name, `${problem}${didYouMean(meant)} ${fix}`)
  })
}
