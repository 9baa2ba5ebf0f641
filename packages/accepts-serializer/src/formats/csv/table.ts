import { isRecord } from '@routewright/route-schema'
import type { ListWriter } from '../define'
import { unfitValue } from '../errors'
import { FORMULA_SIGNS, toCell } from './cells'

export type Stringify = (records: string[][], options: object) => string
type Row = Record<string, unknown>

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
    // Beyond RFC 4180: a lone CR or LF, and the separators of other locales, at which a spreadsheet could find a formula.
    const code = delimiter.charCodeAt(0).toString(16).padStart(4, '0')
    this.#needsQuotes = new RegExp(`["\\r\\n\\t;\\u${code}]|,\\s*[${FORMULA_SIGNS}]`)
    this.#options = { delimiter, record_delimiter: LINE_END, quoted_match: this.#needsQuotes }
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
    const records = rows.map((row) => columns.map((name) => Object.hasOwn(row, name) ? toCell(row[name]) : ''))
    // Readers skip a blank line, which is what a row of one empty cell would be.
    return columns.length === 1 ? this.#stringify(records, { ...this.#options, quoted_empty: true }) : this.#lines(records)
  }

  /** Hot path. Most records need no quotes, and joining their cells takes a fraction of the library's time. */
  #lines (records: string[][]): string {
    let text = ''
    let quoted: string[][] = []
    for (const record of records) {
      if (record.some((cell) => this.#needsQuotes.test(cell))) {
        quoted.push(record)
        continue
      }
      if (quoted.length > 0) {
        text += this.#stringify(quoted, this.#options)
        quoted = []
      }
      text += record.join(this.#delimiter) + LINE_END
    }
    return quoted.length > 0 ? text + this.#stringify(quoted, this.#options) : text
  }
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
