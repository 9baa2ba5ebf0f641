import createError from '@fastify/error'

// The first two codes are those of @fastify/response-validation, so that apps' error handlers keep working.
export const FailedValidationError = createError('FST_RESPONSE_VALIDATION_FAILED_VALIDATION', '%s', 500)
export const SchemaNotDefinedError = createError('FST_RESPONSE_VALIDATION_SCHEMA_NOT_DEFINED', 'No schema defined for %s', 500)

export const InvalidOptionError = createError('RW_RESPONSE_VALIDATION_INVALID_OPTION', '%s', 500, TypeError)
