export { isInDependency, packageOf, shortenPath, splitLocation } from './paths'
export { callersOf, isOwnedByPackage, RouteLocator, traceRoute, type RouteOrigin, type RouteTrace } from './route-locator'
