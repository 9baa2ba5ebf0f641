export { PATH_CHARACTER, runOf, TEMPLATE_CHARACTER, UNCOMMON_FORMS } from './common-forms'
export { fieldsOf, isSchema, pointerSegment } from './json-schema'
export { refusalBy, soleBranch } from './sole-branch'
export { sharedSchema } from './references'
