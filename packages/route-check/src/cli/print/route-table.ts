import { packageOf, paint, printable, shortenPath, terminalWidth } from '@routewright/route-schema/internal'
import type { Coverage } from '../../report/coverage'

const COLUMNS = ['params', 'query', 'headers', 'body', 'response'] as const
const GAP = '  '
/** Marks the rest of a long URL. It also keeps a "::" in the URL from starting a line, which GitHub would read as a command. */
const CONTINUED = '  > '

interface Row {
  coverage: Coverage
  route: string
  location: string
}

/**
 * One line for each route, if the terminal is wide enough. If not, the columns shrink to a letter each, then the paths
 * lose their first folders, and then a long URL takes lines of its own. No URL is cut short.
 */
export function routeTable (routes: readonly Coverage[]): string[] {
  if (routes.length === 0) return []
  const width = terminalWidth()
  const rows = routes.map(toRow)
  const longest = (heading: string, pick: (row: Row) => string): number => rows.reduce((most, row) => Math.max(most, pick(row).length), heading.length)
  const [routeWants, locationWants] = [longest('ROUTE', ({ route }) => route), longest('DECLARED AT', ({ location }) => location)]

  const isWide = routeWants + COLUMNS.join(GAP).length + locationWants + 2 * GAP.length <= width
  const headings = COLUMNS.map((column) => (isWide ? column : column.charAt(0)).toUpperCase())
  const between = isWide ? GAP : ' '
  const room = width - headings.join(between).length - 2 * GAP.length
  const locationWidth = Math.min(locationWants, Math.max(room - routeWants, Math.floor(room * 0.45)))
  const routeWidth = Math.min(routeWants, room - locationWidth)

  const lines = rows.flatMap(({ coverage, route, location }) => {
    const cells = COLUMNS.map((column, index) => cellOf(coverage, column, headings[index]?.length ?? 1))
    const [last, ...before] = fold(route, routeWidth, width).reverse()
    return [...before.reverse(), [(last ?? '').padEnd(routeWidth), cells.join(between), paint('faint', keepEnd(location, locationWidth))].join(GAP)]
  })
  return [
    paint('heading', ['ROUTE'.padEnd(routeWidth), headings.join(between), 'DECLARED AT'].join(GAP)),
    ...lines,
    ...legend(routes, isWide, width).map((line) => paint('faint', line)),
    ''
  ]
}

function toRow (coverage: Coverage): Row {
  const { method, url, location, ignored } = coverage
  // `app.all()` stands for eight methods or more.
  const methods = method.split(',').length >= 8 ? 'ALL' : method
  return { coverage, route: printable(`${methods.padEnd(6)} ${url}${ignored ? ' (ignored)' : ''}`), location: printable(declaredAt(location)) }
}

/** `src/books.js:12`, or the name of the package that declares the route. */
function declaredAt (location: string | null): string {
  return location === null ? '(unknown)' : packageOf(location) ?? shortenPath(location)
}

function cellOf (coverage: Coverage, column: typeof COLUMNS[number], width: number): string {
  const value = coverage[column]
  const cell = (word: string): string => word.slice(0, width).padEnd(width)
  if (value === null) return paint('faint', cell(column === 'response' ? '?' : '-'))
  // Most routes read no query and no header, so a "no" there is not highlighted.
  return value ? paint('clean', cell('yes')) : paint(column === 'query' || column === 'headers' ? 'faint' : 'warn', cell('no'))
}

/** Lines for a route's text, of which the last fits the first column. */
function fold (text: string, columnWidth: number, lineWidth: number): string[] {
  if (text.length <= columnWidth) return [text]
  const rest = text.slice(lineWidth)
  return [text.slice(0, lineWidth), ...rest === '' ? [''] : fold(CONTINUED + rest, columnWidth, lineWidth)]
}

function keepEnd (path: string, width: number): string {
  if (path.length <= width) return path
  const end = path.slice(1 - width)
  return `\u2026${end.slice(Math.max(0, end.search(/[\\/]/)))}`
}

function legend (routes: readonly Coverage[], isWide: boolean, width: number): string[] {
  const notes = [
    ...isWide ? [] : ['Validated: P params, Q query, H headers, B body. Filtered: R success response.'],
    ...routes.some(({ params, body }) => params === null || body === null) ? ['"-": the route has no such part.'] : [],
    ...routes.some(({ response }) => response === null) ? ['"?": up to the app\'s own serializer.'] : []
  ]
  const lines = notes.join(' ').match(new RegExp(`\\S.{0,${width - 1}}(?= |$)`, 'g')) ?? []
  return lines.length === 0 ? [] : ['', ...lines]
}
