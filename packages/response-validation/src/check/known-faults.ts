// In `report` mode one bad column makes every response violate its schema, and each would pay for the full check: a
// copy of the payload, a second run of the serializer, and an error for every row. Once a fault is known, two shortcuts apply:
//
// - The serializer is needed only to confirm that a bad value is really sent. A draft made without it is enough for a
//   rule that it has confirmed before.
// - A bad column shows in the first few items. If the fast path, with those faults exempt, passes the whole payload,
//   then the other items have nothing to add.

import { isContainer, keysOfPointer, Proof, valueAt } from '@routewright/route-schema/internal'
import type { ErrorObject } from 'ajv'
import { exemptionsFor, type Exemptions } from '../fast-path/exemptions'
import { passes } from '../fast-path/fast-check'
import type { InPlaceTest } from '../fast-path/generate'
import type { Finding } from './findings'
import { kindOf } from './kinds'

/** Past these bounds, a further fault just takes no shortcut. */
const MOST_RULES = 1000
const MOST_TESTS = 8

/** The faults that one schema of one route has had. */
export class KnownFaults {
  readonly #compile: (exemptions: Exemptions) => InPlaceTest | undefined
  readonly #confirmed = new Set<string>()
  /** By the kinds of fault that each passes over. Their proofs are never verified, since the response is reported in any case. */
  readonly #tests = new Map<string, { test: InPlaceTest | undefined, proof: Proof }>()

  constructor (compile: (exemptions: Exemptions) => InPlaceTest | undefined) {
    this.#compile = compile
  }

  /** Notes a finding in what the serializer really wrote. */
  confirm ({ errors }: Finding): void {
    for (const error of this.#confirmed.size < MOST_RULES ? errors : []) this.#confirmed.add(ruleOf(error))
  }

  isConfirmed ({ errors }: Finding): boolean {
    return errors.every((error) => this.#confirmed.has(ruleOf(error)))
  }

  /** Whether the finding in `sample`, which has the first items of each of the payload's lists, is all that is wrong with the payload. */
  isComplete (finding: Finding, sample: unknown, payload: unknown, largeArraySize: number): boolean {
    const errors = finding.allErrors ?? finding.errors
    // An error about an object or a list may come only from the items that the sample lacks.
    if (errors.some(({ instancePath }) => isContainer(valueAt(sample, keysOfPointer(instancePath))))) return false
    const key = errors.map(kindOf).sort().join('\n')
    if (!this.#tests.has(key) && this.#tests.size < MOST_TESTS) this.#tests.set(key, { test: this.#compile(exemptionsFor(errors)), proof: new Proof() })
    const { test, proof } = this.#tests.get(key) ?? {}
    if (test === undefined || proof === undefined) return false
    const isOtherwiseValid = passes(test, payload, proof, largeArraySize)
    proof.accept()
    return isOtherwiseValid
  }
}

/** An error that is not Ajv's has no path in the schema, so its kind stands in for that. */
function ruleOf (error: ErrorObject): string {
  return error.schemaPath === '#' ? kindOf(error) : error.schemaPath
}
