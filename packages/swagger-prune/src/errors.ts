import createError from '@fastify/error'

const NAME = '@routewright/swagger-prune'
const ADVICE = 'If a schema has a title of its own, or your refResolver does not name it by its $id, pass the refResolver() of this transform to @fastify/swagger.'

export const InvalidOptionError = createError<[string]>('RW_PRUNE_INVALID_OPTION', `${NAME}: %s`, 500, TypeError)

export const InvalidDocumentError = createError<[string]>(
  'RW_PRUNE_INVALID_DOCUMENT',
  `${NAME}: expected { openapiObject } or { swaggerObject }, received %s`,
  500,
  TypeError
)

export const UnknownSchemaError = createError<[string, string]>(
  'RW_PRUNE_UNKNOWN_SCHEMA',
  `${NAME}: %s names "%s", but no schema in the document is known by that $id. ${ADVICE}`
)

export const AmbiguousSchemaError = createError<[string, string, string]>(
  'RW_PRUNE_AMBIGUOUS_SCHEMA',
  `${NAME}: %s names "%s", which could be any of %s. ${ADVICE}`
)

export const RecursiveSchemaError = createError<[string, string]>(
  'RW_PRUNE_RECURSIVE_SCHEMA',
  `${NAME}: cannot hide "%s": it is recursive (%s), so it cannot be inlined. Leave one schema of the cycle out of hide.`
)

export const MappedSchemaError = createError<[string]>(
  'RW_PRUNE_MAPPED_SCHEMA',
  `${NAME}: cannot hide "%s": only a discriminator mapping leads to it there, and a mapping cannot hold an inline schema.`
)
