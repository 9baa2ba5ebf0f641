// Fast paths for string formats. They run on most strings of a real payload, so each pattern tries its commonest case
// first, and writes `\d\d` for `\d{2}`, which V8 matches faster.

/** Every day but 29 February. */
const DATE = String.raw`\d\d\d\d-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`
const SECONDS = String.raw`(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d`
const TIME = String.raw`${SECONDS}(?:\.\d{1,9})?`
const ZONE = String.raw`(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)`

const HOST_CHARACTER = String.raw`[\w.~-]`
/** Up to and with the first slash of the path, if there is one. */
const ORIGIN = String.raw`(?:https|[a-z][a-z\d+.-]*)://${HOST_CHARACTER}${runOf(HOST_CHARACTER, 4)}(?:/|:\d+/|(?::\d+)?(?![^?#]))`
const PATH_CHARACTER = String.raw`[\w.~!$&'()*+,;=:@/?-]`
const ESCAPES = String.raw`(?:%[\dA-Fa-f]{2}${PATH_CHARACTER}*)*`
const AFTER_ORIGIN = `${runOf(PATH_CHARACTER, 8)}(?:$|${ESCAPES}(?:#${PATH_CHARACTER}*${ESCAPES})?)`
const TEMPLATE_CHARACTER = String.raw`[\w.~!$&()*+,;=:@/?#-]`
const EXPRESSION = String.raw`\{[+#./;?&]?\w${runOf(String.raw`\w`, 2)}(?:\}$|(?:,\w+)*\})`
const DOMAIN = String.raw`(?:[a-z\d]+(?:-[a-z\d]+)*\.)+[a-z]{2,}`

/**
 * The usual way to write each format that ajv-formats is slow at. Each matches only strings that ajv-formats accepts,
 * and leaves the others to it. None of them backtracks more than a few steps, so each takes linear time.
 */
export const COMMON_FORMS: Record<string, string> = {
  date: whole(DATE),
  time: whole(TIME + ZONE),
  'date-time': whole(`${DATE}T${SECONDS}(?:Z|(?:\\.\\d{1,9})?${ZONE})`),
  'iso-time': whole(`${TIME}${ZONE}?`),
  'iso-date-time': whole(`${DATE}T${TIME}${ZONE}?`),
  email: whole(String.raw`[\w+-]+(?:\.[\w+-]+)*@${DOMAIN}`),
  uri: whole(ORIGIN + AFTER_ORIGIN),
  'uri-reference': whole(`(?:${ORIGIN}|(?![^/?#]))${AFTER_ORIGIN}`),
  'uri-template': whole(`${runOf(TEMPLATE_CHARACTER, 8)}(?:${EXPRESSION}${TEMPLATE_CHARACTER}*)*`),
  url: whole(String.raw`https?://${DOMAIN}(?::\d{2,5})?(?:/\S*)?`)
}

/** The negation of each common form. V8 stores the result of every match, so a test is faster if it usually fails. */
export const UNCOMMON_FORMS = Object.fromEntries(Object.entries(COMMON_FORMS).map(([format, pattern]) => [format, new RegExp(`^(?!${pattern})`)]))

/** Matches what `character*` does. V8 is a third faster at it when it can take several characters in a step. */
export function runOf (character: string, step: number): string {
  const rest = [4, 2, 1].filter((length) => length < step).map((length) => `(?:${character.repeat(length)})?`)
  return `(?:${character.repeat(step)})*${rest.join('')}`
}

function whole (pattern: string): string {
  return `^${pattern}$`
}
