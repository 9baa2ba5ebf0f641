// The serializer writes a value by the first branch of a union that its validator accepts. That validator may not read every
// keyword as ours does, so the quick check does not guess at the first. It checks each branch that the serializer could pick.

import { isRecord, type JsonSchema, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf, refusalBy, soleBranch } from '@routewright/route-schema/internal'
import type { Keywords } from './conjunction'

/** Gives the indexes of the branches that a value must be valid for. None means that this cannot be told. */
export type BranchFinder = (value: unknown) => readonly number[]

interface Branch {
  index: number
  refuses: (value: unknown) => boolean
  /** Set if one schema stands for all the items of a list. */
  refusesItem: ((item: unknown) => boolean) | undefined
  fields: Record<string, unknown>
  isClosed: boolean
}

const NONE: readonly number[] = []

export function branchFinder (union: SchemaObject, resolve: Keywords['resolve']): BranchFinder {
  const schemas = branchesOf(union)
  const sole = soleBranch(schemas, resolve)
  const alone = schemas.map((_, index) => [index])
  const narrow = union.anyOf === undefined ? narrowOneOf : narrowAnyOf
  let branches: Branch[] | undefined

  return (value) => {
    const index = sole(value)
    if (index !== -1) return alone[index] as number[]
    if (typeof value !== 'object' || value === null) return NONE
    branches ??= schemas.map((schema, index) => readBranch(schema, index, resolve))
    return narrow(branches.filter(({ refuses }) => !refuses(value)), value)
  }
}

export function branchesOf ({ anyOf, oneOf }: SchemaObject): JsonSchema[] {
  return (anyOf ?? oneOf) as JsonSchema[]
}

function narrowAnyOf (left: Branch[], value: object): readonly number[] {
  const isPossible = (branch: Branch): boolean => Array.isArray(value)
    ? value.length === 0 || branch.refusesItem?.(value[0]) !== true
    : !hasSurplus(value, branch)
  return left.filter(isPossible).map(({ index }) => index)
}

/** What is sent must fit one branch only, so the field that rules another out must be one that the serializer keeps. */
function narrowOneOf (left: Branch[], value: object): readonly number[] {
  const only = Array.isArray(value) ? undefined : left.find((branch) => !hasSurplus(value, branch))
  return only !== undefined && left.every((other) => other === only || hasSurplus(value, other, only)) ? [only.index] : NONE
}

/** Whether the branch is closed to one of the record's fields. With `keeper`, only the fields that it declares count. */
function hasSurplus (record: object, { isClosed, fields }: Branch, keeper?: Branch): boolean {
  return isClosed && Object.keys(record).some((key) => {
    const counts = !Object.hasOwn(fields, key) && (keeper === undefined || Object.hasOwn(keeper.fields, key))
    return counts && (record as Record<string, unknown>)[key] !== undefined
  })
}

function readBranch (schema: JsonSchema, index: number, resolve: Keywords['resolve']): Branch {
  const target = isRecord(schema) && typeof schema.$ref === 'string' ? resolve(schema.$ref) : schema
  const own = isRecord(target) ? target : {}
  return {
    index,
    refuses: refusalBy(schema, resolve),
    refusesItem: isRecord(own.items) && own.prefixItems === undefined ? refusalBy(own.items, resolve) : undefined,
    fields: fieldsOf(own),
    isClosed: own.additionalProperties === false && own.patternProperties === undefined
  }
}
