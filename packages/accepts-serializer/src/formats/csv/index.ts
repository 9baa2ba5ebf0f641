import { isRecord } from '@routewright/route-schema'
import { exactValue } from '@routewright/route-schema/internal'
import { invalidOption } from '../../errors'
import { checkFormatOptions, defineFormat, loadLibrary, LONE_SURROGATE } from '../define'
import { MEDIA_TYPES } from '../../negotiation/media-types'
import { declaredColumns } from './columns'
import type { RowsAt } from './probe'
import { createTableWriter, type Stringify } from './table'
import type { FormatOptions, SerializerConfig } from '../../types'

export interface CsvOptions extends FormatOptions {
  /**
   * Where an envelope such as `{ items, total }` has its rows: a key, the first of several keys that holds an array, or
   * with `true` the object's only array. Default: none, so an object is one row.
   */
  rows?: string | readonly string[] | boolean
  /** The character between cells, such as `';'` or `'\t'`. Default: `','`. */
  delimiter?: string
  /** Start with a byte-order mark, without which Excel does not read the file as UTF-8. Default: `false`. */
  bom?: boolean
}

/** One character that has no other meaning in CSV, and is no part of a number or a word. */
const DELIMITER = /^[^"'\r\n\d.+\-a-z\ud800-\udfff]$/i

/** CSV (RFC 4180) with a header row. Needs `csv-stringify`. */
export function csv (options: CsvOptions = {}): SerializerConfig {
  checkFormatOptions('csv', options, { rows: 'any', delimiter: 'string', bom: 'boolean' })
  const { rows = false, delimiter = ',', bom = false } = options
  const keys = typeof rows === 'boolean' ? [] : [rows].flat()
  if (!keys.every((key) => typeof key === 'string')) throw invalidOption('the rows option of csv()', 'a string, a list of strings or true', rows)
  if (!DELIMITER.test(delimiter)) throw invalidOption('the delimiter option of csv()', "one character such as ';', '|' or a tab, which is no quote, line break, letter or part of a number", delimiter)
  const { stringify } = loadLibrary<{ stringify: Stringify }>('csv', 'csv-stringify', () => require('csv-stringify/sync'))
  const writer = createTableWriter(stringify, delimiter, bom)

  function envelopeKey (data: Record<string, unknown>): string | undefined {
    const lists = (rows === true ? Object.keys(data) : keys).filter((key) => Array.isArray(data[key]))
    return rows === true && lists.length > 1 ? undefined : lists[0]
  }

  function rowsOf (data: unknown): [rows: unknown[], rowsAt: RowsAt] {
    if (Array.isArray(data)) return [data, 'items']
    if (!isRecord(data)) return [data === null ? [] : [data], 'self']
    const key = envelopeKey(data)
    return key === undefined ? [[data], 'self'] : [data[key] as unknown[], { envelope: data, key }]
  }

  return defineFormat(MEDIA_TYPES.csv.map((type) => `${type}; charset=utf-8`), options, (data) => writer.table(rowsOf(data)[0], []), {
    document: 'text',
    replaces: LONE_SURROGATE,
    encode (payload, wire, reply) {
      const [items, rowsAt] = rowsOf(exactValue(wire, payload, reply))
      return writer.table(items, declaredColumns(wire, reply, rowsAt, items[0]))
    },
    list: (reply, wire) => writer.list((first) => wire === undefined ? [] : declaredColumns(wire, reply, 'items', first))
  })
}
