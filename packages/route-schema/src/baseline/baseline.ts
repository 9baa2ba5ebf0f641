// A baseline file lists the findings that a team has accepted for now, so that CI fails only on new ones. Teams commit
// it, so the same findings must always give the same bytes.

import { isRecord } from '../schema/json-schema'
import { FileError, readTextFile, writeTextFile } from './files'

const VERSION = 1

/** What identifies a finding. It must hold nothing that changes when code moves, such as a line number or a count. */
export type BaselineEntry = Record<string, string | number | null>

/** `tool` is the name of the command that the file belongs to. Throws a `FileError` if the file cannot be used. */
export function readBaseline (file: string, tool: string): BaselineEntry[] {
  const text = readTextFile(file, `the baseline ${file}`)
  if (text === undefined) throw new FileError(`the baseline ${file} does not exist. Add --update-baseline to create it.`)
  const content = parse(text)
  if (content?.tool !== tool) {
    const cure = isDamaged(text, tool) ? 'is not valid JSON. Repair it, or add --update-baseline to write it again' : `is not a baseline of ${tool}`
    throw new FileError(`${file} ${cure}.`)
  }
  assertNotNewer(file, tool, content.version)
  const { version, entries } = content
  if (version === VERSION && Array.isArray(entries) && entries.every(isEntry)) return entries
  throw new FileError(`${file} must have "version": ${VERSION} and a list of "entries". Repair it, or add --update-baseline to write it again.`)
}

/** Throws a `FileError` if writing a baseline there would destroy some other file. Call it before any slow work. */
export function assertBaselineWritable (file: string, tool: string): void {
  const text = readTextFile(file, `the baseline ${file}`)
  if (text === undefined || isDamaged(text, tool)) return
  const content = parse(text)
  if (content?.tool !== tool) throw new FileError(`${file} is not a baseline of ${tool}, so it is left as it is. Name another file, or delete it.`)
  assertNotNewer(file, tool, content.version)
}

/** Sorts the entries by their values, in the order of their fields, and drops repeats. Returns how many it wrote. */
export function writeBaseline (file: string, tool: string, entries: readonly BaselineEntry[]): number {
  assertBaselineWritable(file, tool)
  // One entry a line, so that a diff shows whole findings.
  const lines = [...new Set(entries.map((entry) => `\n    ${JSON.stringify(entry)}`))].sort()
  const list = lines.length === 0 ? '[]' : `[${lines.join(',')}\n  ]`
  writeTextFile(file, `{\n  "tool": ${JSON.stringify(tool)},\n  "version": ${VERSION},\n  "entries": ${list}\n}\n`, `the baseline ${file}`)
  return lines.length
}

/** `added` are the findings that the baseline lacks, and `stale` the entries that no finding matches any more. */
export function compareWithBaseline<Finding> (
  entries: readonly BaselineEntry[],
  findings: readonly Finding[],
  entryOf: (finding: Finding) => BaselineEntry
): { added: Finding[], known: Finding[], stale: BaselineEntry[] } {
  const accepted = new Map(entries.map((entry) => [keyOf(entry), entry]))
  const unmatched = new Map(accepted)
  const added: Finding[] = []
  const known: Finding[] = []
  for (const finding of findings) {
    const key = keyOf(entryOf(finding))
    unmatched.delete(key)
    if (accepted.has(key)) known.push(finding)
    else added.push(finding)
  }
  return { added, known, stale: [...unmatched.values()] }
}

/** The lines that name the stale entries, in the same words for every command. */
export function describeStale (file: string, stale: readonly BaselineEntry[], describe: (entry: BaselineEntry) => string): string[] {
  if (stale.length === 0) return []
  const heading = stale.length === 1
    ? `1 entry of ${file} no longer occurs. --update-baseline removes it:`
    : `${stale.length} entries of ${file} no longer occur. --update-baseline removes them:`
  return [heading, ...stale.map((entry) => `  ${describe(entry)}`)]
}

/** A formatter may have reordered an entry's fields. */
function keyOf (entry: BaselineEntry): string {
  return JSON.stringify(entry, Object.keys(entry).sort())
}

function parse (text: string): Record<string, unknown> | undefined {
  try {
    const content: unknown = JSON.parse(text)
    return isRecord(content) ? content : undefined
  } catch {
    return undefined
  }
}

/** An empty file, or this tool's baseline with something like the markers of a merge conflict in it. */
function isDamaged (text: string, tool: string): boolean {
  return text.trim() === '' || (parse(text) === undefined && text.includes(`"tool": ${JSON.stringify(tool)}`))
}

function assertNotNewer (file: string, tool: string, version: unknown): void {
  if (typeof version !== 'number' || version <= VERSION) return
  throw new FileError(`${file} has format version ${version}, and this ${tool} reads version ${VERSION}. Upgrade @routewright/${tool}.`)
}

function isEntry (value: unknown): value is BaselineEntry {
  return isRecord(value) && Object.values(value).every((field) => field === null || typeof field === 'string' || typeof field === 'number')
}
