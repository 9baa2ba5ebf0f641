import type { SchemaObject } from '@routewright/route-schema'
import { packageOf } from '@routewright/route-schema/internal'
import { mergeShapes } from '../payload/shape'
import type { CountedFact, RouteFacts, RouteId, StatusKey } from '../records/facts'
import { draftSchema } from './draft'

export const REPORT_VERSION = 1

export interface Row<Status = number> extends RouteId {
  status: Status
}

/** `known` is there if a baseline was given, and says whether that lists the violation. */
export type Violation = Row & { path: string, message: string, count: number, known?: boolean }

/** What `--json` writes. The README describes each field. */
export interface Report {
  version: number
  /** The tests may then have stopped early. */
  testsFailed: boolean
  coverage: { declared: number, exercised: number }
  violations: Violation[]
  undeclared: Array<Row & { fastifyError: boolean, count: number }>
  dropped: Array<Row & { path: string, emptied: boolean }>
  unchecked: Array<Row & { message: string }>
  unexercised: Array<Row<StatusKey>>
  drafts: Array<Row & { schema: SchemaObject }>
  /** All that the lists are made from, for `--merge`. */
  records: RouteFacts[]
}

type RowOf<Kind> = RouteId & Omit<CountedFact & { kind: Kind }, 'kind'>

/** Each list has its worst rows first. Rows that are equally bad stay in the order of their URLs. */
export function buildReport (records: RouteFacts[], testsFailed = false): Report {
  const declared = rowsOf(records, 'declared').length
  const unexercised = records.flatMap(unexercisedOf)
  return {
    version: REPORT_VERSION,
    testsFailed,
    coverage: { declared, exercised: declared - unexercised.length },
    violations: rowsOf(records, 'violation').sort((a, b) => b.count - a.count),
    undeclared: rowsOf(records, 'undeclared').sort((a, b) => Number(a.fastifyError) - Number(b.fastifyError) || b.count - a.count),
    dropped: rowsOf(records, 'dropped').map(({ count, ...row }) => row).sort((a, b) => Number(b.emptied) - Number(a.emptied)),
    unchecked: rowsOf(records, 'unchecked').map(({ count, ...row }) => row),
    unexercised: unexercised.sort((a, b) => Number(isSuccess(b.status)) - Number(isSuccess(a.status))),
    drafts: records.flatMap(draftsOf),
    records
  }
}

/** Rounded down, so that 100% means all, and a figure that reads as enough for `--min` is enough. */
export function percentageOf ({ declared, exercised }: Report['coverage']): number {
  return declared === 0 ? 0 : Math.floor(exercised * 1000 / declared) / 10
}

export function factsOf<Kind extends CountedFact['kind']> ({ facts }: RouteFacts, kind: Kind): Array<CountedFact & { kind: Kind }> {
  return facts.filter((fact): fact is CountedFact & { kind: Kind } => fact.kind === kind)
}

export function routeName ({ method, url, constraints }: RouteId): string {
  return `${method} ${url}${constraints === undefined ? '' : ` (${constraints})`}`
}

/** The path into an installed package is long, and of no use to someone who cannot edit it. */
export function shortLocation ({ location }: RouteId): string {
  const owner = location === null ? undefined : packageOf(location)
  return owner === undefined ? location ?? '' : `in ${owner}`
}

/** As in `response/id must be number`. */
export function describeViolation ({ path, message }: Pick<Violation, 'path' | 'message'>): string {
  return `response${path} ${message}`
}

function rowsOf<Kind extends CountedFact['kind']> (records: RouteFacts[], kind: Kind): Array<RowOf<Kind>> {
  return records.flatMap((record) => factsOf(record, kind).map(({ kind, ...fields }) => ({ ...record.route, ...fields }) as unknown as RowOf<Kind>))
}

function unexercisedOf (record: RouteFacts): Report['unexercised'] {
  const sent = new Set(factsOf(record, 'sent').map(({ status }) => status))
  return factsOf(record, 'declared').filter(({ status }) => !sent.has(status)).map(({ status }) => ({ ...record.route, status }))
}

/** Fastify's own error bodies need no draft. But where they share a status with the app's, the draft must fit them too. */
function draftsOf (record: RouteFacts): Report['drafts'] {
  const bodies = factsOf(record, 'body')
  return bodies.filter(({ isError }) => !isError).map(({ status }) => {
    const shapes = bodies.filter((body) => body.status === status).map(({ shape }) => shape)
    return { ...record.route, status, schema: draftSchema(shapes.reduce(mergeShapes)) }
  })
}

function isSuccess (status: StatusKey): boolean {
  return String(status).startsWith('2')
}
