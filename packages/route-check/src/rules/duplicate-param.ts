import { spell } from '../route/pattern'
import type { RouteRule } from './rule'

export const duplicateParam: RouteRule = (route) => {
  const { names } = route.urlParams
  const repeated = names.filter((name, index) => names.indexOf(name) !== index)
  return [...new Set(repeated)].map((name) => {
    const where = route.prefixParams.includes(name) ? 'the URL and its prefix' : 'the URL'
    return {
      message: `"${spell(name)}" appears more than once in ${where}, so the last value overwrites the others. Give each its own name.`,
      place: `url ${name}`
    }
  })
}
