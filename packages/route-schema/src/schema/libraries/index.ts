export { libraryJsonSchema, offeredJsonSchema, sketchJsonSchema, type SchemaSide } from './json-schema'
export type { ArrayOutline, Brake, ObjectOutline, Outline } from './outline'
export { readLibrarySchema, type LibrarySchema } from './read'
export { isLibrarySchema, isStandardSchema, keysOf, standardSchemaOf, type LibraryIssue, type LibraryResult, type StandardSchema } from './standard'
