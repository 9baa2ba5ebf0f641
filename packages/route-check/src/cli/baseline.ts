import { compareWithBaseline, counted, describeStale, printable, readBaseline, assertBaselineWritable, writeBaseline } from '@routewright/route-schema/internal'
import { subjectOf, type FindingRecord } from '../report/finding'

const TOOL = 'route-check'

/** Takes the known findings out. `notes` are lines for the user. */
export type Baseline = (records: FindingRecord[]) => { added: FindingRecord[], notes: string[] }

/** Throws a `FileError` if the file cannot be used, so call it before the app is loaded. */
export function openBaseline (file: string, isUpdate: boolean): Baseline {
  if (isUpdate) {
    assertBaselineWritable(file, TOOL)
    return (records) => ({ added: [], notes: [`${file} now holds ${counted(writeBaseline(file, TOOL, records.map(({ entry }) => entry)), 'known finding')}.`] })
  }
  const entries = readBaseline(file, TOOL)
  return (records) => {
    const { added, known, stale } = compareWithBaseline(entries, records, ({ entry }) => entry)
    const notes = [
      ...known.length === 0 ? [] : [`${file} lets ${counted(known.length, 'known finding')} pass.`],
      ...describeStale(file, stale, (entry) => printable(`${subjectOf(entry)}  ${entry.rule}  ${entry.place}`))
    ]
    return { added, notes }
  }
}
