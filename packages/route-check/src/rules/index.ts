import { ambiguousQuerystring } from './ambiguous-querystring'
import { arrayWithProperties } from './array-with-properties'
import { duplicateOperationId } from './duplicate-operation-id'
import { duplicateParam } from './duplicate-param'
import { impossibleParamType } from './impossible-param-type'
import { looseRequestSchema } from './loose-request-schema'
import { misplacedOption } from './misplaced-option'
import { missingCoercion } from './missing-coercion'
import { missingParamsSchema } from './missing-params-schema'
import { missingResponseSchema } from './missing-response-schema'
import { missingSlash } from './missing-slash'
import { misspeltKey } from './misspelt-key'
import { optionalParamRequired } from './optional-param-required'
import { paramNotInSchema } from './param-not-in-schema'
import { paramNotInUrl } from './param-not-in-url'
import { paramTooLong } from './param-too-long'
import { responseLosesData } from './response-loses-data'
import { responseNotFiltered } from './response-not-filtered'
import { responseRevealsData } from './response-reveals-data'
import { suspiciousPattern } from './suspicious-pattern'
import { unescapedColon } from './unescaped-colon'
import { unfitErrorSchema } from './unfit-error-schema'
import { unsafeIntegerParam } from './unsafe-integer-param'
import { unsatisfiableSchema } from './unsatisfiable-schema'
import { unusedSchema } from './unused-schema'
import { wildcardMissesBase } from './wildcard-misses-base'

export const RULES = {
  'param-not-in-url': paramNotInUrl,
  'param-not-in-schema': paramNotInSchema,
  'optional-param-required': optionalParamRequired,
  'duplicate-param': duplicateParam,
  'impossible-param-type': impossibleParamType,
  'suspicious-pattern': suspiciousPattern,
  'wildcard-misses-base': wildcardMissesBase,
  'response-not-filtered': responseNotFiltered,
  'misplaced-option': misplacedOption,
  'misspelt-key': misspeltKey,
  'unsatisfiable-schema': unsatisfiableSchema,
  'loose-request-schema': looseRequestSchema,
  'response-loses-data': responseLosesData,
  'response-reveals-data': responseRevealsData,
  'missing-slash': missingSlash,
  'duplicate-operation-id': duplicateOperationId,
  'missing-coercion': missingCoercion,
  'ambiguous-querystring': ambiguousQuerystring,
  'array-with-properties': arrayWithProperties,
  'param-too-long': paramTooLong,
  'unescaped-colon': unescapedColon,
  'unsafe-integer-param': unsafeIntegerParam,
  'unfit-error-schema': unfitErrorSchema,
  'missing-params-schema': missingParamsSchema,
  'missing-response-schema': missingResponseSchema,
  'unused-schema': unusedSchema
}

export type RuleName = keyof typeof RULES

export const RULE_NAMES = Object.keys(RULES) as RuleName[]
