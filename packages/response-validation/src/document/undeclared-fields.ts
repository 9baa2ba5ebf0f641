// Under a route's own schema, an extra field is one that the serializer drops. Under a document nothing is dropped, so
// the schema itself is asked which fields it knows. A `writeOnly` field is one that it knows for requests only.

import type { SchemaObject, SchemaScope } from '@routewright/route-schema'
import { isContainer, listedSchemasOf, pointerSegment, refusalOf, type SchemaNode } from '@routewright/route-schema/internal'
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
  function visit (value: object, declared: SchemaNode, path: string, pattern: string, errors: Map<string, ErrorObject>): void {
    if (declared.parts.length === 0) return
    const node = applied(declared, value)
    if (Array.isArray(value)) {
      return value.forEach((item: unknown, index) => { if (isContainer(item)) visit(item, node.item(index), `${path}/${index}`, `${pattern}/*`, errors) })
    }
    for (const [name, field] of Object.entries(value)) {
      const known = node.fields.get(name) ?? (allows(node, name) ? node.field(name) : undefined)
      if (known !== undefined && !(mayBeWriteOnly(known) && applied(known, field).parts.some(isWriteOnly))) {
        if (isContainer(field)) visit(field, known, `${path}/${pointerSegment(name)}`, `${pattern}/${name}`, errors)
      } else if (errors.size < MOST_FIELDS && !errors.has(`${pattern}/${name}`)) {
        errors.set(`${pattern}/${name}`, known === undefined ? undeclaredField(path, name) : writeOnlyField(`${path}/${pointerSegment(name)}`))
      }
    }
  }

  return (data) => {
    const errors = new Map<string, ErrorObject>()
    if (isContainer(data)) visit(data, root, '', '', errors)
    return [...errors.values()]
  }
}

/** An object schema without `properties` is OpenAPI's way to say that it may have any. */
function allows (node: SchemaNode, name: string): boolean {
  const listsFields = node.keyword('properties').length > 0 || node.keyword('patternProperties').length > 0
  return !listsFields || node.required.includes(name) || node.parts.some((part) => isOpen(part) || listedSchemasOf(part, name).length > 0)
}

function isWriteOnly ({ writeOnly }: SchemaObject): boolean {
  return writeOnly === true
}

function isOpen ({ additionalProperties, unevaluatedProperties }: SchemaObject): boolean {
  return Boolean(additionalProperties) || Boolean(unevaluatedProperties)
}
