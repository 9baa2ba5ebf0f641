import type { Layout, Place } from './proof'
import { mayBeIndex } from './text'
import { Walk } from './walk'

/** The serializer hands data without a schema straight to `JSON.stringify`. Copying more of it than this loses time. */
const MOST_UNDESCRIBED_TEXT = 512

/** A walk whose result `JSON.stringify` writes with the serializer's own bytes. It gives up wherever that may not hold. */
export class TextWalk extends Walk {
  #undescribedText = 0

  override reorders (): void {
    this.unsure()
  }

  override enterKey (place: Place, slot: number, key: string, layout: Layout): Place {
    if (mayBeIndex(key)) this.unsure()
    return super.enterKey(place, slot, key, layout)
  }

  /** `JSON.rawJSON()` can write a number with digits that parsing loses. */
  override parse (json: string): unknown {
    this.#undescribedText += json.length
    if (this.#undescribedText > MOST_UNDESCRIBED_TEXT) this.unsure()
    const data: unknown = JSON.parse(json)
    if (JSON.stringify(data) !== json) this.unsure()
    return data
  }
}
