import { isRecord } from '@routewright/route-schema'
import type { ListWriter } from '../define'
import { unfitValue } from '../errors'
import { FORMULA_SIGNS, toCell, type Cell } from './cells'
import type { Row } from './probe'

export type Stringify = (records: Cell[][], options: object) => string

/** The column for a row that is not an object. */
const VALUE = 'value'
const LINE_END = '\r\n'

/** Writes tables with one delimiter. */
export class TableWriter {
  readonly #stringify: Stringify
  readonly #delimiter: string
  readonly #bom: string
  readonly #needsQuotes: RegExp
  readonly #options: object

  constructor (stringify: Stringify, delimiter: string, bom: boolean) {
    this.#stringify = stringify
    this.#delimiter = delimiter
    this.#bom = bom ? '\ufeff' : ''
    // More is quoted than RFC 4180 asks for: a spreadsheet in another locale splits cells at a tab, semicolon or comma, and
    // could find a formula behind one.
    const code = delimiter.charCodeAt(0).toString(16).padStart(4, '0')
    this.#needsQuotes = new RegExp(`["\\r\\n\\t;\\u${code}]|,\\s*[${FORMULA_SIGNS}]`)
    this.#options = { delimiter, record_delimiter: LINE_END, quoted_match: this.#needsQuotes, cast: { string: quoteIfEmpty } }
  }

  /** The declared columns come first, then any others as they appear. */
  table (items: unknown[], declared: string[]): string {
    const rows = items.map(toRow)
    const names = new Set(declared)
    for (const row of rows) {
      for (const name of Object.keys(row)) names.add(name)
    }
    const columns = [...names]
    return this.#header(columns) + this.#rows(rows, columns)
  }

  /** The header goes out with the first item, so the columns are the declared ones and then that item's others. */
  list (declared: (firstItem?: unknown) => string[]): ListWriter {
    let names: Set<string> | undefined
    let written = 0
    return {
      write: (items) => {
        const rows = items.map(toRow)
        const isFirst = names === undefined
        names ??= new Set([...declared(items[0]), ...Object.keys(rows[0] ?? {})])
        checkColumns(rows, names, written)
        written += rows.length
        const columns = [...names]
        return (isFirst ? this.#header(columns) : '') + this.#rows(rows, columns)
      },
      end: () => names === undefined ? this.#header(declared()) : ''
    }
  }

  #header (columns: string[]): string {
    return this.#bom + this.#rows([Object.fromEntries(columns.map((name) => [name, name]))], columns)
  }

  #rows (rows: Row[], columns: string[]): string {
    if (columns.length === 0) return ''
    const records = rows.map((row) => columns.map((name) => Object.hasOwn(row, name) ? toCell(row[name]) : null))
    return this.#lines(records)
  }

  /** Hot path. Most records need no quotes, and joining their cells takes a fraction of the library's time. */
  #lines (records: Cell[][]): string {
    let text = ''
    let quoted: Cell[][] = []
    for (const record of records) {
      if (record.some((cell) => cell !== null && this.#needsQuotes.test(cell))) {
        quoted.push(record)
        continue
      }
      if (quoted.length > 0) {
        text += this.#stringify(quoted, this.#options)
        quoted = []
      }
      text += (record.includes('') ? record.map((cell) => cell === '' ? '""' : cell) : record).join(this.#delimiter) + LINE_END
    }
    return quoted.length > 0 ? text + this.#stringify(quoted, this.#options) : text
  }
}

/** As in PostgreSQL's `COPY`, empty text is `""` and null is nothing. The option `quoted_empty` would quote both. */
function quoteIfEmpty (value: string): unknown {
  return value === '' ? { value, quoted_string: true } : value
}

function toRow (item: unknown): Row {
  return isRecord(item) ? item : item === null ? {} : { [VALUE]: item }
}

function checkColumns (rows: Row[], names: Set<string>, offset: number): void {
  rows.forEach((row, i) => {
    for (const name of Object.keys(row)) {
      if (!names.has(name) && row[name] !== undefined) {
        throw unfitValue('CSV', [offset + i, name], 'the header has been sent without a column for it. Declare it in the response schema, or give the first item this key')
      }
    }
  })
}
