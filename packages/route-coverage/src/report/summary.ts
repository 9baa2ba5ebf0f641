import { counted, paint, printable, terminalWidth, type Style } from '@routewright/route-schema/internal'
import type { StatusKey } from '../records/facts'
import { draftSource } from './draft'
import { describeViolation, percentageOf, routeName, shortLocation, type Report, type Row } from './report'

/** The summary stays short, and the files have the rest. Violations get more room, since they fail the run. */
const MOST_LINES = { violations: 40, drafts: 40, other: 10 }
const BAR_WIDTH = 24
/** A longer name pushes its own line out, and not the whole column. */
const WIDEST_NAME = 48

/** A route, and what one list says of it. */
interface Item {
  row: Row<StatusKey>
  statuses: string
  details: string[]
}

/** The text for the terminal. Violations that a baseline lists are left out. */
export function summarize (report: Report): string {
  const { violations, undeclared, dropped, unchecked, unexercised, drafts } = report
  const added = violations.filter(({ known }) => known !== true)
  const width = terminalWidth() - 6
  return [
    '',
    ...headline(report),
    ...section('error', 'Violations', 'responses that break their schema', added, MOST_LINES.violations,
      byResponse(added, (rows) => rows.map((row) => printable(describeViolation(row)) + paint('faint', `  ${counted(row.count, 'response')}`)))),
    ...section('warn', 'Dropped fields', 'the handler gave them, and the schema left them out', dropped, MOST_LINES.other * 2,
      byResponse(dropped, (rows) => describeDropped(rows, width))),
    ...section('warn', 'Undeclared statuses', 'sent, but the route declares only others', undeclared, MOST_LINES.other,
      byRoute(undeclared, ({ status, fastifyError }) => fastifyError ? `${status} (Fastify's own)` : String(status))),
    ...section('warn', 'Not checked', 'sent, but not compared with the schema', unchecked, MOST_LINES.other,
      byResponse(unchecked, (rows) => rows.map(({ message }) => printable(message)))),
    ...section('warn', 'Never sent', 'declared, but no test gets them', unexercised, MOST_LINES.other,
      byRoute(unexercised, ({ status }) => String(status))),
    ...section('strong', 'Drafts', 'for routes with no schema, to paste into schema.response', drafts, MOST_LINES.drafts,
      byResponse(drafts, (rows) => rows.flatMap((row) => draftSource(row, width).split('\n')))),
    ''
  ].join('\n')
}

function headline ({ coverage, records }: Report): string[] {
  const { declared, exercised } = coverage
  const title = paint('strong', 'Route coverage')
  const bare = records.filter(({ facts }) => facts.every(({ kind }) => kind !== 'declared')).length
  const routes = paint('faint', `${counted(records.length, 'route')}${bare === 0 ? '' : `, ${bare} with no response schema`}`)
  if (declared === 0) return [`${title}  no route declares a response`, routes]

  const filled = Math.floor(BAR_WIDTH * exercised / declared)
  const bar = paint('clean', '█'.repeat(filled)) + paint('faint', '░'.repeat(BAR_WIDTH - filled))
  return [`${title}  ${bar}  ${paint('strong', `${percentageOf(coverage)}%`)}`, `${exercised} of ${counted(declared, 'declared response')} sent  ${routes}`]
}

function section (style: Style, title: string, meaning: string, rows: unknown[], mostLines: number, items: Item[]): string[] {
  if (items.length === 0) return []
  const shown = firstThatFit(items, mostLines)
  const nameWidth = Math.max(0, ...shown.map(({ row }) => routeName(row).length).filter((length) => length <= WIDEST_NAME))
  const statusWidth = Math.max(...shown.map(({ statuses }) => statuses.length))
  const lines = shown.flatMap(({ row, statuses, details }) => [
    `  ${printable(routeName(row)).padEnd(nameWidth)}  ${paint(style, printable(statuses).padEnd(statusWidth))}  ${paint('faint', printable(shortLocation(row)))}`,
    ...details.map((detail) => `      ${detail}`)
  ])
  const rest = shown.length === items.length ? [] : [paint('faint', `  … and ${items.length - shown.length} more. --html and --json list them all.`)]
  return ['', `${paint(style, `${title} (${rows.length})`)}  ${paint('faint', meaning)}`, ...lines, ...rest]
}

/** An item is never cut, since half a draft cannot be pasted. So the first is shown however long it is. */
function firstThatFit (items: Item[], mostLines: number): Item[] {
  let lines = 0
  return items.filter(({ details }, index) => (lines += 1 + details.length) <= mostLines || index === 0)
}

/** One line for each route, with all its statuses. */
function byRoute<Kind extends Row<StatusKey>> (rows: Kind[], describe: (row: Kind) => string): Item[] {
  return groups(rows, () => '').map((group) => ({ row: group[0], statuses: group.map(describe).join(', '), details: [] }))
}

/** One line for each route and status, with details below it. */
function byResponse<Kind extends Row> (rows: Kind[], describe: (rows: Kind[]) => string[]): Item[] {
  return groups(rows, ({ status }) => status).map((group) => ({ row: group[0], statuses: String(group[0].status), details: describe(group) }))
}

function groups<Kind extends Row<StatusKey>> (rows: Kind[], partOf: (row: Kind) => StatusKey): Array<[Kind, ...Kind[]]> {
  const found = new Map<string, [Kind, ...Kind[]]>()
  for (const row of rows) {
    const key = `${routeName(row)} ${row.location} ${partOf(row)}`
    const group = found.get(key)
    if (group === undefined) found.set(key, [row])
    else group.push(row)
  }
  return [...found.values()]
}

function describeDropped (rows: Report['dropped'], width: number): string[] {
  const emptied = new Set(rows.filter((row) => row.emptied).map(({ path }) => path.slice(0, path.lastIndexOf('/'))))
  return [...[...emptied].map((path) => paint('warn', printable(`response${path} is sent as {}`))), ...wrap(rows.map(({ path }) => printable(path)), width)]
}

function wrap (words: string[], width: number): string[] {
  const lines: string[] = []
  for (const word of words) {
    const last = lines.at(-1)
    if (last === undefined || last.length + word.length + 2 > width) lines.push(word)
    else lines[lines.length - 1] = `${last}  ${word}`
  }
  return lines
}
