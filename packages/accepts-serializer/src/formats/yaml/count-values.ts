/** A colon between two letters or digits, as in a time of day, never starts a value. */
const SIGNS = /^(?:---|\.\.\.)|-[ \t]+(?=[-?]\s)|[-?](?=\s|$)|(?<!\w):|:(?!\w)|[,[\]{}"'>#\r\n]/gm
/** A sign whose key or value is left out, as in `a:` or a lone `-`. It stands for a null, which the parser does not report. */
const BARE_SIGNS = /[-:][ \t]*(?=[,\]}#\r\n]|$)|\?(?=\s)|[,[]\s*:|^(?:---|\.\.\.)/gm

/** An array or a map counts twice, and a key alone, as in `{ a, b }`, brings its value with it. */
export const MOST_VALUES_PER_NODE = 2

/** The most values that a YAML text can hold beyond those that the parser reports as nodes. */
export function mostUnwrittenValues (text: string): number {
  let count = 0
  for (const signs = text.matchAll(BARE_SIGNS); signs.next().done !== true;) count += 2
  return count
}

/**
 * The most values and keys that a YAML text can hold, with most arrays and maps counted twice. js-yaml 5 keeps over a
 * hundred bytes for each before it builds anything, so this has to be known beforehand. Each is counted by the sign
 * that must come before it. Such signs inside text and comments are counted too, which only makes the result higher.
 */
export function mostValues (text: string): number {
  let count = 1
  /** What a comma may start: nothing before the first bracket, an item in what is surely a list, else a key and a value. */
  let perComma = 0
  let mayBeComment = false
  for (const [sign] of text.matchAll(SIGNS)) {
    switch (sign) {
      case '\r': case '\n': mayBeComment = false; break
      case '#': mayBeComment = true; break
      case ',': count += perComma; break
      case '[': count += 2; perComma = mayBeComment ? 2 : 1; break
      case '{': count += 3; perComma = 2; break
      // Each of these may close a list, or show that its bracket was only part of a text or a tag.
      case ']': case '}': case '"': case "'": case '>': perComma &&= 2; break
      case '-': count += 1; break
      case '---': case '...': count += 4; break
      // A colon, a question mark, or an item that opens a collection on its own line.
      default: count += 2
    }
  }
  return count
}
