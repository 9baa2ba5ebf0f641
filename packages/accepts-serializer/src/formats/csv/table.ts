import { isRecord } from '@routewright/route-schema'
import { unfitValue } from '../../errors'
import type { ListWriter } from '../define'
import { FORMULA_SIGNS, toCell, type Cell } from './cells'
import type { Row } from './probe'

export type Stringify = (records: Cell[][], options: object) => string

/** The column for a row that is not an object. */
const VALUE = 'value'
const LINE_END = '\r\n'

/** Writes tables with one delimiter. */
export function createTableWriter (stringify: Stringify, delimiter: string, bom: boolean) {
  // More is quoted than RFC 4180 asks for: a spreadsheet in another locale splits cells at a tab, semicolon or comma, and
  // could find a formula behind one.
  const code = delimiter.charCodeAt(0).toString(16).padStart(4, '0')
  const needsQuotes = new RegExp(`["\\r\\n\\t;\\u${code}]|,\\s*[${FORMULA_SIGNS}]`)
  const options = { delimiter, record_delimiter: LINE_END, quoted_match: needsQuotes, cast: { string: quoteIfEmpty } }

  function table (items: unknown[], declared: string[]): string {
    const rows = items.map(toRow)
    const columns = columnsOf(rows, declared)
    const header = Object.fromEntries(columns.map((name) => [name, name]))
    return (bom ? '\ufeff' : '') + linesOf([header, ...rows], columns)
  }

  /** The header goes out with the first item, so the columns are the declared ones and then that item's others. */
  function list (declaredFor: (firstItem: unknown) => string[]): ListWriter {
    let columns: string[] = []
    return {
      write (items, index) {
        const rows = items.map(toRow)
        if (index === 0) columns = columnsOf(rows, declaredFor(items[0]))
        checkColumns(rows, new Set(columns), index)
        return index === 0 ? table(items, columns) : linesOf(rows, columns)
      }
    }
  }

  /** Hot path. Most records need no quotes, and joining their cells takes a fraction of the library's time. */
  function linesOf (rows: Row[], columns: string[]): string {
    if (columns.length === 0) return ''
    let text = ''
    let quoted: Cell[][] = []
    const records = rows.map((row) => columns.map((name) => Object.hasOwn(row, name) ? toCell(row[name]) : null))
    for (const record of records) {
      if (record.some((cell) => cell !== null && needsQuotes.test(cell))) {
        quoted.push(record)
        continue
      }
      if (quoted.length > 0) {
        text += stringify(quoted, options)
        quoted = []
      }
      text += (record.includes('') ? record.map((cell) => cell === '' ? '""' : cell) : record).join(delimiter) + LINE_END
    }
    return quoted.length > 0 ? text + stringify(quoted, options) : text
  }

  return { table, list }
}

/** As in PostgreSQL's `COPY`, empty text is `""` and null is nothing. The option `quoted_empty` would quote both. */
function quoteIfEmpty (value: string): unknown {
  return value === '' ? { value, quoted_string: true } : value
}

function toRow (item: unknown): Row {
  return isRecord(item) ? item : item === null ? {} : { [VALUE]: item }
}

/** The declared columns come first, then any others as they appear. */
function columnsOf (rows: Row[], declared: string[]): string[] {
  const names = new Set(declared)
  for (const row of rows) {
    for (const name of Object.keys(row)) names.add(name)
  }
  return [...names]
}

function checkColumns (rows: Row[], names: Set<string>, offset: number): void {
  rows.forEach((row, i) => {
    for (const name of Object.keys(row)) {
      if (names.has(name) || row[name] === undefined) continue
      throw unfitValue('CSV', [offset + i, name], 'the header has been sent without a column for it. Declare it in the response schema, or give the first item this key')
    }
  })
}
