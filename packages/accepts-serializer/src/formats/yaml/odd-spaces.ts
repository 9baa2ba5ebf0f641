// Text that is copied from a web page has no-break spaces where the page showed indentation. To YAML they are letters, so
// such a body parses, into other data than its author saw. The parser cannot say where a scalar stood, so this file scans
// the text for just enough of its structure to tell a value's own text from the spaces around it.

const NO_BREAK = '\u00a0\u2007\u202f'
/** Those, the other spaces that HTML has common entities for, and the one that East Asian keyboards type. */
const ODD = `[${NO_BREAK}\u2002\u2003\u2009\u3000]`
const ODD_SPACE = new RegExp(ODD, 'u')
const AFTER_DASH = new RegExp(`^(?:---|[-?:])${ODD}`, 'u')
/** French sets a colon between two such spaces, and that is prose. */
const AFTER_COLON = new RegExp(`(?<!${ODD}):${ODD}`, 'u')

const LINE_BREAK = /\r\n?|\n/y
const SPACES = /[ \t]+/y
const COMMENT = /#[^\r\n]*/y
const DOCUMENT_MARKER = /(?:---|\.\.\.)(?![^ \t\r\n])/y
const INDICATOR = /[-?:](?![^ \t\r\n])/y
/** An anchor, a tag or an alias. */
const PROPERTY = /[&!*][^\s,[\]{}]*/y
const QUOTED = /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^']*'/y
const BLOCK_HEADER = /[|>][-+\d]*/y
const FLOW_SIGN = /[[\]{},:]/y
const END_OF_PLAIN = /:(?![^ \t\r\n])|[ \t]#|[\r\n]|$/g
const END_OF_PLAIN_IN_FLOW = /:(?![^ \t\r\n,[\]{}])|[ \t]#|[\r\n,[\]{}]|$/g
const NEXT_LINE = /[^\r\n]*(?:\r\n?|\n)( *)(?=([^\r\n]?))/y

/** Throws if an odd space stands as indentation, or after a sign such as `:` or `-` in place of a space. */
export function refuseOddSpaces (text: string): void {
  const at = ODD_SPACE.test(text) ? new Scanner(text).findMisplaced() : undefined
  if (at === undefined) return
  const lines = text.slice(0, at).split(/\r\n?|\n/)
  const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0')
  const name = NO_BREAK.includes(text.charAt(at)) ? 'a no-break space' : 'a special space'
  throw new SyntaxError(`${name} (U+${code}) stands in place of a space at line ${lines.length}, column ${(lines.at(-1) as string).length + 1}. ` +
    'Replace it, or put quotes around a value that it belongs to')
}

class Scanner {
  readonly #text: string
  #at = 0
  #lineStart = 0
  /** The column of the last key or `-`. A scalar goes on through the lines that are indented further. */
  #parentColumn = -1
  /** The column at which the present node starts, its anchor or tag included. */
  #nodeColumn: number | undefined
  #flowDepth = 0
  /** The last sign on this line that a node can follow. */
  #lastSign: string | undefined

  constructor (text: string) {
    this.#text = text
  }

  /** The position of the first odd space that is no part of a value. */
  findMisplaced (): number | undefined {
    while (this.#at < this.#text.length) {
      if (this.#skipStructure()) continue
      const misplaced = this.#readPlainScalar()
      if (misplaced !== undefined) return misplaced
    }
    return undefined
  }

  /** Steps over anything but a plain scalar, and says whether there was such a thing. */
  #skipStructure (): boolean {
    const column = this.#at - this.#lineStart
    const sign = this.#text.charAt(this.#at)
    if (this.#skip(SPACES) || this.#skip(COMMENT) || (column === 0 && this.#skip(DOCUMENT_MARKER))) return true
    if (this.#skip(LINE_BREAK)) {
      this.#lineStart = this.#at
      this.#lastSign = this.#nodeColumn = undefined
    } else if (this.#skip(INDICATOR)) {
      if (this.#flowDepth === 0) this.#parentColumn = this.#nodeColumn ?? column
      this.#nodeColumn = undefined
      this.#lastSign = sign
    } else if ((this.#flowDepth > 0 || sign === '[' || sign === '{') && this.#skip(FLOW_SIGN)) {
      this.#flowDepth += '[{'.includes(sign) ? 1 : ']}'.includes(sign) ? -1 : 0
      this.#lastSign = sign
    } else if (this.#skip(BLOCK_HEADER)) {
      this.#skipRestOfScalar()
    } else {
      this.#nodeColumn ??= column
      return this.#skip(PROPERTY) || this.#skip(QUOTED)
    }
    return true
  }

  /** Gives the position of a misplaced space in it, if any. */
  #readPlainScalar (): number | undefined {
    const start = this.#at
    const terminator = this.#flowDepth > 0 ? END_OF_PLAIN_IN_FLOW : END_OF_PLAIN
    terminator.lastIndex = start + 1
    this.#at = terminator.exec(this.#text)?.index ?? this.#text.length
    const scalar = this.#text.slice(start, this.#at)
    const isKey = this.#text[this.#at] === ':'
    if (!isKey && this.#flowDepth === 0) this.#skipRestOfScalar()

    // What follows `key: ` on its line can only be a value. So can text after `- `, unless it was meant as a key or an item.
    const followsSpace = /[ \t]/.test(this.#text.charAt(start - 1))
    if (!isKey && followsSpace && this.#lastSign === ':') return undefined
    const mayStartWithSpace = !isKey && followsSpace && this.#lastSign !== undefined
    if (!mayStartWithSpace && ODD_SPACE.test(scalar.charAt(0))) return start
    const match = AFTER_DASH.exec(scalar) ?? AFTER_COLON.exec(scalar)
    return match === null ? undefined : start + match.index + match[0].length - 1
  }

  /** Goes on to the last line that is blank or belongs to the scalar, and to the end of it. */
  #skipRestOfScalar (): void {
    for (;;) {
      NEXT_LINE.lastIndex = this.#at
      const [, indent, first] = NEXT_LINE.exec(this.#text) ?? []
      if (indent === undefined || (first !== '' && indent.length <= this.#parentColumn)) break
      this.#at = NEXT_LINE.lastIndex
    }
    this.#skip(/[^\r\n]*/y)
  }

  #skip (pattern: RegExp): boolean {
    pattern.lastIndex = this.#at
    const isThere = pattern.test(this.#text)
    if (isThere) this.#at = pattern.lastIndex
    return isThere
  }
}
