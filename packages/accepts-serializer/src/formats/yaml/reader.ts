import { isRecord } from '@routewright/route-schema'
import { shorten } from '@routewright/route-schema/internal'
import { BYTES_PER_VALUE, tooDeep, ValueCount } from '../../bodies/limits'
import { settle } from '../../bodies/settle'
import type { BodyContext } from '../define'
import { MOST_VALUES_PER_NODE, mostUnwrittenValues, mostValues } from './count-values'
import { decodeText } from './decode-text'
import { expand } from './expand'
import type { YamlLibrary } from './library'
import { refuseOddSpaces } from './odd-spaces'

/** A line that is neither blank nor a comment. */
const HAS_CONTENT = /^[ \t]*[^ \t\r\n#]/m
/** No YAML can start with a backtick, and js-yaml's own message would not say what is wrong. */
const MARKDOWN_FENCE = /^\s*```/

/** Reads a YAML request body. */
export function readYaml (library: YamlLibrary, body: Buffer, context: BodyContext): unknown {
  const text = decodeText(body, context.contentType)
  if (!HAS_CONTENT.test(text)) throw new SyntaxError('it is empty')
  if (MARKDOWN_FENCE.test(text)) throw new SyntaxError('it starts with a Markdown code fence. Remove the lines with ```')
  refuseOddSpaces(text)
  const documents = load(library, text, new ValueCount(body.length, BYTES_PER_VALUE))
  if (documents.length !== 1) throw new SyntaxError(`it must be a single document, and holds ${documents.length}`)
  return settle(expand(documents[0], text, body.length, context), context.schema(), true)
}

function load (library: YamlLibrary, text: string, count: ValueCount): unknown[] {
  try {
    const most = mostValues(text)
    if (most <= count.limit) return library.load(text)
    // The estimate also counts signs inside text, so it can be far too high. The nodes are then counted while they are parsed.
    count.add(reportsNodes(library) ? mostUnwrittenValues(text) : most)
    return library.load(text, () => count.add(MOST_VALUES_PER_NODE))
  } catch (error) {
    throw describe(error)
  }
}

/** Whether this version of js-yaml calls back for each node. One that does not has to be held to the estimate. */
function reportsNodes (library: YamlLibrary): boolean {
  let nodes = 0
  library.load('[a, b, c]', () => { nodes++ })
  return nodes > 3
}

/** js-yaml's own message goes on to quote several lines of the body. */
function describe (error: unknown): unknown {
  if (!isRecord(error) || typeof error.reason !== 'string') return error
  if (error.reason.includes('maxDepth')) return tooDeep()
  const reason = error.reason.startsWith('recursive alias') ? 'an alias refers to itself' : shorten(error.reason, 200)
  const position = isRecord(error.mark) ? ` at line ${Number(error.mark.line) + 1}, column ${Number(error.mark.column) + 1}` : ''
  return new SyntaxError(reason + position, { cause: error })
}
