export { isInDependency, packageOf, shortenPath, splitLocation } from './paths'
export { RouteLocator, traceRoute, type RouteOrigin, type RouteTrace } from './route-locator'
