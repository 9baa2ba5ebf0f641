import { checkFormatOptions, defineFormat, loadLibrary } from '../define'
import { MEDIA_TYPES } from '../../negotiation/media-types'
import { adaptJsYaml4, type JsYaml4 } from './js-yaml-4'
import { adaptJsYaml5, type JsYaml5 } from './js-yaml-5'
import { readYaml } from './reader'
import type { FormatOptions, SerializerConfig } from '../../types'

/** YAML that 1.1 and 1.2 readers read alike. Needs `js-yaml`. */
export function yaml (options: FormatOptions = {}): SerializerConfig {
  checkFormatOptions('yaml', options)
  const jsYaml = loadLibrary<JsYaml4 | JsYaml5>('yaml', 'js-yaml', () => require('js-yaml'))
  const library = 'defineScalarTag' in jsYaml ? adaptJsYaml5(jsYaml) : adaptJsYaml4(jsYaml)

  return defineFormat(MEDIA_TYPES.yaml, options, library.dump, {
    document: 'data',
    // Block sequences, one after another, are one sequence.
    list: () => ({ write: (items) => withoutEnd(library.dump(items)) }),
    parser: { name: 'YAML', parse: (body, context) => readYaml(library, body, context) }
  })
}

/** js-yaml 5 ends the document after a last text that ends in blank lines. */
function withoutEnd (text: string): string {
  return text.endsWith('\n...\n') ? text.slice(0, -4) : text
}
