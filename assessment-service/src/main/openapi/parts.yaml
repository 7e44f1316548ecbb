# The hand-written parts of this service's OpenAPI document. docs/developing.md says how they are used.
x-includes:
  - libs/web/src/main/openapi/routes.yaml
  - libs/web/src/main/openapi/files.yaml
  - libs/reports/src/main/openapi/reports.yaml
info:
  title: TrackRecord assessment-service
  description: >-
    Classifies each state under Decision 2009/460/EC, explains every result, and keeps the enforcement cases.
tags:
  - {name: Results, description: 'Classifications, targets and their documents'}
  - {name: Events, description: 'Changes of classes, results and cases, as they happen'}
  - {name: Editions, description: 'The Agency''s drafts, and what it has reported to the Commission'}
  - {name: Cases, description: Enforcement cases}
  - {name: Queries, description: 'The Agency''s questions to the states'}
  - {name: Obligations, description: 'What is owed and by when, also by calendar and mail'}
  - {name: Early warning, description: 'Advice that is no part of the legal assessment'}
  - {name: Operations, description: 'Lag and replay'}

x-parameters:
  year:
    description: The year of the assessment, which judges the figures up to two years earlier.
    schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
    example: 2018
  listAnomalies.year:
    description: The year that the figures are of.
    schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
  category:
    description: A risk category.
    schema: {$ref: '#/components/schemas/Category'}
    example: employees
  classification:
    description: Only the results of this class.
    schema: {$ref: '#/components/schemas/Classification'}
  set:
    description: The id of a reference set. Without it, the binding one for each year is taken.
    schema: {type: string}
    example: '2011'
  listChanges.set: &anySet
    description: The id of a reference set. Without it, the results of every set are compared.
    schema: {type: string}
  askWhatIf.set: *anySet
  readTargets.set: &oneSet
    description: The id of a reference set.
    schema: {type: string}
    example: '2011'
  downloadProposal.set: *oneSet
  version:
    description: The version of the edition. The default is the latest.
    schema: {type: integer, format: int32, minimum: 1}
  expect:
    description: The position of the results that you looked at. If the year's results have changed since, the answer is 412.
    schema: {type: integer, format: int64, minimum: 0}
  minPosition:
    description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
    schema: {type: integer, format: int64, minimum: 0}
  asOf:
    description: A position, an instant or a date. The answer is as it stood then.
    schema: {type: string}
  from:
    description: The earlier moment, as a position, an instant or a date.
    schema: {type: string}
    required: true
  to:
    description: The later moment. The default is now.
    schema: {type: string}
  flagged:
    description: Only where the second opinion disagrees, or the class rests on a reading.
    schema: {type: boolean, default: false}
  seed:
    description: The same seed gives the same simulation.
    schema: {type: integer, format: int64, minimum: 0}
  trials:
    description: How many times to simulate.
    schema: {type: integer, format: int32, minimum: 1, maximum: 200000}
  rule:
    description: Only what this rule found.
    schema: {$ref: '#/components/schemas/AnomalyRule'}
  status:
    description: Only the cases with this status.
    schema: {$ref: '#/components/schemas/CaseStatus'}
  listQueries.status:
    description: Only the queries with this status.
    schema: {$ref: '#/components/schemas/QueryStatus'}
  Queries.id:
    description: The id that asking gave.
    schema: {type: string}
    example: HU-1
  number:
    description: The number of the draft.
    schema: {type: integer, format: int32, minimum: 1}
    example: 1
  downloadAnnualReport.state:
    description: Gives that state's own chapter instead.
    schema: {type: string, pattern: '^[A-Za-z]{2}$'}
  events:
    description: The kinds of event. The default is classifications. A cursor fits only the kinds that it came with.
    schema: {type: array, items: {type: string, enum: [classifications, results, cases]}}
  Cases.id:
    description: The year, state and category, joined by hyphens.
    schema: {type: string}
    example: 2018-HU-employees
  statement:
    description: The kind of statement.
    schema: {$ref: '#/components/schemas/StatementKind'}
    example: explanation
  ticket:
    description: The `ticket` from issueStreamTicket.
    schema: {type: string}
  Last-Event-ID:
    description: The id of the last event that you handled. It overrides `from`.
    schema: {type: string}
  Events.from:
    description: The last id that you handled, or `start` for every event. With results or cases, also the `position` of a list. The default is now.
    schema: {type: string}
  Events.state:
    description: Only these states.
    schema: {type: array, items: {type: string, pattern: '^[A-Za-z]{2}$'}}
  Events.category:
    description: Only these categories.
    schema: {type: array, items: {$ref: '#/components/schemas/Category'}}
  Events.set:
    description: Only these reference sets. Without it, the stream has every set, binding or not.
    schema: {type: array, items: {type: string}}

components:
  requestBodies:
    EditionRequest:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/EditionRequest'}}}
    Statement:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/Statement'}}}
    DraftRequest:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/DraftRequest'}}}
    CommentaryRequest:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/CommentaryRequest'}}}
    Question:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/Question'}}}
    Addresses:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/Addresses'}}}
    WhatIf:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/WhatIf'}}}
  schemas:
    EditionRequest:
      type: object
      examples: [{issuer: The Agency's safety unit}]
      required: [issuer]
      properties:
        issuer: &issuer {type: string, pattern: '\S', maxLength: 200, description: In whose name it is issued}
        reason: {type: [string, 'null'], maxLength: 2000, description: Required from the second version on}
    DraftRequest:
      type: object
      examples: [{issuer: The Agency's safety unit, commentsDue: '2099-02-15'}]
      required: [issuer, commentsDue]
      properties:
        issuer: *issuer
        commentsDue: {type: string, format: date}
    CommentaryRequest:
      type: object
      examples: [{overall: Risk fell in most states., results: {HU-employees: Two accidents during track works.}}]
      properties:
        overall: {type: [string, 'null'], maxLength: 20000}
        results:
          type: object
          description: By state and category
          maxProperties: 100
          propertyNames: {pattern: '^[A-Z]{2}-(passengers|employees|level-crossing-users|others|unauthorised|society)$'}
          additionalProperties: {type: [string, 'null'], maxLength: 2000}
        set: {type: string, description: &ignored 'Ignored, so that an answer can be sent back'}
        year: {type: integer, format: int32, description: *ignored}
        revision: {type: integer, format: int32, description: *ignored}
    Question:
      type: object
      examples: [{state: HU, text: Please confirm the employees killed in 2016., due: '2099-02-15', year: 2018, category: employees}]
      required: [state, text, due]
      properties:
        state: {type: string}
        text: {type: string, pattern: '\S', maxLength: 5000}
        due: {type: string, format: date}
        year: {type: [integer, 'null'], format: int32, minimum: 1970, maximum: 2200}
        category: {$ref: '#/components/schemas/Category'}
    Addresses:
      type: object
      examples: [{addresses: [safety@example.org]}]
      required: [addresses]
      properties:
        addresses:
          type: array
          maxItems: 10
          items: {type: string, maxLength: 254, pattern: '^[A-Za-z0-9_%+''-]+(\.[A-Za-z0-9_%+''-]+)*@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)*$'}
        reader: {type: string, description: *ignored}
        revision: {type: integer, format: int32, description: *ignored}
        sending: {type: boolean, description: *ignored}
    QueryStatus: {x-java-type: org.trackrecord.assessment.cases.Query$Status}
    QueryStep: {x-java-type: org.trackrecord.assessment.cases.Query$Step}
    Statement:
      type: object
      examples: [{text: The casualties came from two accidents during track works.}]
      required: [text]
      properties:
        text: {type: string, pattern: '\S', maxLength: 20000}
    WhatIf:
      type: object
      description: Its lists take 1,000 entries in all.
      examples: [{reports: [{state: HU, year: 2016, figures: {employeesKilled: 0}}]}]
      properties:
        reports: {type: array, items: {$ref: '#/components/schemas/SupposedReport'}}
        accidents: {type: array, items: {allOf: [{$ref: '#/components/schemas/Accident'}], required: [state]}}
        declarations: {type: array, items: {allOf: [{$ref: '#/components/schemas/Declaration'}], required: [state, from, to]}}
        withdrawals:
          type: array
          description: What to take off the record, such as reports/HU/2016/csi, accidents/HU/a-1 or accident-declarations/HU/2004-2009
          items: {type: string}
        nrvs:
          type: object
          description: By reference set, and then by state
          additionalProperties: {type: object, additionalProperties: {$ref: '#/components/schemas/Rates'}}
        sets:
          type: object
          description: One whole reference set by its id, as `PUT /api/reference-sets/{id}` takes it
          maxProperties: 1
          additionalProperties: {$ref: '#/components/schemas/ReferenceSetDefinition'}
    SupposedReport:
      type: object
      description: Its figures are laid over those on record. A null takes one away.
      required: [state, year, figures]
      properties:
        state: {type: string}
        year: {type: integer, format: int32, minimum: 1970, maximum: 2200}
        source: {$ref: '#/components/schemas/Source'}
        figures: {$ref: '#/components/schemas/Figures'}
    Result:
      description: One state, year and category under one reference set. `missing` says why it is not assessable.
    MeasureResult:
      x-java-type: org.trackrecord.assessment.method.Result$MeasureResult
      description: Steps 1 and 2 for one usable measure. `observed` is the latest rate, and `mwa` the moving weighted average.
      examples: [{measure: '2', target: 9.31e-9, targetKind: nrv, targetBasis: adopted, observed: 1.3e-8, mwa: 1.3e-8, mwaExcluding: null, passedAtStep: null}]
    SeriesPoint:
      description: The `rate` is that of `rateYear`. A number is null while a figure behind it is missing.
    StatementKind: {x-java-type: org.trackrecord.assessment.cases.Statement}
