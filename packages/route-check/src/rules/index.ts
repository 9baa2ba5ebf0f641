import { duplicateParam } from './duplicate-param'
import { impossibleParamType } from './impossible-param-type'
import { missingParamsSchema } from './missing-params-schema'
import { missingResponseSchema } from './missing-response-schema'
import { optionalParamRequired } from './optional-param-required'
import { paramNotInSchema } from './param-not-in-schema'
import { paramNotInUrl } from './param-not-in-url'
import { responseNotFiltered } from './response-not-filtered'
import { suspiciousPattern } from './suspicious-pattern'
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
  'missing-params-schema': missingParamsSchema,
  'missing-response-schema': missingResponseSchema,
  'unused-schema': unusedSchema
}

export type RuleName = keyof typeof RULES

export const RULE_NAMES = Object.keys(RULES) as RuleName[]
