export { isInDependency, packageOf, shortenPath, splitLocation } from './paths'
export { isOwnedByPackage, originOfCall, RouteLocator, traceRoute, type RouteOrigin, type RouteTrace } from './route-locator'
