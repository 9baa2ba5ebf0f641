import { walkSchema, type Bundle, type SchemaObject } from '@routewright/route-schema'
import { perDefinition } from './bundles'

/** What a schema has anywhere in it that decides how it is compiled. */
export interface Survey {
  keywords: string[]
  hasWriteOnly: boolean
  /** It names a field such as `constructor`, which every object inherits. */
  namesInherited: boolean
}

const surveyParts = perDefinition((root) => {
  const schemas: SchemaObject[] = []
  walkSchema(root, (schema) => schemas.push(schema))
  return { keywords: [...new Set(schemas.flatMap(Object.keys))], hasWriteOnly: schemas.some(({ writeOnly }) => writeOnly === true), namesInherited: schemas.some(namesInheritedField) }
})

export function survey (bundle: Bundle): Survey {
  const { root, definitions } = surveyParts(bundle)
  const parts = [root, ...Object.values(definitions)]
  return {
    keywords: [...new Set(parts.flatMap(({ keywords }) => keywords))],
    hasWriteOnly: parts.some(({ hasWriteOnly }) => hasWriteOnly),
    namesInherited: parts.some(({ namesInherited }) => namesInherited)
  }
}

function namesInheritedField ({ properties, required, dependencies, dependentRequired, dependentSchemas }: SchemaObject): boolean {
  if ((properties ?? required ?? dependencies ?? dependentRequired ?? dependentSchemas) === undefined) return false
  const dependents = [dependencies, dependentRequired, dependentSchemas].map((map) => Object.entries(map ?? {}))
  return [Object.keys(properties ?? {}), required, dependents].flat(4).some((name) => typeof name === 'string' && name in Object.prototype)
}
