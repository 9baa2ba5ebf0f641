import type { FormatOptions, SerializerConfig } from '../types'
import { checkFormatOptions, defineFormat } from './define'
import { itemsOf, jsonOf, onOneLine } from './json-text'

const TYPES = ['application/x-ndjson', 'application/jsonl']

/** Newline-delimited JSON: a line for each item of a list, or one line for anything else. */
export function ndjson (options: FormatOptions = {}): SerializerConfig {
  checkFormatOptions('ndjson', options)
  return defineFormat(TYPES, options, (data) => linesOf(itemsOf(JSON.stringify(data))), {
    document: 'text',
    describeItem: (item) => item,
    encode: (payload, wire, reply) => linesOf(itemsOf(jsonOf(payload, wire, reply))),
    list: () => ({ takesJson: true, write: (items) => linesOf(items as string[]) })
  })
}

/** Hot path. Only a serializer that indents puts line breaks into an item, so they are looked for in the joined text. */
function linesOf (items: string[]): string {
  if (items.length === 0) return ''
  const text = [...items, ''].join('\n')
  let lines = 0
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) lines++
  return lines === items.length && !text.includes('\r') ? text : `${items.map(onOneLine).join('\n')}\n`
}
