// The fast path reads a payload in place, with code generated from the schema, and can only say "valid". Every other
// payload gets the full check, which makes a copy for Ajv. So switching it off changes the cost and no verdict.

import { Proof } from '@routewright/route-schema/internal'
import type { InPlaceTest } from './generate'

/** What the fast path needs to know of the route's serializer. */
export interface Serializer {
  /** Arrays of this length or more are written without their schema. `undefined` if the serializer cannot be relied on at all. */
  readonly largeArraySize: number | undefined
  /** The JSON that it writes. */
  json: (payload: unknown) => string
}

type Check<Writer, Finding> = (payload: unknown, writer: Writer) => Finding | undefined

/**
 * Puts the fast path before the full check of one schema of one route. The generated code assumes that the serializer
 * follows the schema. So the first payload to reach a field or a branch is also serialized, and that output is checked
 * too. The proof records which fields and branches have been verified in this way.
 */
export function withFastPath<Writer extends Serializer, Finding> (test: InPlaceTest | undefined, checkInFull: Check<Writer, Finding>): Check<Writer, Finding> {
  const proof = new Proof()
  return (payload, writer) => {
    const { largeArraySize } = writer
    // A trial is already open only if a getter of another payload has sent this response.
    if (test === undefined || largeArraySize === undefined || proof.isOnTrial) return checkInFull(payload, writer)
    try {
      if (!passes(test, payload, proof, largeArraySize)) return checkInFull(payload, writer)
      const finding = !proof.isOnTrial || outputPasses(test, payload, writer) ? undefined : checkInFull(payload, writer)
      if (finding === undefined) proof.accept()
      // It passed a payload that is sent invalid, so the serializer does not follow this schema.
      else test = undefined
      return finding
    } finally {
      proof.discard()
    }
  }
}

/** The fast path reads fields that the serializer may not, so a getter that throws decides nothing. */
export function passes (test: InPlaceTest, payload: unknown, proof: Proof, largeArraySize: number): boolean {
  try {
    return test(payload, proof.root, proof, largeArraySize, false)
  } catch {
    return false
  }
}

/** Checks the serializer's output with the same code, so that a route with valid responses never has to compile Ajv's. */
function outputPasses (test: InPlaceTest, payload: unknown, serializer: Serializer): boolean {
  const scratch = new Proof()
  try {
    return test(JSON.parse(serializer.json(payload)), scratch.root, scratch, Infinity, true)
  } catch {
    return false
  }
}
