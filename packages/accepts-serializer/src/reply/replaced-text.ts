/// <reference lib="es2024.string" />

// Some characters have no place in a format, which writes U+FFFD for them. They come in users' text, so a 500 would let
// one user break a list for all. The log names the field instead.

import { isRecord } from '@routewright/route-schema'
import type { FastifyReply } from 'fastify'
import { fieldName, type Path } from '../errors'
import type { Format } from '../negotiation/format'
import { routeOf } from './route'

const REPLACEMENT = Buffer.from('\ufffd')
const DEEPEST = 100

/** Warns once for each route and format. `dataOf` gives what `body` was written from, and `firstIndex` is its place in a list. */
export function warnOfReplacedText (format: Format, body: unknown, dataOf: () => unknown, reply: FastifyReply, firstIndex = 0): void {
  const { replaces } = format.abilities
  if (replaces === undefined || !mayHoldReplacement(body)) return
  const formats = routeOf(reply.request).warnedFormats
  const path = formats.has(format) ? undefined : findText(dataOf(), replaces, 0)
  if (path === undefined) return

  formats.add(format)
  if (typeof path[0] === 'number') path[0] += firstIndex
  reply.log.warn(
    { code: 'RW_ACCEPTS_TEXT_REPLACED', route: reply.request.routeOptions.url, mediaType: format.names[0], field: fieldName('response', path) },
    'A field has a character that this format cannot hold, so U+FFFD is sent in its place. Later ones of this route are not logged.'
  )
}

/** Hot path. Node replaces half of a surrogate pair only when it writes a string. */
function mayHoldReplacement (body: unknown): boolean {
  if (typeof body === 'string') return body.includes('\ufffd') || !body.isWellFormed()
  return Buffer.isBuffer(body) && body.includes(REPLACEMENT)
}

function findText (value: unknown, pattern: RegExp, depth: number): Path | undefined {
  if (typeof value === 'string') return pattern.test(value) ? [] : undefined
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || depth > DEEPEST) return undefined
  for (const [key, entry] of isRecord(value) ? Object.entries(value) : (value as unknown[]).entries()) {
    const below = pattern.test(String(key)) ? [] : findText(entry, pattern, depth + 1)
    if (below !== undefined) return [key, ...below]
  }
  return undefined
}
