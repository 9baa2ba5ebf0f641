import { dereference, isRecord, type Bundle, type SchemaObject } from '@routewright/route-schema'
import { entriesOf, listOf, replaceSubschemas, rootOf, type SchemaNode } from '@routewright/route-schema/internal'
import { isDeepStrictEqual } from 'node:util'
import { perDefinition } from './bundles'
import { survey } from './survey'

const REQUIRING_KEYWORDS = ['required', 'allOf', 'anyOf', 'oneOf', 'then', 'else', 'dependentRequired', 'dependentSchemas']

/** In a large document most schemas lead to most others, and each is to be searched once. */
const losesNone = new WeakSet<SchemaNode>()

const relaxAll = perDefinition((schema, bundle) => isRecord(schema) ? relaxTree(schema, bundle, []) : schema)

/** In OpenAPI, a field that is both required and `writeOnly` is required in requests only. */
export function withoutRequiredWriteOnly (bundle: Bundle): Bundle {
  return survey(bundle).hasWriteOnly ? { ...bundle, ...relaxAll(bundle) } : bundle
}

function relaxTree (schema: SchemaObject, bundle: Bundle, ancestors: SchemaObject[]): SchemaObject {
  // Copying a parent schema in can lead back to this very schema.
  const relaxed = ancestors.includes(schema) ? schema : relaxUnion(relaxParts(schema, bundle), bundle)
  return replaceSubschemas(relaxed, (inner) => relaxTree(inner, bundle, [...ancestors, schema]))
}

/** A branch that loses a required field at any depth may now fit beside another, unless a discriminator tells them apart. */
function relaxUnion (schema: SchemaObject, bundle: Bundle): SchemaObject {
  if (schema.discriminator !== undefined || !listOf(schema.oneOf).some((branch) => losesField(rootOf(bundle).at(branch)))) return schema
  const { oneOf, ...others } = schema
  return { ...others, allOf: [...listOf(schema.allOf), { anyOf: oneOf }] }
}

function losesField (start: SchemaNode): boolean {
  // The loop also visits what it adds.
  const nodes = new Set([start])
  for (const node of nodes) {
    if (losesNone.has(node)) continue
    if ([...node.fields].some(([name, field]) => node.required.includes(name) && isWriteOnly(field))) return true
    for (const inner of [...node.fields.values(), node.item(), ...node.unions.flatMap(({ branches }) => branches)]) nodes.add(inner)
  }
  for (const node of nodes) losesNone.add(node)
  return false
}

/** One part of a schema may require a field that another part makes `writeOnly`. */
function relaxParts (schema: SchemaObject, bundle: Bundle): SchemaObject {
  const extendsParent = schema.$ref !== undefined && schema.properties !== undefined
  if (!extendsParent && !REQUIRING_KEYWORDS.some((keyword) => keyword in schema)) return schema
  const writeOnlyIn = (part: SchemaObject): string[] =>
    [...rootOf(bundle).at(part).fields].filter(([, field]) => isWriteOnly(field)).map(([name]) => name)
  const unsent = writeOnlyIn(schema)
  if (unsent.length === 0) return schema

  const parents = new Set<SchemaObject>()
  const relaxEach = (parts: unknown): unknown[] => listOf(parts).map(relaxAny)
  /** Takes a list of required names, or a schema. */
  const relaxAny = (rule: unknown): unknown => Array.isArray(rule) ? rule.filter((name: string) => !unsent.includes(name)) : isRecord(rule) ? relax(rule) : rule

  function relax (part: SchemaObject): SchemaObject {
    const result = { ...part }
    const allOf = relaxEach(part.allOf)
    for (const keyword of ['required', 'then', 'else']) if (keyword in part) result[keyword] = relaxAny(part[keyword])
    for (const keyword of ['dependentRequired', 'dependentSchemas']) {
      if (keyword in part) result[keyword] = Object.fromEntries(entriesOf(part[keyword]).map(([name, rule]) => [name, relaxAny(rule)]))
    }
    if (Array.isArray(part.anyOf)) result.anyOf = relaxEach(part.anyOf)

    // Branches that only such fields told apart may now all match.
    const branches = relaxEach(part.oneOf)
    if (!isDeepStrictEqual(branches, listOf(part.oneOf))) {
      delete result.oneOf
      allOf.push({ anyOf: branches })
    }

    // Other schemas share the parent, so it is copied in. One that knows the fields to be `writeOnly` needs no change.
    const parent = typeof part.$ref === 'string' ? dereference(bundle, part.$ref) : undefined
    if (isRecord(parent) && !parents.has(parent) && writeOnlyIn(parent).length < unsent.length) {
      parents.add(parent)
      const relaxed = relax(parent)
      parents.delete(parent)
      if (!isDeepStrictEqual(relaxed, parent)) {
        delete result.$ref
        allOf.push(relaxed)
      }
    }
    return allOf.length === 0 ? result : { ...result, allOf }
  }
  return relax(schema)
}

/** Also where it may be `null` instead, as Pydantic writes an optional secret. */
function isWriteOnly (field: SchemaNode): boolean {
  return field.possibleParts().some(({ writeOnly }) => writeOnly === true) && field.always(({ writeOnly, type }) => writeOnly === true || type === 'null')
}
