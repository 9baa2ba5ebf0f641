import { sep } from 'node:path'
import { shortenPath, splitLocation } from '@routewright/route-schema/internal'
import type { Coverage } from '../../report/coverage'
import { countErrors, subjectOf, summarize, type Finding } from '../../report/finding'
import { counted, printable } from '../../report/text'
import { routeTable } from './route-table'
import { paint } from './terminal'

export interface Checked {
  findings: Finding[]
  routes: Coverage[]
}

export const FORMATS = { pretty, json, github }

export type FormatName = keyof typeof FORMATS

function pretty ({ findings, routes }: Checked, listsRoutes: boolean): string {
  const checked = routes.filter(({ ignored }) => !ignored)
  const count = counted(checked.length, 'route')
  const verdict = findings.length === 0
    ? paint('clean', `No problems in ${count}.`)
    : paint(countErrors(findings) > 0 ? 'error' : 'warn', `${summarize(findings)} in ${count}.`)
  return [...listsRoutes ? routeTable(routes) : [], ...listFindings(findings), verdict, ...describeFiltering(checked, listsRoutes), ''].join('\n')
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

function listFindings (findings: readonly Finding[]): string[] {
  const lines: string[] = []
  for (const [file, entries] of groupByFile(findings)) {
    lines.push(paint('heading', printable(file)))
    const width = entries.at(-1)?.line.length ?? 0
    for (const { line, finding } of entries) {
      const { severity, rule, message } = finding
      lines.push(
        `  ${paint('faint', line.padStart(width))}  ${paint(severity, severity.padEnd(5))}  ${printable(subjectOf(finding))}  ${paint('faint', rule)}`,
        ' '.repeat(width + 11) + printable(message)
      )
    }
    lines.push('')
  }
  return lines
}

/** Files in the order that they were loaded, and each file's findings by line. */
function groupByFile (findings: readonly Finding[]): Map<string, Array<{ line: string, finding: Finding }>> {
  const groups = new Map<string, Array<{ line: string, finding: Finding }>>()
  for (const finding of findings) {
    const { file, line } = finding.location === null ? { file: '(no file)', line: '' } : splitLocation(finding.location)
    const name = shortenPath(file)
    const entries = groups.get(name) ?? []
    entries.push({ line: String(line), finding })
    groups.set(name, entries)
  }
  for (const entries of groups.values()) entries.sort((a, b) => Number(a.line) - Number(b.line))
  return groups
}

function json ({ findings, routes }: Checked, listsRoutes: boolean): string {
  return `${JSON.stringify(listsRoutes ? { findings, routes } : findings, null, 2)}\n`
}

/** Workflow commands: `::error file=app.js,line=3,title=...::message`. GitHub wants paths from the repository's root. */
function github ({ findings, routes }: Checked, listsRoutes: boolean): string {
  const table = listsRoutes ? routeTable(routes).map((line) => `${line}\n`).join('') : ''
  return table + findings.map((finding) => {
    const properties = [`title=${escapeProperty(`route-check: ${finding.rule}`)}`]
    if (finding.location !== null) {
      const { file, line } = splitLocation(finding.location)
      const path = shortenPath(file, process.env.GITHUB_WORKSPACE).replaceAll(sep, '/')
      properties.unshift(`file=${escapeProperty(path)}`, `line=${line}`)
    }
    const command = finding.severity === 'error' ? 'error' : 'warning'
    return `::${command} ${properties.join(',')}::${escapeData(`${subjectOf(finding)}: ${finding.message}`)}\n`
  }).join('')
}

function escapeData (text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent))
}

function escapeProperty (text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent)
}
