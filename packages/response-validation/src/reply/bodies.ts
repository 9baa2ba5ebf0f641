// What an `onSend` hook can be given besides a string: nothing, bytes, a stream of either kind, or a web `Response`.

import { discardStream, isAsyncList, isWebResponse } from '@routewright/route-schema/internal'

/** A stream counts as a body, since it cannot be looked into without waiting. */
export function isEmpty (body: unknown): boolean {
  const content = isWebResponse(body) ? body.body : body
  return content === undefined || content === null || content === '' || (content instanceof Uint8Array && content.length === 0)
}

/** Frees the file or connection behind a body that will not be sent. */
export function discard (body: unknown): void {
  if (isAsyncList(body)) endList(body).catch(() => {})
  else discardStream(body)
}

async function endList (list: AsyncIterable<unknown>): Promise<void> {
  await list[Symbol.asyncIterator]().return?.()
}

/** RFC 9110 §6.4.1: whatever the handler sends with these, the client gets no body. */
export function hasNoBody (statusCode: number): boolean {
  return statusCode === 204 || statusCode === 304
}
