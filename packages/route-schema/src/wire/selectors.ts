import { definitionsFor, type Bundle } from '../schema/bundle'
import { COMMON_FORMS } from '../schema/common-forms'
import { ANNOTATIONS, isRecord, mapSubschemas, type JsonSchema, type SchemaObject } from '../schema/json-schema'
import { rootOf } from '../schema/model'
import { onlyBranch } from '../schema/only-branch'
import type { ChoiceShape } from './shape'
import { hasOwnText } from './text'

export type Select = (value: unknown) => number
export type CompileSerializer = (schema: SchemaObject) => (value: unknown) => string

/** A choice, with what the projection needs to know of it. */
export interface Choice extends ChoiceShape {
  /**
   * Finds the only option that could take a value, if `select` needs a validator. That validator is compiled from our copy
   * of the schema and may differ from the serializer's, so its choice is trusted only when the two functions agree.
   */
  onlyOption?: Select
  /** The choice is a list of two types, and the first is `null`. */
  isTypeOrNull?: boolean
}

/** Keeps a chain of `else` well inside fast-json-stringify's limit on a schema's depth. */
const BRANCHES_PER_CHAIN = 25

/** How to choose between the branches of a union. Nothing is compiled until a value needs it. */
export function chooseBranch (branches: JsonSchema[], bundle: Bundle, compile: CompileSerializer): Required<Pick<Choice, 'select' | 'onlyOption'>> {
  const sole = whenNeeded(() => onlyBranch(branches.map((branch) => rootOf(bundle).at(branch))))
  const validate = whenNeeded(() => selectBranch(branches, definitionsFor(bundle, branches), compile))
  const bareTypes = branches.map(bareTypeOf)
  return {
    select (value) {
      // Most unions only add `null` or a second type, and a branch that is only a type needs no validator.
      const index = typeof value === 'object' && value !== null ? -1 : sole(value)
      return index !== -1 && hasType(value, bareTypes[index]) ? index : validate(value)
    },
    onlyOption: sole
  }
}

/** The type of a schema that says nothing else. */
function bareTypeOf (schema: JsonSchema): unknown {
  return isRecord(schema) && Object.keys(schema).every((keyword) => keyword === 'type' || ANNOTATIONS.has(keyword)) ? schema.type : undefined
}

function hasType (primitive: unknown, type: unknown): boolean {
  if (typeof primitive === 'number') return type === 'integer' ? Number.isInteger(primitive) : type === 'number' && Number.isFinite(primitive)
  return type === (primitive === null ? 'null' : typeof primitive)
}

/**
 * Finds the first branch that a value is valid for. The route's own compiler does the work, on a schema that
 * writes the branch's index, so the answer is the serializer's whatever its Ajv options are:
 *
 *     { if: branch0, then: { const: 0 }, else: { if: branch1, then: { const: 1 }, else: { const: -1 } } }
 */
function selectBranch (branches: JsonSchema[], definitions: SchemaObject, compile: CompileSerializer, start = 0): Select {
  const end = start + BRANCHES_PER_CHAIN
  const chain = branches.slice(start, end).reduceRight<SchemaObject>(
    (otherwise, branch, index) => ({ if: { allOf: [branch] }, then: { const: start + index }, else: otherwise }),
    { const: -1 }
  )
  const writeIndex = compile(withCommonForms({ ...chain, definitions }) as SchemaObject)
  const selectRest = end < branches.length ? selectBranch(branches, definitions, compile, end) : () => -1
  return (value) => {
    const index = Number(writeIndex(value))
    return index === -1 ? selectRest(value) : index
  }
}

/** The same schema, with a quick pattern in front of each slow format. `formatMinimum` and its like need `format` beside them. */
function withCommonForms (schema: JsonSchema): JsonSchema {
  if (typeof schema === 'boolean') return schema
  const copy = mapSubschemas(schema, withCommonForms)
  const { format, ...others } = copy
  const isSlow = typeof format === 'string' && Object.hasOwn(COMMON_FORMS, format)
  if (!isSlow || Object.keys(others).some((keyword) => keyword === 'anyOf' || keyword.startsWith('format'))) return copy
  return { ...others, anyOf: [{ pattern: COMMON_FORMS[format] }, { format }] }
}

/** Puts off making a selector until a value needs it, since each one costs a validator. If making it throws, it gives -1 from then on. */
function whenNeeded (make: () => Select): Select {
  let select: Select | undefined
  return (value) => {
    if (select === undefined) {
      select = () => -1
      select = make()
    }
    return select(value)
  }
}

/** Finds the first type in `type: [...]` that claims a value. */
export function selectType (types: string[]): Select {
  return (value) => types.findIndex((type) => claims(type, value))
}

function claims (type: string, value: unknown): boolean {
  if (type === 'array') return Array.isArray(value)
  if (value === null || value === undefined) return true
  switch (type) {
    case 'string': return typeof value === 'string' || (typeof value === 'object' && hasOwnText(value))
    case 'object': return typeof value === 'object' && !Array.isArray(value)
    case 'integer': return Number.isInteger(value)
    case 'number': return typeof value === 'number'
    case 'boolean': return typeof value === 'boolean'
    default: return false
  }
}

/** In a tuple the serializer throws for values that it takes elsewhere, such as a BigInt or a class instance. */
export function selectTupleItem (types: string[], nullable: boolean): Select {
  return (value) => (nullable && value === null) || types.some((type) => fitsTuple(type, value)) ? 0 : -1
}

function fitsTuple (type: string, value: unknown): boolean {
  if (value === null || value === undefined) return type === 'null' || type === 'string'
  if (type === 'object') return value.constructor === Object
  return type === 'number' ? Number.isFinite(value) : claims(type, value)
}

/** `format: 'unsafe'` is written without escapes, so only text that needs none arrives unchanged. */
export function selectPlainText (value: unknown): number {
  return typeof value === 'string' && JSON.stringify(value).length === value.length + 2 ? 0 : -1
}
