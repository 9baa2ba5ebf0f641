import { sep } from 'node:path'
import { counted, paint, printable, shortenPath, splitLocation } from '@routewright/route-schema/internal'
import { groupBy } from '../../group-by'
import type { Coverage } from '../../report/coverage'
import { countErrors, explain, faultsOf, subjectOf, summarize, type Fault, type FindingRecord } from '../../report/finding'
import { routeTable } from './route-table'

export interface Printout {
  records: FindingRecord[]
  routes: Coverage[]
  listsRoutes: boolean
  /** Whether the findings that a baseline knows have been taken out of `records`. */
  isOnlyNew: boolean
}

export const FORMATS = { pretty, json, github }

export type FormatName = keyof typeof FORMATS

function pretty ({ records, routes, listsRoutes, isOnlyNew }: Printout): string {
  const findings = records.map(({ finding }) => finding)
  const faults = faultsOf(records)
  const checked = routes.filter(({ ignored }) => !ignored)
  const count = counted(checked.length, 'route')
  const hint = faults.length < findings.length ? ' --format json lists each.' : ''
  const verdict = findings.length === 0
    ? paint('clean', `No ${isOnlyNew ? 'new ' : ''}problems in ${count}.`)
    : paint(countErrors(findings) > 0 ? 'error' : 'warn', `${isOnlyNew ? 'New: ' : ''}${summarize(findings)} in ${count}.${hint}`)
  return [...listsRoutes ? routeTable(routes) : [], ...listFaults(faults), verdict, ...describeFiltering(checked, listsRoutes), ''].join('\n')
}

function describeFiltering (routes: readonly Coverage[], listsRoutes: boolean): string[] {
  if (routes.length === 0) return []
  const filtered = routes.filter(({ response }) => response === true).length
  const unknown = routes.filter(({ response }) => response === null).length
  const hint = listsRoutes || filtered === routes.length ? '' : ' --routes shows which.'
  return [
    `${filtered} of ${counted(routes.length, 'route')} ${filtered === 1 || routes.length === 1 ? 'filters its' : 'filter their'} success response.${hint}`,
    ...unknown === 0 ? [] : [`For ${unknown} more, that is up to the app's own serializer compiler.`]
  ]
}

/** Files in the order that they were loaded, and each file's faults by line. */
function listFaults (faults: readonly Fault[]): string[] {
  const located = faults.map((fault) => ({ fault, ...fault.finding.location === null ? { file: '(no file)', line: '' } : splitLocation(fault.finding.location) }))
  return [...groupBy(located, ({ file }) => shortenPath(file))].flatMap(([file, entries]) => {
    entries.sort((a, b) => Number(a.line) - Number(b.line))
    const width = String(entries.at(-1)?.line).length
    const lines = entries.flatMap(({ line, fault, fault: { finding: { severity, rule } } }) => [
      `  ${paint('faint', String(line).padStart(width))}  ${paint(severity, severity.padEnd(5))}  ${printable(subjectOf(fault.finding))}  ${paint('faint', rule)}`,
      ...explain(fault).map((text) => ' '.repeat(width + 11) + printable(text))
    ])
    return [paint('heading', printable(file)), ...lines, '']
  })
}

function json ({ records, routes, listsRoutes }: Printout): string {
  const findings = records.map(({ finding }) => finding)
  return `${JSON.stringify(listsRoutes ? { findings, routes } : findings, null, 2)}\n`
}

/** Workflow commands: `::error file=app.js,line=3,title=...::message`. GitHub wants paths from the repository's root. */
function github ({ records, routes, listsRoutes }: Printout): string {
  const table = listsRoutes ? routeTable(routes).map((line) => `${line}\n`).join('') : ''
  return table + faultsOf(records).map((fault) => {
    const { finding } = fault
    const properties = [`title=${escapeProperty(`route-check: ${finding.rule}`)}`]
    if (finding.location !== null) {
      const { file, line } = splitLocation(finding.location)
      const path = shortenPath(file, process.env.GITHUB_WORKSPACE).replaceAll(sep, '/')
      properties.unshift(`file=${escapeProperty(path)}`, `line=${line}`)
    }
    const command = finding.severity === 'error' ? 'error' : 'warning'
    return `::${command} ${properties.join(',')}::${escapeData(`${subjectOf(finding)}: ${explain(fault).join(' ')}`)}\n`
  }).join('')
}

function escapeData (text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent))
}

function escapeProperty (text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent)
}
