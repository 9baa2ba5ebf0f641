import type { Layout, ProofNode } from './proof'
import { mayBeIndex } from './text'
import { Walk } from './walk'

/** The serializer hands data without a schema straight to `JSON.stringify`. Copying more of it than this loses time. */
const MOST_UNDESCRIBED_TEXT = 512

/** A walk for `json()`. It gives up unless `JSON.stringify` of its result is sure to be the serializer's text, byte for byte. */
export class TextWalk extends Walk {
  #undescribedText = 0

  get hasMuchUndescribedData (): boolean {
    return this.#undescribedText > MOST_UNDESCRIBED_TEXT
  }

  override reorders (): void {
    this.unsure()
  }

  override enterKey (node: ProofNode, slot: number, key: string, layout: Layout): ProofNode {
    if (mayBeIndex(key)) this.unsure()
    return super.enterKey(node, slot, key, layout)
  }

  /** `JSON.rawJSON()` can write a number with digits that parsing loses. */
  override parse (json: string): unknown {
    this.#undescribedText += json.length
    if (this.hasMuchUndescribedData) this.unsure()
    const data: unknown = JSON.parse(json)
    if (JSON.stringify(data) !== json) this.unsure()
    return data
  }
}
