// Under a route's own schema, an extra field is one that the serializer drops. Under a document nothing is dropped, so
// the schema itself is asked which fields it knows. A `writeOnly` field is one that it knows for requests only.

import type { SchemaObject, SchemaScope } from '@routewright/route-schema'
import { fieldSchemasOf, isContainer, itemSchemaOf, listedSchemasOf, pointerSegment, refusalOf, tupleLengthOf, type SchemaNode } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'
import { documentSchema } from '../ajv/bundles'
import { writeOnlyField } from '../ajv/write-only'
import { cached, once } from '../cached'
import type { Compiler } from '../check/compiler'
import { MOST_FIELDS, undeclaredField } from '../check/dropped-fields'

/** Gives a function that has an error for each field of JSON data that the schema does not declare. A field that many items of a list have is named once. */
export function undeclaredFields (root: SchemaNode, scope: SchemaScope, compiler: Compiler): (data: unknown) => ErrorObject[] {
  const hasChoices = cached((node: SchemaNode) => node.unions.length + node.conditional.length > 0)
  const mayBeWriteOnly = cached((node: SchemaNode) => node.possibleParts().some(isWriteOnly))
  const itemsOf = cached((node: SchemaNode) => {
    const tupleLength = tupleLengthOf(node.parts)
    const items = Array.from({ length: tupleLength + 1 }, (_, index) => itemOf(node, index))
    return (index: number) => items[Math.min(index, tupleLength)] as SchemaNode
  })
  const testOf = cached((branch: SchemaNode) => {
    const refuses = refusalOf(branch)
    const validate = once(() => compiler.compile(documentSchema({ allOf: [true, ...branch.schemas] }, branch.bundle.definitions), scope).verbatim())
    return (value: unknown) => !refuses(value) && validate()(compiler.source.mayEditData ? structuredClone(value) : value).length === 0
  })

  /** Only the branches and conditions that a value meets count. If it meets no branch of a union, all do, so that its fault hides no extra field. */
  function applied (declared: SchemaNode, value: unknown): SchemaNode {
    if (!hasChoices(declared)) return declared
    const meets = cached((branch: SchemaNode) => testOf(branch)(value))
    return declared.at(...declared.possibleParts((branch, union) => meets(branch) || union?.branches.some(meets) === false, true))
  }

  /** `pattern` is `path` without its indexes. */
  function visit (value: unknown, declared: SchemaNode, path: string, pattern: string, errors: Map<string, ErrorObject>): void {
    if (declared.parts.length === 0) return
    const node = applied(declared, value)
    if (path !== '' && node.parts.some(isWriteOnly)) return note(errors, pattern, writeOnlyField(path))
    if (Array.isArray(value)) {
      const itemAt = itemsOf(node)
      for (const [index, item] of value.entries()) {
        if (isContainer(item) || mayBeWriteOnly(itemAt(index))) visit(item, itemAt(index), `${path}/${index}`, `${pattern}/*`, errors)
      }
      return
    }
    for (const [name, field] of isContainer(value) ? Object.entries(value) : []) {
      const known = fieldOf(node, name)
      if (known === undefined) note(errors, `${pattern}/${name}`, undeclaredField(path, name))
      else if (isContainer(field) || mayBeWriteOnly(known)) visit(field, known, `${path}/${pointerSegment(name)}`, `${pattern}/${name}`, errors)
    }
  }

  return (data) => {
    const errors = new Map<string, ErrorObject>()
    if (isContainer(data)) visit(data, root, '', '', errors)
    return [...errors.values()]
  }
}

function note (errors: Map<string, ErrorObject>, pattern: string, error: ErrorObject): void {
  if (errors.size < MOST_FIELDS && !errors.has(pattern)) errors.set(pattern, error)
}

/** `undefined` if the field is not declared. An object schema without `properties` is OpenAPI's way to say that it may have any. */
function fieldOf (node: SchemaNode, name: string): SchemaNode | undefined {
  if (node.fields.has(name)) return node.fields.get(name)
  const listsFields = node.keyword('properties').length > 0 || node.keyword('patternProperties').length > 0
  const isAllowed = !listsFields || node.required.includes(name) || node.parts.some((part) => isOpen(part) || listedSchemasOf(part, name).length > 0)
  if (!isAllowed) return undefined
  return node.parts.some((part) => fieldSchemasOf(part, name).length > 0) ? node.field(name) : node.at(...node.keyword('unevaluatedProperties'))
}

function itemOf (node: SchemaNode, index: number): SchemaNode {
  return node.parts.some((part) => itemSchemaOf(part, index) !== undefined) ? node.item(index) : node.at(...node.keyword('unevaluatedItems'))
}

function isWriteOnly ({ writeOnly }: SchemaObject): boolean {
  return writeOnly === true
}

function isOpen ({ additionalProperties, unevaluatedProperties }: SchemaObject): boolean {
  return Boolean(additionalProperties) || Boolean(unevaluatedProperties)
}
