import createError from '@fastify/error'

// The first two codes are those of @fastify/response-validation, so that apps' error handlers keep working.
export const FailedValidationError = createError('FST_RESPONSE_VALIDATION_FAILED_VALIDATION', '%s', 500)
export const SchemaNotDefinedError = createError('FST_RESPONSE_VALIDATION_SCHEMA_NOT_DEFINED', 'No schema defined for %s', 500)

export const InvalidOptionError = createError('RW_RESPONSE_VALIDATION_INVALID_OPTION', '%s', 500, TypeError)
export const CompileError = createError('RW_RESPONSE_VALIDATION_CANNOT_COMPILE', 'A response schema of %s cannot be compiled: %s', 500)
export const UnsupportedDocumentError = createError('RW_RESPONSE_VALIDATION_UNSUPPORTED_DOCUMENT', 'The document must be OpenAPI 3.0 or 3.1, but %s', 500, TypeError)
export const DocumentReferenceError = createError('RW_RESPONSE_VALIDATION_DOCUMENT_REFERENCE', "The document's reference %s at %s %s", 500)
export const UnsupportedSchemaError = createError('RW_RESPONSE_VALIDATION_UNSUPPORTED_SCHEMA', '%s', 500, TypeError)
export const AsyncSchemaError = createError('RW_RESPONSE_VALIDATION_ASYNC_SCHEMA', 'A response schema must validate synchronously', 500, TypeError)
