/** How many arrays and maps a request body may have inside one another. */
export const MAX_DEPTH = 100

/** Any body may hold this many values, however short it is. */
const LEAST_LIMIT = 200_000

/** What a Buffer, or a map with a key such as `1`, counts as. Each takes about four times the memory of an array. */
export const COSTLY_VALUE = 4

export function tooDeep (): Error {
  return new RangeError(`it is nested deeper than ${MAX_DEPTH} levels`)
}

/** The fewest bytes that JSON needs for a value and for an object, as in `1,` and `{},`. Other formats are held to the same. */
export const [BYTES_PER_VALUE, BYTES_PER_OBJECT] = [2, 3]

/** Counts a body's values. One byte can stand for an object that takes sixty, so `bodyLimit` alone does not bound memory. */
export class ValueCount {
  readonly limit: number
  #count = 0

  constructor (bodyLength: number, bytesPerValue: number) {
    this.limit = Math.max(LEAST_LIMIT, Math.ceil(bodyLength / bytesPerValue))
  }

  add (values: number): void {
    this.#count += values
    if (this.#count > this.limit) throw new RangeError(`it holds too many values: the limit for a body of its size is ${this.limit}`)
  }
}
