import { isRecord } from '@routewright/route-schema'
import { FileError, printable, readTextFile, writeTextFile } from '@routewright/route-schema/internal'
import type * as Yaml from 'yaml'
import { listChanges } from './changes'
import type { OpenApiDocument } from './document'

/** The field that gives a document's version. It is still found in a file that has the markers of a merge conflict. */
const VERSION_FIELD = /(?:^|[{,])\s*["']?(?:openapi|swagger)["']?\s*:\s*["']?\d+\.\d/m

export function writeDocument (file: string, document: OpenApiDocument): void {
  const existing = readTextFile(file) ?? ''
  if (existing.trim() !== '' && !VERSION_FIELD.test(existing)) {
    throw new FileError(`${file} is not an OpenAPI document, so it is left as it is. Name another file, or delete it.`)
  }
  // Many tools read YAML 1.1, where `yes` and `2020-01-01` are no strings unless they are quoted.
  writeTextFile(file, yamlFor(file)?.stringify(document, { compat: 'yaml-1.1' }) ?? `${JSON.stringify(document, null, 2)}\n`)
}

/** Lines that say how the file is stale, or none. Only its data counts, so a formatter may change its layout. */
export function checkDocument (file: string, document: OpenApiDocument): string[] {
  const cure = `--openapi ${file} writes it`
  const text = readTextFile(file)
  if (text === undefined) return [`${file} does not exist. ${cure}.`]
  const stored = parse(text, file)
  if (!isRecord(stored)) return [`${file} cannot be read as an OpenAPI document. ${cure} again.`]
  const changes = listChanges(stored, document)
  return changes.length === 0 ? [] : [`${file} is stale. ${cure} again. In the app:`, ...changes.map((change) => `  ${printable(change)}`)]
}

function parse (text: string, file: string): unknown {
  try {
    const yaml = yamlFor(file)
    return yaml === undefined ? JSON.parse(text) : yaml.parse(text)
  } catch {
    return undefined
  }
}

/** The library is loaded only for a file that needs it. */
function yamlFor (file: string): typeof Yaml | undefined {
  return /\.ya?ml$/i.test(file) ? require('yaml') as typeof Yaml : undefined
}
