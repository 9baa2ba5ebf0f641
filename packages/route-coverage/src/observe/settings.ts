// How the command tells the test processes what to do.

/** The environment variable that names the run's temporary folder. */
export const FOLDER_VARIABLE = 'ROUTE_COVERAGE_FOLDER'

/** In that folder, the OpenAPI document as JSON, if one was given. */
export const DOCUMENT_FILE = 'document.json'
