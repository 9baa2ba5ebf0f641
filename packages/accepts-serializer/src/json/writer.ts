import { codeAt, Scratch } from '../scratch'

/** Up to this many characters, copying a string beats splicing it in. */
const LONGEST_COPIED_STRING = 48
const QUOTE = 0x22
// eslint-disable-next-line no-control-regex
const MAY_NEED_ESCAPES = /[\x00-\x1f"\\\ud800-\udfff]/

/** JSON text, one Latin-1 character to a byte. Other text waits beside the buffer, and is spliced in at the end. */
export class JsonWriter extends Scratch {
  #places: number[] = []
  #spliced: string[] = []

  take (end: number): string {
    const narrow = this.bytes.toString('latin1', 0, end)
    let text = ''
    let from = 0
    for (let i = 0; i < this.#places.length; i++) {
      const place = this.#places[i] as number
      text += narrow.slice(from, place) + (this.#spliced[i] as string)
      from = place
    }
    return text + narrow.slice(from)
  }

  override clear (): void {
    if (this.#places.length === 0) return
    this.#places = []
    this.#spliced = []
  }

  /** Any text that is JSON already. */
  splice (at: number, json: string): number {
    this.#places.push(at)
    this.#spliced.push(json)
    return at
  }

  /** Short ASCII text that is JSON already. */
  ascii (at: number, json: string): number {
    const view = this.reserve(at, json.length)
    for (let i = 0; i < json.length; i++) view.setUint8(at + i, codeAt(json, i))
    return at + json.length
  }

  /** Ends an object or array whose every member was written after a comma. The first comma becomes the opening bracket. */
  close (start: number, at: number, opening: number, closing: number): number {
    const view = this.reserve(at, 2)
    const end = at === start ? at + 1 : at
    view.setUint8(start, opening)
    view.setUint8(end, closing)
    return end + 1
  }

  string (at: number, text: string): number {
    const { length } = text
    if (length > LONGEST_COPIED_STRING) return this.#spliceString(at, text)
    const view = this.reserve(at, length + 2)
    const start = at + 1
    let i = 0
    for (; i + 4 <= length; i += 4) {
      const a = codeAt(text, i)
      const b = codeAt(text, i + 1)
      const c = codeAt(text, i + 2)
      const d = codeAt(text, i + 3)
      const four = a | b << 8 | c << 16 | d << 24
      if ((a | b | c | d) > 0xff || needsEscape(four)) return this.#spliceString(at, text)
      view.setInt32(start + i, four, true)
    }
    for (; i < length; i++) {
      const code = codeAt(text, i)
      if (code > 0xff || code < 0x20 || code === QUOTE || code === 0x5c) return this.#spliceString(at, text)
      view.setUint8(start + i, code)
    }
    view.setUint8(at, QUOTE)
    view.setUint8(start + length, QUOTE)
    return start + length + 1
  }

  #spliceString (at: number, text: string): number {
    if (MAY_NEED_ESCAPES.test(text)) return this.splice(at, JSON.stringify(text))
    return this.byte(this.splice(this.byte(at, QUOTE), text), QUOTE)
  }
}

/** Whether any of four bytes is below 0x20, `"` or `\`: only those gain a top bit from one of the subtractions. */
function needsEscape (four: number): boolean {
  const quote = four ^ 0x22222222
  const backslash = four ^ 0x5c5c5c5c
  return (((four - 0x20202020) | (quote - 0x01010101) | (backslash - 0x01010101)) & ~four & 0x80808080) !== 0
}
