import { ambiguousQuerystring } from './ambiguous-querystring'
import { arrayWithProperties } from './array-with-properties'
import { duplicateOperationId } from './duplicate-operation-id'
import { duplicateParam } from './duplicate-param'
import { impossibleParamType } from './impossible-param-type'
import { looseRequestSchema, unmatchableMediaKey } from './loose-request-schema'
import { misplacedOption } from './misplaced-option'
import { missingCoercion } from './missing-coercion'
import { missingParamsSchema } from './missing-params-schema'
import { missingResponseSchema } from './missing-response-schema'
import { missingSlash } from './missing-slash'
import { misspeltKeyword, misspeltOption } from './misspelt-key'
import { optionalParamRequired } from './optional-param-required'
import { paramNotInSchema } from './param-not-in-schema'
import { paramNotInUrl } from './param-not-in-url'
import { paramTooLong } from './param-too-long'
import { responseLosesData } from './response-loses-data'
import { responseNotFiltered } from './response-not-filtered'
import { responseRevealsData } from './response-reveals-data'
import type { Rule } from './rule'
import { suspiciousPattern } from './suspicious-pattern'
import { unescapedColon } from './unescaped-colon'
import { unfitErrorSchema } from './unfit-error-schema'
import { unsafeIntegerParam } from './unsafe-integer-param'
import { unsatisfiablePart, unsatisfiableValue } from './unsatisfiable-schema'
import { unusedSchema } from './unused-schema'
import { wildcardMissesBase } from './wildcard-misses-base'

/** Each rule's default level, and what it looks at. A route's findings come in this order. */
const TABLE = {
  'param-not-in-url': { level: 'error', params: paramNotInUrl },
  'param-not-in-schema': { level: 'error', params: paramNotInSchema },
  'optional-param-required': { level: 'error', params: optionalParamRequired },
  'duplicate-param': { level: 'error', route: duplicateParam },
  'impossible-param-type': { level: 'error', params: impossibleParamType },
  'suspicious-pattern': { level: 'warn', route: suspiciousPattern },
  'wildcard-misses-base': { level: 'warn', route: wildcardMissesBase },
  'response-not-filtered': { level: 'warn', route: responseNotFiltered },
  'misplaced-option': { level: 'warn', route: misplacedOption },
  'misspelt-key': { level: 'warn', route: misspeltOption, variant: misspeltKeyword },
  'unsatisfiable-schema': { level: 'warn', slot: unsatisfiablePart, variant: unsatisfiableValue },
  'loose-request-schema': { level: 'warn', slot: unmatchableMediaKey, variant: looseRequestSchema },
  'response-loses-data': { level: 'warn', variant: responseLosesData },
  'response-reveals-data': { level: 'warn', variant: responseRevealsData },
  'missing-slash': { level: 'warn', route: missingSlash },
  'duplicate-operation-id': { level: 'warn', route: duplicateOperationId },
  'missing-coercion': { level: 'warn', slot: missingCoercion },
  'ambiguous-querystring': { level: 'warn', slot: ambiguousQuerystring },
  'array-with-properties': { level: 'warn', variant: arrayWithProperties },
  'param-too-long': { level: 'warn', params: paramTooLong },
  'unescaped-colon': { level: 'warn', route: unescapedColon },
  'unsafe-integer-param': { level: 'warn', params: unsafeIntegerParam },
  'unfit-error-schema': { level: 'warn', route: unfitErrorSchema },
  'missing-params-schema': { level: 'off', route: missingParamsSchema },
  'missing-response-schema': { level: 'off', route: missingResponseSchema },
  'unused-schema': { level: 'off', app: unusedSchema }
} satisfies Record<string, Rule>

export type RuleName = keyof typeof TABLE

export const RULES: Record<RuleName, Rule> = TABLE

export const RULE_NAMES = Object.keys(RULES) as RuleName[]
