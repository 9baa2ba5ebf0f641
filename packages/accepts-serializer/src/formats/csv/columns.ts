import { isRecord, toJsonSchema, type SchemaObject, type Wire } from '@routewright/route-schema'
import { definePart, fieldsOf, readLibrarySchema, standardSchemaOf, type SchemaNode } from '@routewright/route-schema/internal'
import type { FastifyReply } from 'fastify'
import { modelOf } from '../json-schema'
import { probeColumns, sendRow, type Row, type RowsAt } from './probe'

interface Columns {
  names: string[]
  /** They were worked out for an empty list, so they are worked out again when a response has a row. */
  isProvisional: boolean
}

/** What a schema declares for a row, through all its branches. */
interface RowSchema {
  root: SchemaNode
  parts: SchemaObject[]
  /** Each field's schemas, in schema order. */
  fields: Map<string, unknown[]>
}

const cached = definePart<Wire, Map<string, Columns>>('csvColumns')

/**
 * The properties that the response schema declares for a row, in schema order, without those that the route's
 * serializer hides: not even their names are sent. `firstRow` is filtered already, and `undefined` for an empty list.
 */
export function declaredColumns (wire: Wire, reply: FastifyReply, rowsAt: RowsAt, firstRow: unknown): string[] {
  const cache = cached.get(wire) ?? cached.set(wire, new Map())
  const id = typeof rowsAt === 'string' ? rowsAt : `.${rowsAt.key}`
  const row = isRecord(firstRow) ? firstRow : undefined
  let columns = cache.get(id)
  if (columns === undefined || (columns.isProvisional && row !== undefined)) {
    const read = toJsonSchema(standardSchemaOf(wire.schema) ?? wire.schema) === undefined ? libraryColumns : jsonSchemaColumns
    columns = { names: read(wire, reply, rowsAt, row), isProvisional: row === undefined }
    // With `rows: true` the key comes from the data, so only one that the schema declares may take up room in the cache.
    if (columns.names.length > 0 || typeof rowsAt === 'string') cache.set(id, columns)
  }
  return columns.names
}

/** A schema of a library such as Zod is itself what filters. A codec has other fields on the side that is not sent. */
function libraryColumns ({ schema }: Wire, { server }: FastifyReply, rowsAt: RowsAt, firstRow: Row = {}): string[] {
  const namesOn = (side: 'sent' | 'output'): Set<string> => new Set(rowSchemaOf(modelOf(schema, server, side), rowsAt)?.fields.keys())
  const [sent, parsed] = [namesOn('sent'), namesOn('output')]
  // An app's own compiler may parse with Zod, where the provider encodes. A schema that cannot encode shows that, and so
  // does a row with a field that only parsing gives.
  const keys = Object.keys(firstRow)
  const isParsed = readLibrarySchema(standardSchemaOf(schema))?.parts.some(({ obstacle }) => obstacle === 'one-way') === true ||
    (keys.some((key) => !sent.has(key)) && keys.every((key) => parsed.has(key)))
  return [...isParsed ? parsed : sent]
}

function jsonSchemaColumns (wire: Wire, reply: FastifyReply, rowsAt: RowsAt, firstRow: Row | undefined): string[] {
  const schema = rowSchemaOf(modelOf(wire.schema, reply.server, 'sent'), rowsAt)
  if (schema === undefined || schema.fields.size === 0) return []
  const { root, parts, fields } = schema
  const names = [...fields.keys()]
  const row = firstRow ?? Object.fromEntries(root.at(...parts).required.map((name) => [name, null]))
  const verdicts = hasSeveralKinds(schema) ? undefined : probeColumns(names, row, (sample) => sendRow(sample, rowsAt, wire, reply))

  // Where the serializer could not be asked, the schema is trusted only under fast-json-stringify, and not for
  // `writeOnly` fields, which apps often hide.
  const isWriteOnly = (name: string): boolean => root.at(...fields.get(name) ?? []).possibleParts().some(({ writeOnly }) => writeOnly === true)
  return names.filter((name) => verdicts?.get(name) ?? (wire.declaredShape !== undefined && !isWriteOnly(name)))
}

function rowSchemaOf (root: SchemaNode | undefined, rowsAt: RowsAt): RowSchema | undefined {
  if (root === undefined) return undefined
  const parts = rowNodeOf(root, rowsAt).possibleParts()
  const fields = new Map<string, unknown[]>()
  for (const [name, schema] of parts.flatMap((part) => Object.entries(fieldsOf(part)))) {
    if (schema !== false) fields.set(name, [...fields.get(name) ?? [], schema])
  }
  return { root, parts, fields }
}

function rowNodeOf (root: SchemaNode, rowsAt: RowsAt): SchemaNode {
  if (rowsAt === 'self') return root
  const list = rowsAt === 'items' ? root : root.at(...root.possibleParts().map((part) => fieldsOf(part)[rowsAt.key]))
  const items = list.possibleParts().flatMap(({ prefixItems, items }) => [prefixItems, items].flat()).filter(isRecord)
  // The items of a tuple, or of several kinds of list, are so many kinds of row.
  return root.at(items.length > 1 ? { anyOf: items } : items[0])
}

/** Whether rows have different columns by branch, so that one row says nothing of the others. */
function hasSeveralKinds ({ root, parts }: RowSchema): boolean {
  const hasColumns = (branch: SchemaNode): boolean => branch.possibleParts().some(({ properties }) => properties !== undefined)
  return parts.some((part) => part.if !== undefined) || root.at(...parts).unions.some(({ branches }) => branches.filter(hasColumns).length > 1)
}
