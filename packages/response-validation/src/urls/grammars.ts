// What may follow `https://` or `http://`. Each grammar takes only text that ajv-formats accepts, and leaves the rest to it.
// Many URLs are read as one text, in which each begins with `https~//` or `http~//`. So a grammar must take those in its
// first state, and in no other.

import { PATH_CHARACTER, TEMPLATE_CHARACTER } from '@routewright/route-schema/internal'
import type { Grammar } from './automaton'

const HEX = /[\dA-Fa-f]/
const WORD = /\w/

/**
 * It does not tell a host from a path, so it lacks `@` and `#`, which may stand only in some places.
 * It takes `:` only as in `:8443/`, which is sound in both.
 */
const URI: Grammar<'text' | 'port' | 'percent' | 'firstDigit'> = {
  text: { text: new RegExp(`(?![:@])${PATH_CHARACTER}`), port: /:/, percent: /%/ },
  port: { port: /\d/, text: /\// },
  percent: { firstDigit: HEX },
  firstDigit: { text: HEX }
}

/** Text, and expressions such as `{/id}` or `{?a,b}`. */
const URI_TEMPLATE: Grammar<'text' | 'opened' | 'beforeName' | 'name'> = {
  text: { text: new RegExp(TEMPLATE_CHARACTER), opened: /\{/ },
  opened: { beforeName: /[+#./;?&]/, name: WORD },
  beforeName: { name: WORD },
  name: { name: WORD, beforeName: /,/, text: /\}/ }
}

export const GRAMMARS = { uri: URI, 'uri-template': URI_TEMPLATE }

export type UrlFormat = keyof typeof GRAMMARS
