import { isDeepStrictEqual } from 'node:util'
import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { ownTypes, ownValues, type SchemaNode } from '@routewright/route-schema/internal'
import { admitsOthers, declaredBy, hasType, isAnnotation, isPlainScalar, lists } from './keywords'
import { join } from './paths'
import { readableVariants } from './variants'

/** The model unfolds the first four into a node's parts. `nullable` is compared with `type`, and `required` for a whole node. */
const HANDLED_ELSEWHERE = new Set(['$ref', 'allOf', 'anyOf', 'oneOf', 'nullable', 'required'])
/** A comparison of recursive or very large schemas stops here, with the answer that gives no finding. */
const MOST_STEPS = 500
const MOST_DEPTH = 8

/** One comparison of the members of a union. A value of a member is taken to have the fields that it declares, and no others. */
export class Overlap {
  #steps = 0

  /** Whether `wide` is sure to accept every value of `narrow`. */
  accepts (wide: SchemaNode, narrow: SchemaNode, depth = 0): boolean {
    const isRepeated = (schema: unknown): boolean => depth > 0 && narrow.schemas.some((other) => isDeepStrictEqual(other, schema))
    if (wide.schemas.every(isRepeated)) return true
    if (this.#isExhausted(depth)) return false
    // A value that fits one member of a `oneOf` is still refused if it fits another.
    const wides = readableVariants(wide).filter(({ choices }) => [...choices.keys()].every(({ keyword }) => keyword === 'anyOf'))
    const narrows = readableVariants(narrow)
    // `required` is compared first, since it is cheap and tells most members apart.
    return narrows.length > 0 && narrows.every((given) => wides.some(({ parts, required }) => required.every((name) => given.required.includes(name)) &&
      parts.every((part) => given.parts.includes(part) || Object.keys(part).every((keyword) => this.#follows(keyword, part, given, depth)))))
  }

  /** The paths of the fields that `member` declares, and that are left out when its value is written by the schema `writer`. */
  lostFields (writer: SchemaNode, member: SchemaNode, path = '', depth = 0): string[] {
    if (member.schemas.every(isPlainScalar)) return []
    const [only, ...others] = readableVariants(writer)
    const filters = others.length === 0 && only?.parts.some((part) => part.type !== undefined || 'properties' in part) === true
    if (!filters || this.#isExhausted(depth)) return []
    return readableVariants(member).flatMap((given) => [
      ...given.parts.flatMap(declaredBy).flatMap((name) => only.parts.some((part) => lists(part, name) || admitsOthers(part))
        ? this.lostFields(only.fields.get(name) ?? only.at(), given.field(name), join(path, name), depth + 1)
        : join(path, name)),
      ...this.lostFields(only.item(), given.item(), `${path}[]`, depth + 1)
    ])
  }

  #isExhausted (depth: number): boolean {
    return depth > MOST_DEPTH || ++this.#steps > MOST_STEPS
  }

  /** Whether every value of `given` satisfies one keyword of `part`. */
  #follows (keyword: string, part: SchemaObject, given: SchemaNode, depth: number): boolean {
    const value = part[keyword]
    const { parts, fields, types } = given
    switch (keyword) {
      case 'type': {
        const allowed = [...ownTypes(part) ?? [], ...part.nullable === true ? ['null'] : []]
        return types?.every((type) => allowed.includes(type) || (type === 'integer' && allowed.includes('number'))) === true ||
          parts.some((other) => ownValues(other)?.every((each) => allowed.some((type) => hasType(each, type))))
      }
      case 'enum':
      case 'const':
        return parts.some((other) => ownValues(other)?.every((each) => ownValues(part)?.some((own) => isDeepStrictEqual(own, each))))
      case 'properties':
        return isRecord(value) && Object.keys(value).every((name) => {
          const field = fields.get(name)
          return field === undefined ? !parts.some(admitsOthers) : this.accepts(given.at(value[name]), field, depth + 1)
        })
      case 'additionalProperties':
        return value === true || (!parts.some(admitsOthers) && parts.flatMap(declaredBy).every((name) => lists(part, name)))
      case 'items':
        return isRecord(value) && this.accepts(given.at(value), given.at(...given.keyword('items')), depth + 1)
      // Each of these means nothing without the others.
      case 'if':
      case 'then':
      case 'else':
        return false
      default:
        return HANDLED_ELSEWHERE.has(keyword) || isAnnotation(keyword) || parts.some((other) => isDeepStrictEqual(other[keyword], value))
    }
  }
}
