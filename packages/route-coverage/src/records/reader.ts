import { readdirSync, readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import type { Milestone } from './facts'
import { Tally } from './tally'
import { COUNT_WIDTH, RECORDS_SUFFIX, type Entry } from './writer'

/** Adds up the files that the test processes wrote. */
export function readRecords (folder: string): { tally: Tally, milestones: Set<Milestone> } {
  const tally = new Tally()
  const milestones = new Set<Milestone>()
  for (const name of readdirSync(folder).filter((name) => name.endsWith(RECORDS_SUFFIX))) {
    for (const line of readFileSync(join(folder, name), 'utf8').split('\n')) {
      const entry = parseEntry(line.slice(COUNT_WIDTH))
      if (entry === undefined) continue
      const count = Number(line.slice(0, COUNT_WIDTH))
      if ('milestone' in entry) milestones.add(entry.milestone)
      else tally.add({ route: { ...entry.route, location: portable(entry.route.location) }, facts: entry.facts.map((fact) => ({ ...fact, count })) })
    }
  }
  return { tally, milestones }
}

/** A process that is killed can leave half a line. */
function parseEntry (json: string): Entry | undefined {
  try {
    return JSON.parse(json) as Entry
  } catch {
    return undefined
  }
}

/** Shards run in different folders and on different systems, and must still name a file alike. */
function portable (location: string | null): string | null {
  return location === null ? null : relative('.', location).replaceAll(sep, '/')
}
