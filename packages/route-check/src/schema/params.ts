import { isRecord, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import { fieldsOf, ownTypes, type SchemaNode } from '@routewright/route-schema/internal'
import type { UrlParams } from '../route/pattern'
import { declaredBy, isPlainScalar, lists, looseFields, requiredBy } from './keywords'
import { readStandardSchema, type Reading } from './read'

/**
 * Answers the rules' questions about a params schema. Each answer that leads to a finding holds for every branch
 * of a union, so a schema that has one fitting branch is left alone.
 */
export class ParamsSchema {
  /** Whether it was read from Zod's own description, for want of Standard JSON Schema. Its findings are at most warnings. */
  readonly isFromZodCore: boolean
  readonly #root: SchemaNode
  /** Zod's JSON Schema requires a field that a `preprocess()` can fill in. Its sketch does not. */
  readonly #sketch: SchemaNode
  /** Every subschema that says something of the params, in any branch or condition. */
  readonly #mentions: SchemaObject[]

  private constructor (root: SchemaNode, sketch: SchemaNode, isFromZodCore: boolean) {
    this.isFromZodCore = isFromZodCore
    this.#root = root
    this.#sketch = sketch
    this.#mentions = root.possibleParts().flatMap((part) => [part, ...root.at(part.if).possibleParts()])
  }

  /** The schema, or the reason why it cannot be read. */
  static read (value: unknown, { root: sketch, isZod }: Reading, scope: SchemaScope): ParamsSchema | string {
    const offered = isZod ? readStandardSchema(value, scope) : sketch
    const root = offered ?? sketch
    if (root === undefined) return 'it is not JSON Schema and offers no Standard JSON Schema'
    const schema = new ParamsSchema(root, sketch ?? root, offered === undefined)
    const parts = schema.#mentions
    if (schema.isFromZodCore && !parts.some((part) => 'type' in part)) return 'it is code, which says nothing of what it accepts'
    if (parts.some((part) => root.at(part).hasUnresolvedRef)) return 'a $ref in it leads to no shared schema'
    if (parts.some((part) => 'optionalProperties' in part)) return 'it is a JSON Type Definition'
    if (parts.some((part) => looseFields(part).length > 0)) {
      return 'it is a bare map of fields, which needs "properties" around it or the compact-schema plugin'
    }
    return schema
  }

  /** Whether it rules out an object, which `request.params` always is. */
  get rejectsObjects (): boolean {
    return this.#root.types?.includes('object') === false
  }

  /** Whether it says anything about this param. The schema `true` accepts every param on purpose. */
  covers (name: string): boolean {
    return this.#root.bundle.root === true || this.#mentions.some((part) =>
      lists(part, name) ||
      requiredBy(part).includes(name) ||
      [part.additionalProperties, part.unevaluatedProperties].some((rest) => isRecord(rest) && Object.keys(rest).length > 0))
  }

  /** Whether a function of the app's gets this param first, and so may supply one that `requires()` holds for. */
  mayFillIn (name: string): boolean {
    return !this.#sketch.always((part) => requiredBy(part).includes(name))
  }

  /** Whether it fails without this param. A default is filled in before `required` is checked. */
  requires (name: string): boolean {
    return this.#root.always((part) => requiredBy(part).includes(name)) &&
      !this.#mentions.some((part) => this.#param(part, name).possibleParts().some((param) => 'default' in param))
  }

  /** Whether `additionalProperties: false` hits this param. It does not see the `properties` of an `allOf` sibling. */
  deletes (name: string): boolean {
    return this.#root.always((part) => part.additionalProperties === false && !lists(part, name))
  }

  /** Whether this param has to be an object or a list of objects, which no text is coerced to. */
  wantsObject (name: string): boolean {
    return this.#root.always((part) => needsObject(this.#param(part, name), true))
  }

  /** Whether some subschema of this param passes `test`, whichever branches apply. */
  alwaysHas (name: string, test: (part: SchemaObject) => boolean): boolean {
    return this.#root.always((part) => this.#param(part, name).always(test))
  }

  /** The names that it declares or requires beyond `names`. In a union, only the branch with the fewest such names counts. */
  namesBeyond (names: readonly string[]): string[] {
    const beyond = ({ parts }: SchemaNode): string[] =>
      [...new Set(parts.flatMap((part) => [...declaredBy(part), ...requiredBy(part)]))].filter((name) => !names.includes(name))
    const objects = this.#root.variants?.filter(({ types }) => types?.includes('object') !== false) ?? []
    return objects.map(beyond).sort((a, b) => a.length - b.length)[0] ?? beyond(this.#root)
  }

  #param (part: SchemaObject, name: string): SchemaNode {
    return this.#root.at(Object.hasOwn(fieldsOf(part), name) ? fieldsOf(part)[name] : true)
  }
}

/** Whether a plain schema has just one field for each param, and no param is optional, an object or an int64. Then no rule can find fault. */
export function mirrorsUrl (plain: unknown, { names, optional }: UrlParams): boolean {
  const fields = Object.entries(fieldsOf(plain))
  return optional.length === 0 && fields.length > 0 && fields.length === new Set(names).size &&
    fields.every(([name, field]) => names.includes(name) && isPlainScalar(field) && (field as SchemaObject).format !== 'int64')
}

/** Fastify's Ajv wraps a value in an array once, so only the outermost `array` can be met. */
function needsObject (node: SchemaNode, mayWrap: boolean): boolean {
  const isObject = (type: string, { items }: SchemaObject): boolean =>
    type === 'object' || (type === 'array' && mayWrap && needsObject(node.at(items), false))
  return node.possibleParts().some((part) => ownTypes(part)?.some((type) => isObject(type, part))) &&
    node.always((part) => ownTypes(part)?.every((type) => type === 'null' || isObject(type, part)) === true)
}
