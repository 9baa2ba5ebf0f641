import { isRecord } from '../schema/json-schema'
import type { Layout, Place, Proof } from './proof'
import type { Choice } from './selectors'
import { mayBeIndex } from './text'
import { Walk } from './walk'

/** The serializer hands data without a schema straight to `JSON.stringify`. Copying more of it than this loses time. */
const MOST_UNDESCRIBED_TEXT = 512

/** What a walk takes longer over than the serializer does, as the length of ordinary text that makes up for it on Node 26. */
const COSTS = { start: 256, undeclaredKey: 48, typeChoice: 8, objectInUnion: 128, undescribedValue: 512, undescribedCharacter: 20 }

/** A walk whose result `JSON.stringify` writes with the serializer's own bytes. It gives up wherever that may not hold. */
export class TextWalk extends Walk {
  /** The length of text from which this walk has paid off. */
  cost = COSTS.start
  #undescribedText = 0

  constructor (proof: Proof, largeArraySize: number) {
    super(proof, largeArraySize, true)
  }

  override reorders (): void {
    this.unsure()
  }

  override enterKey (place: Place, slot: number, key: string, layout: Layout): Place {
    if (mayBeIndex(key)) this.unsure()
    this.cost += COSTS.undeclaredKey
    return super.enterKey(place, slot, key, layout)
  }

  override select (choice: Choice, value: unknown): number {
    if (choice.onlyOption === undefined) this.cost += COSTS.typeChoice
    else if (isRecord(value) && !(value instanceof Date)) this.cost += COSTS.objectInUnion
    return super.select(choice, value)
  }

  /** `JSON.rawJSON()` can write a number with digits that parsing loses. */
  override parse (json: string): unknown {
    this.#undescribedText += json.length
    if (this.#undescribedText > MOST_UNDESCRIBED_TEXT) this.unsure()
    this.cost += COSTS.undescribedValue + COSTS.undescribedCharacter * json.length
    const data: unknown = JSON.parse(json)
    if (JSON.stringify(data) !== json) this.unsure()
    return data
  }
}
