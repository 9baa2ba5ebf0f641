import { isContainer, isRecord } from '../schema/json-schema'
import { pointerOf } from '../schema/pointer'
import { ABSENT, Misfit } from './lenient-walk'

/** Something wrong with a payload that its wire value does not show. */
export interface Fault {
  /** A JSON pointer. */
  path: string
  message: string
}

/** The keys of a map can make any number of different paths, and a report shows far fewer than this. */
const MOST_FAULTS = 100

/** Turns a lenient walk's result into plain data for a validator, and collects the faults that it finds on the way. */
export class Reconciler {
  /** By path without indexes, so that a fault which is repeated down a list is kept once. */
  readonly #faults = new Map<string, Fault>()
  /** The path of the value that is being visited. An index is a number. */
  readonly #steps: Array<string | number> = []

  get faults (): Fault[] {
    return [...this.#faults.values()]
  }

  /**
   * Puts the payload's own values back into the data that the serializer wrote, which is changed in place. So the
   * serializer alone says which fields there are, and a bad value in a field that it drops is forgotten.
   */
  merge (guess: unknown, sent: unknown): unknown {
    if (guess instanceof Misfit) return guess.isLastResort ? sent : this.unwrap(guess)
    if (!isContainer(guess)) return guess
    if (!isContainer(sent) || Array.isArray(guess) !== Array.isArray(sent)) return sent
    for (const step of stepsIn(sent)) {
      if (!Object.hasOwn(guess, step)) continue
      this.#steps.push(step)
      sent[step] = this.merge(guess[step], sent[step])
      this.#steps.pop()
    }
    return sent
  }

  /** The walk's result by itself, for when there is no JSON from the serializer. It is changed in place. */
  unwrap (guess: unknown): unknown {
    if (guess instanceof Misfit) {
      if (guess.fault !== undefined) this.#addFault(guess.fault)
      return guess.data
    }
    if (!isContainer(guess)) return guess
    for (const step of stepsIn(guess)) {
      const part = guess[step]
      if (!isContainer(part)) continue
      this.#steps.push(step)
      if (part === ABSENT as unknown) delete guess[step]
      else guess[step] = this.unwrap(part)
      this.#steps.pop()
    }
    return guess
  }

  #addFault (message: string): void {
    if (this.#faults.size === MOST_FAULTS) return
    let pattern = ''
    for (const step of this.#steps) pattern += typeof step === 'number' ? '/*' : `/${step}`
    if (this.#faults.has(pattern)) return
    this.#faults.set(pattern, { path: pointerOf(this.#steps), message })
  }
}

function stepsIn (container: object): Iterable<string | number> {
  return Array.isArray(container) ? container.keys() : Object.keys(container)
}

/** Whether two pieces of JSON data are the same, down to the order of their keys. */
export function isSameData (first: unknown, second: unknown): boolean {
  if (Array.isArray(first)) {
    return Array.isArray(second) && first.length === second.length && first.every((item, index) => isSameData(item, second[index]))
  }
  if (!isRecord(first) || !isRecord(second)) return first === second
  const keys = Object.keys(first)
  return isSameData(keys, Object.keys(second)) && keys.every((key) => isSameData(first[key], second[key]))
}
