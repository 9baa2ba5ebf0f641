'use strict'

// The tests of Fastify's that are meant to fail with the plugins on the app. `shows` must match each one's error, so
// that a listed test cannot come to fail for another reason unnoticed.

module.exports = [
  {
    reason: 'allow-header answers 405, not 404, where the URL has a route for another method.',
    shows: /405 !== (404|500)/,
    tests: {
      '404s.test.js': [
        'default 404 > unsupported method',
        'default 404 > framework-unsupported method',
        'customized 404 > unsupported method',
        'customized 404 > framework-unsupported method',
        'encapsulated 404 > root unsupported method',
        'encapsulated 404 > root framework-unsupported method',
        'run hooks on default 404',
        'run non-encapsulated plugin hooks on default 404',
        'hooks check 404'
      ],
      'hooks.test.js': ['onSend hook should receive valid request and reply objects if a custom content type parser fails'],
      'route.5.test.js': ['Do not create a HEAD route for each GET one (exposeHeadRoutes: false)'],
      'route.6.test.js': ['Will not create a HEAD route that is not GET'],
      'route.7.test.js': ['HEAD route should be exposed if route exposeHeadRoute is set'],
      'router-compile.test.js': ['routerOptions.compile defaults to false', 'routerOptions.compile: true compiles the routes on ready']
    }
  },
  {
    reason: 'allow-header asks the router about URLs, and the router then calls the app\'s querystringParser with an empty string. These tests count its calls.',
    shows: /plan expected \d+ assertions but received|\+ ''|'' !== /,
    tests: {
      'router-options.test.js': ['Should honor routerOptions.queryStringParser', 'Should honor routerOptions.queryStringParser over queryStringParser option'],
      'custom-querystring-parser.test.js': [
        'Custom querystring parser',
        'Custom querystring parser should be called also if there is nothing to parse',
        'Querystring without value'
      ]
    }
  },
  {
    reason: 'The plugins add an onSend hook, and this test counts the entries of Fastify\'s private list.',
    shows: /\d !== 1/,
    tests: {
      'hooks.test.js': ['onSend hook should support encapsulation / 1']
    }
  },
  {
    reason: 'With any onSend hook, Fastify gives a payload of an invalid type to the error handler, and reply.send() does not throw.',
    shows: /should not be called/,
    tests: {
      'reply-error.test.js': [
        '\'*\' should throw an error due to serializer can not handle the payload type',
        'should throw an error if the custom serializer does not serialize the payload to a valid type'
      ]
    }
  },
  {
    reason: 'Under a content map accepts-serializer finds the serializer itself. The response is the same, but this test reads a private cache of Fastify\'s.',
    shows: /ContentType\.cache\.get/,
    tests: { 'schema-serialization.test.js': ['reuse parsed content type when selecting response serializer'] }
  },
  {
    reason: 'accepts-serializer waits for the first chunk of an object-mode stream, to see whether it holds rows. So a trailer that the stream removes is never announced.',
    shows: /\+ undefined\n- 'etag'/,
    tests: { 'reply-trailers.test.js': ['remove trailer while stream is being consumed'] }
  },
  {
    reason: 'accepts-serializer adds Accept to Vary.',
    shows: /Accept, Accept-Version/,
    tests: { 'versioned-routes.test.js': ['Vary header check (for documentation example)'] }
  },
  {
    reason: 'accepts-serializer answers 406 to an Accept that names only a version. Such routes set `negotiate: false`.',
    shows: /Not Acceptable/,
    tests: { 'versioned-routes.test.js': ['Should register a versioned route with custom versioning strategy'] }
  },
  {
    reason: 'response-validation reports a response that breaks its schema with an error of its own, before the serializer fails on it.',
    shows: /FST_RESPONSE_VALIDATION_FAILED_VALIDATION/,
    tests: {
      'validation-error-handling.test.js': ['should handle response validation error', 'should handle response validation error with promises'],
      'schema-serialization.test.js': ['Errors in serializer send to errorHandler'],
      'output-validation.test.js': ['start server and run tests > shorthand - wrong-object-for-schema']
    }
  },
  {
    reason: 'response-validation refuses data that breaks its schema, where Fastify converts it or sends it as it is.',
    shows: /FST_RESPONSE_VALIDATION_FAILED_VALIDATION|t\.assert\.ok\((result2|response)\.ok\)/,
    tests: {
      'async-await.test.js': ['async await'],
      'http-methods/get.test.js': ['get test > shorthand - custom serializer'],
      'internals/reply.test.js': ['reply.serialize should serialize payload with Fastify instance'],
      'schema-serialization.test.js': ['custom serializer options']
    }
  },
  {
    reason: 'response-validation checks what a custom serializer writes, so that function runs twice. This test counts its calls.',
    shows: /plan expected 6 assertions but received 7/,
    tests: { 'schema-serialization.test.js': ['Reply serializer win over serializer '] }
  },
  {
    reason: 'response-validation refuses a media type that the route\'s content map lacks, which Fastify sends unfiltered.',
    shows: /FST_RESPONSE_VALIDATION_SCHEMA_NOT_DEFINED/,
    tests: { 'schema-serialization.test.js': ['Different content types'] }
  },
  {
    reason: 'route-check stops an app whose params schema cannot match its URL.',
    shows: /route-check found[^]*\[(param-not-in-url|impossible-param-type)\]/,
    tests: {
      'schema-examples.test.js': ['Example - validation', 'Example - schemas examples'],
      'schema-feature.test.js': ['Boolean false request schemas reject every request and no handler executes', 'Cross schema reference with encapsulation references'],
      'schema-special-usage.test.js': ['only response schema trigger AJV pollution #2'],
      'fluent-schema.test.js': ['Should call valueOf internally']
    }
  },
  {
    reason: 'compact-schema reads `{ id: \'string\' }` as shorthand, which Fastify refuses as a schema.',
    shows: /Cannot read properties of null \(reading 'code'\)/,
    tests: { 'route.1.test.js': ['invalid schema - route'] }
  }
]
