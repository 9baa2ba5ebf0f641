import { printable } from '@routewright/route-schema/internal'

/** Text that is HTML already. */
export class Markup {
  constructor (readonly text: string) {}
}

type Content = Markup | string | number | Content[]

/** A template tag that escapes all that is not `Markup`, for an element's content or a double-quoted attribute. */
export function html (strings: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(String.raw({ raw: strings }, ...contents.map(render)))
}

/** For our own code only, since nothing can be escaped inside these elements. */
export function rawElement (name: 'script' | 'style', code: string): Markup {
  return new Markup(`<${name}>${code}</${name}>`)
}

function render (content: Content): string {
  if (content instanceof Markup) return content.text
  if (Array.isArray(content)) return content.map(render).join('')
  return String(content).replace(/[^\n]+/g, printable).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
}
