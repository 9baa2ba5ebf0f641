import { paramProblem, type ParamsRule } from './rule'

export const impossibleParamType: ParamsRule = (schema, { urlParams: { names } }) => {
  if (schema.rejectsObjects) {
    return [paramProblem(schema, undefined,
      'The params schema does not accept an object, which request.params always is, so every request is rejected with 400. ' +
      'Use { type: \'object\', properties: { \u2026 } } with one property for each param.')]
  }
  return [...new Set(names)].filter((name) => schema.wantsObject(name)).map((name) => paramProblem(schema, name,
    `The params schema wants an object in "${name}", but a param is text, so every request that has it is rejected with 400. ` +
    'Make it a string, number or boolean, or move it to the body.'))
}
