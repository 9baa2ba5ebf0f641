// An app's own serializer can hide a field that the schema declares. The only way to find out is to give it a sample row
// with that field, and see whether the field comes out.

import { isRecord, type Wire } from '@routewright/route-schema'
import type { FastifyReply } from 'fastify'
import { jsonOf } from '../json-text'

export type Row = Record<string, unknown>

/** Where a response has its rows: it is one itself, it is the list of them, or it has that list under a key. */
export type RowsAt = 'self' | 'items' | { envelope: Row, key: string }

/** Each sample costs time for every column, so a fixed number of them keeps the whole linear. */
const MOST_SAMPLES = 128

/**
 * Whether the serializer sends each of `names`. A name that it could not be asked about has no entry. `row` should be one
 * that it accepts, and `send` gives `undefined` for one that it refuses.
 */
export function probeColumns (names: string[], row: Row, send: (sample: Row) => Row | undefined): Map<string, boolean> {
  const verdicts = new Map<string, boolean>()
  const sentRow = send(row)
  if (sentRow === undefined) return verdicts
  for (const name of names) {
    if (Object.hasOwn(row, name)) verdicts.set(name, Object.hasOwn(sentRow, name))
  }

  // One sample asks about all the other names. If it is refused, each half is tried by itself.
  const groups = [names.filter((name) => !verdicts.has(name))]
  for (let samples = 0; samples < MOST_SAMPLES; samples++) {
    const group = groups.shift()
    if (group === undefined) break
    const sent = send({ ...row, ...Object.fromEntries(group.map((name) => [name, null])) })
    if (sent === undefined && group.length > 1) groups.push(group.slice(0, group.length >> 1), group.slice(group.length >> 1))
    // A serializer that objects to a field's value has a use for that field.
    else for (const name of group) verdicts.set(name, sent === undefined || Object.hasOwn(sent, name))
  }
  return verdicts
}

/** What the route's serializer makes of a row, or `undefined` if it refuses it. */
export function sendRow (row: Row, rowsAt: RowsAt, wire: Wire, reply: FastifyReply): Row | undefined {
  try {
    const payload = rowsAt === 'self' ? row : rowsAt === 'items' ? [row] : { ...rowsAt.envelope, [rowsAt.key]: [row] }
    const data: unknown = JSON.parse(jsonOf(payload, wire, reply))
    const sent = rowsAt === 'self' ? data : ((rowsAt === 'items' ? data : (data as Row)[rowsAt.key]) as unknown[])[0]
    return isRecord(sent) ? sent : undefined
  } catch {
    return undefined
  }
}
