// What may follow `https://` or `http://`. Each grammar takes only text that ajv-formats accepts, and leaves the rest to it.

import { HOST_CHARACTER, PATH_CHARACTER, TEMPLATE_CHARACTER } from '@routewright/route-schema/internal'
import { Automaton } from './automaton'

const PATH = new RegExp(PATH_CHARACTER)
const HEX = /[\dA-Fa-f]/
const WORD = /\w/

const GRAMMARS = new Map<unknown, () => Automaton>([
  ['uri', () => new Automaton({
    host: { isEnd: true, next: { host: new RegExp(HOST_CHARACTER), path: /[/?]/ } },
    path: { isEnd: true, next: { path: PATH, percent: /%/, fragment: /#/ } },
    percent: { next: { firstDigit: HEX } },
    firstDigit: { next: { path: HEX } },
    fragment: { isEnd: true, next: { fragment: PATH } }
  })],
  // Text, and expressions such as `{/id}` or `{?a,b}`.
  ['uri-template', () => new Automaton({
    text: { isEnd: true, next: { text: new RegExp(TEMPLATE_CHARACTER), opened: /\{/ } },
    opened: { next: { beforeName: /[+#./;?&]/, name: WORD } },
    beforeName: { next: { name: WORD } },
    name: { next: { name: WORD, beforeName: /,/, text: /\}/ } }
  })]
])

const built = new Map<unknown, Automaton | undefined>()

/** The automaton for a format's URLs, if it has one. */
export function automatonFor (format: unknown): Automaton | undefined {
  if (!built.has(format)) built.set(format, GRAMMARS.get(format)?.())
  return built.get(format)
}
