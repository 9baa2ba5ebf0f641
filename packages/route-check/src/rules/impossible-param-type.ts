import type { RouteRule } from './rule'

export const impossibleParamType: RouteRule = {
  level: 'error',
  checkRoute ({ paramsSchema: schema, urlParams: { names } }) {
    if (schema === undefined) return []
    if (schema.rejectsObjects) {
      return [{
        message: 'The params schema does not accept an object, which request.params always is, so every request is rejected with 400. ' +
          'Use { type: \'object\', properties: { \u2026 } } with one property for each param.',
        onlyWarn: schema.isFromZodCore
      }]
    }
    return [...new Set(names)].filter((name) => schema.wantsObject(name)).map((name) => ({
      message: `The params schema wants an object in "${name}", but a param is text, so every request that has it is rejected with 400. ` +
        'Make it a string, number or boolean, or move it to the body.',
      onlyWarn: schema.isFromZodCore
    }))
  }
}
