import type { RouteResponses } from '@routewright/route-schema'
import type { FastifyReply } from 'fastify'
import { ListStatusChangedError } from '../../errors'

export type UnderStatus = <Result>(work: () => Result) => Result

/**
 * A serializer may hide fields by status, and the app can still change the reply's status while a list's items are on
 * their way. So this gives a function that runs some work under the status that the reply has now. That function throws
 * if this status has another schema than `firstStatus`, by which the list's schema was chosen.
 */
export function pinStatus (reply: FastifyReply, responses: RouteResponses, firstStatus: number): UnderStatus {
  const { raw, statusCode } = reply
  const declared = responses.forStatus(statusCode)
  const hasOtherSchema = declared !== undefined && declared !== responses.forStatus(firstStatus)

  return function underStatus (work) {
    if (hasOtherSchema) throw new ListStatusChangedError(statusCode)
    const current = raw.statusCode
    if (current === statusCode) return work()
    raw.statusCode = statusCode
    try {
      return work()
    } finally {
      // It may be the status of an error that has taken the list's place.
      raw.statusCode = current
    }
  }
}
