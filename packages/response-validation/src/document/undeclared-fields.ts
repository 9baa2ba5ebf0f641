// Under a route's own schema, an extra field is one that the serializer drops. Under a document nothing is dropped, so
// the schema itself is asked which fields it knows. A `writeOnly` field is one that it knows for requests only.

import type { JsonSchema, SchemaObject } from '@routewright/route-schema'
import { listedSchemasOf, pointerSegment, refusalOf, type SchemaNode } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'
import { writeOnlyField } from '../ajv/write-only'
import { isContainer, MOST_FIELDS, undeclaredField } from '../check/dropped-fields'

/** Gives a test of whether a value is valid for a schema that needs nothing from outside. */
export type Compile = (schema: JsonSchema) => (value: unknown) => boolean

export class UndeclaredFields {
  readonly #root: SchemaNode
  readonly #compile: Compile
  readonly #tests = new Map<SchemaNode, (value: unknown) => boolean>()
  readonly #hasChoices = new Map<SchemaNode, boolean>()

  constructor (root: SchemaNode, compile: Compile) {
    this.#root = root
    this.#compile = compile
  }

  /** An error for each field of JSON data that the schema does not declare. A field that many items of a list have is named once. */
  find (data: unknown): ErrorObject[] {
    const errors = new Map<string, ErrorObject>()
    /** `pattern` is `path` without its indexes. */
    const visit = (value: object, declared: SchemaNode, path: string, pattern: string): void => {
      if (declared.parts.length === 0) return
      const node = this.#decide(declared, value)
      if (Array.isArray(value)) {
        return value.forEach((item: unknown, index) => { if (isContainer(item)) visit(item, node.item(index), `${path}/${index}`, `${pattern}/*`) })
      }
      for (const [name, field] of Object.entries(value)) {
        const known = node.fields.get(name) ?? (allows(node, name) ? node.field(name) : undefined)
        if (known !== undefined && !known.parts.some(({ writeOnly }) => writeOnly === true)) {
          if (isContainer(field)) visit(field, known, `${path}/${pointerSegment(name)}`, `${pattern}/${name}`)
        } else if (errors.size < MOST_FIELDS && !errors.has(`${pattern}/${name}`)) {
          errors.set(`${pattern}/${name}`, known === undefined ? undeclaredField(path, name) : writeOnlyField(`${path}/${pointerSegment(name)}`))
        }
      }
    }
    if (isContainer(data)) visit(data, this.#root, '', '')
    return [...errors.values()]
  }

  /** The node with the branches and conditions that this value meets. A field of any other branch is undeclared. */
  #decide (node: SchemaNode, value: object): SchemaNode {
    if (!this.#hasChoices.has(node)) this.#hasChoices.set(node, node.unions.length + node.conditional.length > 0)
    return this.#hasChoices.get(node) === true ? node.at(...node.possibleParts((branch) => this.#testOf(branch)(value), true)) : node
  }

  #testOf (branch: SchemaNode): (value: unknown) => boolean {
    let test = this.#tests.get(branch)
    if (test === undefined) {
      const refuses = refusalOf(branch)
      let validate: ReturnType<Compile> | undefined
      test = (value) => !refuses(value) && (validate ??= this.#compile({ allOf: [true, ...branch.schemas], definitions: branch.bundle.definitions }))(value)
      this.#tests.set(branch, test)
    }
    return test
  }
}

/** An object schema that lists no field at all is OpenAPI's way to say that it may have any. */
function allows (node: SchemaNode, name: string): boolean {
  const listsFields = node.fields.size > 0 || node.keyword('patternProperties').length > 0
  return !listsFields || node.required.includes(name) || node.parts.some((part) => isOpen(part) || listedSchemasOf(part, name).length > 0)
}

function isOpen ({ additionalProperties, unevaluatedProperties }: SchemaObject): boolean {
  return Boolean(additionalProperties) || Boolean(unevaluatedProperties)
}
