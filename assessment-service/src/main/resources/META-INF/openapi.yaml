# Written by ContractTest from the routes and parts.yaml. Do not edit it: run the tests with -Dcontract=update.
openapi: 3.1.0
info:
  version: 1.0.0
  license: {name: Apache-2.0, identifier: Apache-2.0}
  title: TrackRecord assessment-service
  description: Classifies each state under Decision 2009/460/EC, explains every result, and keeps the enforcement cases.
servers:
- {url: /}
security:
- bearerToken: []
tags:
- {name: Results, description: 'Classifications, targets and their documents'}
- {name: Events, description: 'Changes of classes, results and cases, as they happen'}
- {name: Editions, description: 'The Agency''s drafts, and what it has reported to the Commission'}
- {name: Cases, description: Enforcement cases}
- {name: Queries, description: The Agency's questions to the states}
- {name: Obligations, description: 'What is owed and by when, also by calendar and mail'}
- {name: Early warning, description: Advice that is no part of the legal assessment}
- {name: Operations, description: Lag and replay}
paths:
  /api/advice:
    get:
      operationId: listAdvice
      tags: [Early warning]
      summary: 'Advisory: the second opinion and the sensitivity of each assessable result'
      description: With flagged=true, only where the second opinion disagrees or the class rests on a reading. For every role.
      parameters:
      - name: year
        in: query
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
      - name: state
        in: query
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: category
        in: query
        description: A risk category.
        schema: {$ref: '#/components/schemas/Category'}
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: flagged
        in: query
        description: Only where the second opinion disagrees, or the class rests on a reading.
        schema: {type: boolean, default: false}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AdviceListPageAdvisoryAnswer'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/advice/{year}/{state}/{category}:
    get:
      operationId: readAdvice
      tags: [Early warning]
      summary: 'Advisory: a result''s second opinion and sensitivity'
      description: '`secondOpinion` is the exact conditional rate-ratio test of the latest accident count against the set''s
        Poisson baseline, one-sided at its confidence, with a Clopper–Pearson interval. `sensitivity` tries confidences of
        0.90 and 0.99. For every role.'
      parameters:
      - name: year
        in: path
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2018
        required: true
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: category
        in: path
        description: A risk category.
        schema: {$ref: '#/components/schemas/Category'}
        example: employees
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AdviceAdvisoryAnswer'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/advice/{year}/{state}/{category}/chance:
    get:
      operationId: simulateChance
      tags: [Early warning]
      summary: 'Advisory: the simulated probability of each class at the target risk, and at twice that'
      description: For every role.
      parameters:
      - name: year
        in: path
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2018
        required: true
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: category
        in: path
        description: A risk category.
        schema: {$ref: '#/components/schemas/Category'}
        example: employees
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: seed
        in: query
        description: The same seed gives the same simulation.
        schema: {type: integer, format: int64, minimum: 0}
      - name: trials
        in: query
        description: How many times to simulate.
        schema: {type: integer, format: int32, minimum: 1, maximum: 200000}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ChanceOfClassAdvisoryAnswer'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/assessments:
    get:
      operationId: listResults
      tags: [Results]
      summary: 'List results: those of one reference set, or else the binding ones'
      description: For every role.
      parameters:
      - name: year
        in: query
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
      - name: state
        in: query
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: category
        in: query
        description: A risk category.
        schema: {$ref: '#/components/schemas/Category'}
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: classification
        in: query
        description: Only the results of this class.
        schema: {$ref: '#/components/schemas/Classification'}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Results'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/assessments/changes:
    get:
      operationId: listChanges
      tags: [Results]
      summary: Which results differ between two moments, and which submissions changed them
      description: '`from` and `to` are positions, instants or dates, up to 5,000 submissions apart. Without `to`, it compares
        with now. Each result has its last 20 `causes`. For every role.'
      parameters:
      - name: from
        in: query
        description: The earlier moment, as a position, an instant or a date.
        schema: {type: string}
        required: true
      - name: to
        in: query
        description: The later moment. The default is now.
        schema: {type: string}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: year
        in: query
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
      - name: state
        in: query
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: category
        in: query
        description: A risk category.
        schema: {$ref: '#/components/schemas/Category'}
      - name: set
        in: query
        description: The id of a reference set. Without it, the results of every set are compared.
        schema: {type: string}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Comparison'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/assessments/export.csv:
    get:
      operationId: exportResultsAsCsv
      tags: [Results]
      summary: The list of results as a CSV table, whole
      description: Each result is one row in the API's own words, and an empty cell is a null. A second usable measure is
        in the columns that end in 2. For every role.
      parameters:
      - name: year
        in: query
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
      - name: state
        in: query
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: category
        in: query
        description: A risk category.
        schema: {$ref: '#/components/schemas/Category'}
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: classification
        in: query
        description: Only the results of this class.
        schema: {$ref: '#/components/schemas/Classification'}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: Success
          content:
            text/csv:
              schema: {type: string, format: binary}
          headers:
            Content-Disposition: {$ref: '#/components/headers/Content-Disposition'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/assessments/export.xlsx:
    get:
      operationId: exportResultsAsXlsx
      tags: [Results]
      summary: The list of results as a workbook, whole
      description: For every role.
      parameters:
      - name: year
        in: query
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
      - name: state
        in: query
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: category
        in: query
        description: A risk category.
        schema: {$ref: '#/components/schemas/Category'}
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: classification
        in: query
        description: Only the results of this class.
        schema: {$ref: '#/components/schemas/Classification'}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: Success
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            Content-Disposition: {$ref: '#/components/headers/Content-Disposition'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/assessments/stream:
    get:
      operationId: streamEvents
      tags: [Events]
      summary: Events from now, after Last-Event-ID, or with from=start all of them
      description: It sends a comment every 15 s, and closes when its token expires. A replica takes 5,000 subscribers, and
        a slow one delays nobody. A cursor stays valid under any filter of states, categories or sets. For every role.
      parameters:
      - name: Last-Event-ID
        in: header
        description: The id of the last event that you handled. It overrides `from`.
        schema: {type: string}
      - name: from
        in: query
        description: The last id that you handled, or `start` for every event. With results or cases, also the `position`
          of a list. The default is now.
        schema: {type: string}
      - name: events
        in: query
        description: The kinds of event. The default is classifications. A cursor fits only the kinds that it came with.
        schema:
          type: array
          items:
            type: string
            enum: [classifications, results, cases]
      - name: state
        in: query
        description: Only these states.
        schema:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: category
        in: query
        description: Only these categories.
        schema:
          type: array
          items: {$ref: '#/components/schemas/Category'}
      - name: set
        in: query
        description: Only these reference sets. Without it, the stream has every set, binding or not.
        schema:
          type: array
          items: {type: string}
      responses:
        '200':
          description: Server-sent events. Each data line is one CloudEvent, which docs/asyncapi.yaml describes
          content:
            text/event-stream:
              schema: {type: string}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/assessments/stream-tickets:
    post:
      operationId: issueStreamTicket
      tags: [Events]
      summary: Get a ticket that opens the stream and nothing else
      description: 'It names nobody, and can be used again on any replica until it expires: with the token that asked for
        it, or after 12 hours. A single ticket cannot be revoked. For every role.'
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StreamTicket'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/assessments/stream/{ticket}:
    get:
      operationId: streamEventsWithTicket
      tags: [Events]
      summary: The same stream for a browser's EventSource, with a ticket in place of a token
      description: It needs no token.
      security: []
      parameters:
      - name: ticket
        in: path
        description: The `ticket` from issueStreamTicket.
        schema: {type: string}
        required: true
      - name: Last-Event-ID
        in: header
        description: The id of the last event that you handled. It overrides `from`.
        schema: {type: string}
      - name: from
        in: query
        description: The last id that you handled, or `start` for every event. With results or cases, also the `position`
          of a list. The default is now.
        schema: {type: string}
      - name: events
        in: query
        description: The kinds of event. The default is classifications. A cursor fits only the kinds that it came with.
        schema:
          type: array
          items:
            type: string
            enum: [classifications, results, cases]
      - name: state
        in: query
        description: Only these states.
        schema:
          type: array
          items: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: category
        in: query
        description: Only these categories.
        schema:
          type: array
          items: {$ref: '#/components/schemas/Category'}
      - name: set
        in: query
        description: Only these reference sets. Without it, the stream has every set, binding or not.
        schema:
          type: array
          items: {type: string}
      responses:
        '200':
          description: Server-sent events. Each data line is one CloudEvent, which docs/asyncapi.yaml describes
          content:
            text/event-stream:
              schema: {type: string}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/assessments/{year}/report.pdf:
    get:
      operationId: downloadAnnualReport
      tags: [Results]
      summary: The annual report on live figures, or a state's chapter. With asOf, one release always gives the same file
      description: Only a draft or an edition has the Agency's commentary and the earlier years' cases. For every role.
      parameters:
      - name: year
        in: path
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2018
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: state
        in: query
        description: Gives that state's own chapter instead.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: The report
          content:
            application/pdf:
              schema: {type: string, format: binary}
          headers:
            Content-Disposition: {$ref: '#/components/headers/Content-Disposition'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/assessments/{year}/report.xlsx:
    get:
      operationId: downloadAuditWorkbook
      tags: [Results]
      summary: 'The audit workbook: a year''s assessment as live formulas over the reported figures'
      description: For every role.
      parameters:
      - name: year
        in: path
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2018
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: The workbook
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          headers:
            Content-Disposition: {$ref: '#/components/headers/Content-Disposition'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/assessments/{year}/{state}/{category}:
    get:
      operationId: readResult
      tags: [Results]
      summary: One result, with everything needed to redo it by hand
      description: |-
        | In `explanation` | Holds |
        |---|---|
        | `targets` | For each measure the NRV with its base years, the CST with its two parts, and the target |
        | `measures` | Each year's figures with their report, its rate and its weight; the averages; each comparison; and any exclusion with its ceilings |
        | `step3` | The two earlier years, each with the set that judged it |
        | `step4` | Each year's count and train-km, the expected count, the bound and the probabilities on both sides of it |
        | `requests` | The periods that lack an accident, the accidents that are too large, and the missing figures |
        | `readings` | The readings of the Decision that this result relied on | For every role.
      parameters:
      - name: year
        in: path
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2018
        required: true
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: category
        in: path
        description: A risk category.
        schema: {$ref: '#/components/schemas/Category'}
        example: employees
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Explained'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/cases:
    get:
      operationId: listCases
      tags: [Cases]
      summary: List enforcement cases
      description: |-
        | `status` | Meaning |
        |---|---|
        | `open` | The state has yet to take the actions in `owed` |
        | `answered` | The Commission has the next move |
        | `opinion-requested` | The Agency owes an opinion |
        | `suspended` | The result lacks the figures in `missing`. It takes no statement but the closure |
        | `closed` | The Commission has closed it. It takes no more statements |
        | `withdrawn` | After a correction, the result is no deterioration |

        While the live result is milder than the case, `correction` says who changed it, when, and what they wrote. For every role.
      parameters:
      - name: state
        in: query
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: year
        in: query
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
      - name: status
        in: query
        description: Only the cases with this status.
        schema: {$ref: '#/components/schemas/CaseStatus'}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CaseFileListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/cases/{id}:
    get:
      operationId: readCase
      tags: [Cases]
      summary: Read a case, with its whole history
      description: For every role.
      parameters:
      - name: id
        in: path
        description: The year, state and category, joined by hyphens.
        schema: {type: string}
        example: 2018-HU-employees
        required: true
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CaseFile'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/cases/{id}/{statement}:
    put:
      operationId: makeStatement
      tags: [Cases]
      summary: Put a statement on a case's file
      description: |-
        A statement replaces the last of its kind, which stays in the history. A case can have 100.

        | Statement | By | Needs first |
        |---|---|---|
        | `explanation` | The state's authority | |
        | `plan`, or `no-plan` with the reason | The state's authority | A probable deterioration |
        | `opinion-request` | The Commission | An explanation |
        | `opinion` | The Agency | A request |
        | `closure` | The Commission | | For the role authority or commission or agency.
      parameters:
      - name: id
        in: path
        description: The year, state and category, joined by hyphens.
        schema: {type: string}
        example: 2018-HU-employees
        required: true
      - name: statement
        in: path
        description: The kind of statement.
        schema: {$ref: '#/components/schemas/StatementKind'}
        example: explanation
        required: true
      - name: If-Match
        in: header
        description: The ETag that you read. If someone has written since, the answer is 412. Writing what is already there
          always succeeds, so a retry is safe.
        schema: {type: string}
      - name: If-None-Match
        in: header
        description: With `*`, a write that would change what is already there gets 412.
        schema: {type: string}
      - name: dryRun
        in: query
        description: Shows what would change, and changes nothing.
        schema: {type: boolean, default: false}
      requestBody: {$ref: '#/components/requestBodies/Statement'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CaseFile'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/completeness:
    get:
      operationId: listCompleteness
      tags: [Obligations]
      summary: The figures that each state lacks for an assessment, and how many results they block
      description: Without a year, it is the one that falls due next. For every role.
      parameters:
      - name: year
        in: query
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CompletenessListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/data-quality:
    get:
      operationId: listAnomalies
      tags: [Early warning]
      summary: 'Advisory: figures that look wrong, and gaps in the series'
      description: |-
        | `rule` | Finds |
        |---|---|
        | `jump` | A scaling base 1.5 times that of the year before or more, or the other way round |
        | `total-exceeds-parts`, `parts-exceed-total` | A total that differs from its parts |
        | `gap` | A figure that a year lacks, after the first year that has it |
        | `zero-scaling-base` | A scaling base of 0 |
        | `accident-exceeds-year` | A single accident larger than its year |
        | `sources-differ` | A count that differs between the two sources, or a distance by over 5 % | For every role.
      parameters:
      - name: state
        in: query
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: year
        in: query
        description: The year that the figures are of.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
      - name: rule
        in: query
        description: Only what this rule found.
        schema: {$ref: '#/components/schemas/AnomalyRule'}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AnomalyListPageAdvisoryAnswer'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/editions:
    get:
      operationId: listEditions
      tags: [Editions]
      summary: Every version of every edition, in the order of their issue
      description: For every role.
      parameters:
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EditionsEditionVersionListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/editions/{year}:
    get:
      operationId: readEdition
      tags: [Editions]
      summary: An edition's results as they were issued, and what has changed since
      description: Each result in `changedSince` has its last 20 `causes`. For every role.
      parameters:
      - name: year
        in: path
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2018
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: version
        in: query
        description: The version of the edition. The default is the latest.
        schema: {type: integer, format: int32, minimum: 1}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EditionsEditionFile'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    post:
      operationId: issueEdition
      tags: [Editions]
      summary: Issue a year's results as they now stand
      description: A year can have 50 versions, and a reissue needs its reason. A binding set's edition gets 409 while a result
        rests on a value that is not adopted, also through step 3. For the role agency.
      parameters:
      - name: year
        in: path
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2018
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: expect
        in: query
        description: The position of the results that you looked at. If the year's results have changed since, the answer
          is 412.
        schema: {type: integer, format: int64, minimum: 0}
      - name: If-Match
        in: header
        description: The ETag that you read. If someone has written since, the answer is 412. Writing what is already there
          always succeeds, so a retry is safe.
        schema: {type: string}
      - name: If-None-Match
        in: header
        description: With `*`, a write that would change what is already there gets 412.
        schema: {type: string}
      - name: dryRun
        in: query
        description: Shows what would change, and changes nothing.
        schema: {type: boolean, default: false}
      requestBody: {$ref: '#/components/requestBodies/EditionRequest'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EditionsEditionFile'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/editions/{year}/commentary:
    get:
      operationId: readCommentary
      tags: [Editions]
      summary: The Agency's commentary for the next draft or edition
      description: For the role agency.
      parameters:
      - name: year
        in: path
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2018
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Commentary'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    put:
      operationId: writeCommentary
      tags: [Editions]
      summary: Replace the commentary. A text on a result is printed while that is a deterioration
      description: For the role agency.
      parameters:
      - name: year
        in: path
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2018
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: If-Match
        in: header
        description: The ETag that you read. If someone has written since, the answer is 412. Writing what is already there
          always succeeds, so a retry is safe.
        schema: {type: string}
      - name: If-None-Match
        in: header
        description: With `*`, a write that would change what is already there gets 412.
        schema: {type: string}
      - name: dryRun
        in: query
        description: Shows what would change, and changes nothing.
        schema: {type: boolean, default: false}
      requestBody: {$ref: '#/components/requestBodies/CommentaryRequest'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Commentary'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/editions/{year}/drafts:
    get:
      operationId: listDrafts
      tags: [Editions]
      summary: 'A year''s drafts: who has answered, what has changed since, and what is still provisional'
      description: For the role authority or agency or commission.
      parameters:
      - name: year
        in: path
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2018
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DraftsConsultationListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    post:
      operationId: issueDraft
      tags: [Editions]
      summary: Put a year's results to the states, by a query to each
      description: A draft is no edition, and holds no case. A year can have 20. The next draft or edition withdraws the queries
        that are still open. For the role agency.
      parameters:
      - name: year
        in: path
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2018
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: If-Match
        in: header
        description: The ETag that you read. If someone has written since, the answer is 412. Writing what is already there
          always succeeds, so a retry is safe.
        schema: {type: string}
      - name: If-None-Match
        in: header
        description: With `*`, a write that would change what is already there gets 412.
        schema: {type: string}
      - name: dryRun
        in: query
        description: Shows what would change, and changes nothing.
        schema: {type: boolean, default: false}
      requestBody: {$ref: '#/components/requestBodies/DraftRequest'}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DraftsConsultation'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/editions/{year}/drafts/{number}/report.pdf:
    get:
      operationId: downloadDraft
      tags: [Editions]
      summary: A draft's report, marked as a draft
      description: For the role authority or agency or commission.
      parameters:
      - name: year
        in: path
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2018
        required: true
      - name: number
        in: path
        description: The number of the draft.
        schema: {type: integer, format: int32, minimum: 1}
        example: 1
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      responses:
        '200':
          description: The report
          content:
            application/pdf:
              schema: {type: string, format: binary}
          headers:
            Content-Disposition: {$ref: '#/components/headers/Content-Disposition'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/editions/{year}/report.pdf:
    get:
      operationId: downloadEdition
      tags: [Editions]
      summary: An edition's report as it was issued, byte for byte
      description: For every role.
      parameters:
      - name: year
        in: path
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2018
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: version
        in: query
        description: The version of the edition. The default is the latest.
        schema: {type: integer, format: int32, minimum: 1}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: The report
          content:
            application/pdf:
              schema: {type: string, format: binary}
          headers:
            Content-Disposition: {$ref: '#/components/headers/Content-Disposition'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/editions/{year}/site.zip:
    get:
      operationId: downloadSite
      tags: [Editions]
      summary: An edition as a static site that any web server can host, with its PDF and its CSV
      description: It holds no query, statement or user's name. For every role.
      parameters:
      - name: year
        in: path
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2018
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: version
        in: query
        description: The version of the edition. The default is the latest.
        schema: {type: integer, format: int32, minimum: 1}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: The site
          content:
            application/zip:
              schema: {type: string, format: binary}
          headers:
            Content-Disposition: {$ref: '#/components/headers/Content-Disposition'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/mail-addresses:
    get:
      operationId: readMailAddresses
      tags: [Obligations]
      summary: Where mail for your role goes, or for an authority that of its state
      description: For the role authority or agency or commission.
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredAddresses'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    put:
      operationId: writeMailAddresses
      tags: [Obligations]
      summary: Replace those addresses. With none, no mail is sent
      description: For the role authority or agency or commission.
      parameters:
      - name: If-Match
        in: header
        description: The ETag that you read. If someone has written since, the answer is 412. Writing what is already there
          always succeeds, so a retry is safe.
        schema: {type: string}
      - name: If-None-Match
        in: header
        description: With `*`, a write that would change what is already there gets 412.
        schema: {type: string}
      - name: dryRun
        in: query
        description: Shows what would change, and changes nothing.
        schema: {type: boolean, default: false}
      requestBody: {$ref: '#/components/requestBodies/Addresses'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredAddresses'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/obligations/agency:
    get:
      operationId: listAgencyTasks
      tags: [Obligations]
      summary: 'What the Agency has to do: opinions, reissues, and editions with their dates'
      description: For every role.
      parameters:
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AgencyTaskListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/obligations/agency/calendar.ics:
    get:
      operationId: downloadAgencyCalendar
      tags: [Obligations]
      summary: What the Agency has to do by a date, as iCalendar
      description: For every role.
      parameters:
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: The calendar
          content:
            text/calendar:
              schema: {type: string, format: binary}
          headers:
            Content-Disposition: {$ref: '#/components/headers/Content-Disposition'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/obligations/{state}:
    get:
      operationId: listObligations
      tags: [Obligations]
      summary: 'What a state''s authority owes: answers, accident details, missing figures and its next report'
      description: For every role.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ObligationListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/obligations/{state}/calendar.ics:
    get:
      operationId: downloadCalendar
      tags: [Obligations]
      summary: What a state owes by a date, as iCalendar
      description: For every role.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: The calendar
          content:
            text/calendar:
              schema: {type: string, format: binary}
          headers:
            Content-Disposition: {$ref: '#/components/headers/Content-Disposition'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/outlook:
    get:
      operationId: listOutlooks
      tags: [Early warning]
      summary: 'Advisory: the outlook of every state and category'
      description: For every role.
      parameters:
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OutlookListPageAdvisoryAnswer'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/outlook/{state}/{category}:
    get:
      operationId: readOutlook
      tags: [Early warning]
      summary: 'Advisory: how bad a state''s next report could be and still pass step 1 or 2'
      description: It is for the first assessment that will use that report, at the latest traffic. The allowance is the target
        times that traffic. The headroom is the largest multiple of 0.1 such that every FWSI up to it passes. A larger one
        can pass again, since a year far from the mean loses weight. `soFarFwsi` is the larger of that year's part-year and
        its accidents on record, and null with neither. For every role.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: category
        in: path
        description: A risk category.
        schema: {$ref: '#/components/schemas/Category'}
        example: employees
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OutlookAdvisoryAnswer'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/queries:
    get:
      operationId: listQueries
      tags: [Queries]
      summary: The Agency's queries, the open ones first. An authority gets its own state's
      description: For the role authority or agency or commission.
      parameters:
      - name: state
        in: query
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: status
        in: query
        description: Only the queries with this status.
        schema: {$ref: '#/components/schemas/QueryStatus'}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredQueryListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    post:
      operationId: askQuery
      tags: [Queries]
      summary: Ask a state about a figure, a result or its accidents
      description: While the same query is open, this gives it and asks nothing more. For the role agency.
      parameters:
      - name: If-Match
        in: header
        description: The ETag that you read. If someone has written since, the answer is 412. Writing what is already there
          always succeeds, so a retry is safe.
        schema: {type: string}
      - name: If-None-Match
        in: header
        description: With `*`, a write that would change what is already there gets 412.
        schema: {type: string}
      - name: dryRun
        in: query
        description: Shows what would change, and changes nothing.
        schema: {type: boolean, default: false}
      requestBody: {$ref: '#/components/requestBodies/Question'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredQuery'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/queries/{id}:
    delete:
      operationId: withdrawQuery
      tags: [Queries]
      summary: Withdraw a query that has no answer
      description: For the role agency.
      parameters:
      - name: id
        in: path
        description: The id that asking gave.
        schema: {type: string}
        example: HU-1
        required: true
      - name: If-Match
        in: header
        description: The ETag that you read. If someone has written since, the answer is 412. Writing what is already there
          always succeeds, so a retry is safe.
        schema: {type: string}
      - name: If-None-Match
        in: header
        description: With `*`, a write that would change what is already there gets 412.
        schema: {type: string}
      - name: dryRun
        in: query
        description: Shows what would change, and changes nothing.
        schema: {type: boolean, default: false}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredQuery'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    get:
      operationId: readQuery
      tags: [Queries]
      summary: Read a query, with its answer
      description: For the role authority or agency or commission.
      parameters:
      - name: id
        in: path
        description: The id that asking gave.
        schema: {type: string}
        example: HU-1
        required: true
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredQuery'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/queries/{id}/answer:
    put:
      operationId: answerQuery
      tags: [Queries]
      summary: Answer a query to your state, or correct the answer
      description: For the role authority.
      parameters:
      - name: id
        in: path
        description: The id that asking gave.
        schema: {type: string}
        example: HU-1
        required: true
      - name: If-Match
        in: header
        description: The ETag that you read. If someone has written since, the answer is 412. Writing what is already there
          always succeeds, so a retry is safe.
        schema: {type: string}
      - name: If-None-Match
        in: header
        description: With `*`, a write that would change what is already there gets 412.
        schema: {type: string}
      - name: dryRun
        in: query
        description: Shows what would change, and changes nothing.
        schema: {type: boolean, default: false}
      requestBody: {$ref: '#/components/requestBodies/Statement'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredQuery'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/reconciliations:
    post:
      operationId: reconcile
      tags: [Results]
      summary: Compare somebody else's verdicts with ours, and find the reading of step 4 that agrees best
      description: The table has the columns year, state, category and class, and at most 20,000 rows. A class or a category
        may be in the API's words, or in the Decision's English, French, Portuguese or Swedish. A verdict that we cannot assess
        counts as a difference. For every role.
      parameters:
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      - name: decimal
        in: query
        description: Settles numbers such as 1,234, where the file itself does not.
        schema: {$ref: '#/components/schemas/DecimalMark'}
      - name: encoding
        in: query
        description: The encoding of a text, such as windows-1250. Without it, one that is not Unicode is guessed, with a
          warning.
        schema: {type: string}
      requestBody: {$ref: '#/components/requestBodies/File'}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Reconciliation'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/replays/{service}:
    get:
      operationId: listReplays
      tags: [Operations]
      summary: The service's last 20 replays
      description: For the role operator.
      parameters:
      - name: service
        in: path
        description: The name of this service.
        schema:
          type: string
          enum: [ingest, assessment, crossing]
        required: true
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ReplayListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    post:
      operationId: startReplay
      tags: [Operations]
      summary: Rebuild the service's views from the logs, beside the live ones. A dry run only compares
      description: For the role operator.
      parameters:
      - name: service
        in: path
        description: The name of this service.
        schema:
          type: string
          enum: [ingest, assessment, crossing]
        required: true
      - name: dryRun
        in: query
        description: Shows what would change, and changes nothing.
        schema: {type: boolean, default: false}
      responses:
        '202':
          description: The replay has started
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Replay'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/replays/{service}/{id}:
    get:
      operationId: readReplay
      tags: [Operations]
      summary: A replay's progress and differences
      description: For the role operator.
      parameters:
      - name: service
        in: path
        description: The name of this service.
        schema:
          type: string
          enum: [ingest, assessment, crossing]
        required: true
      - name: id
        in: path
        description: The id of a replay.
        schema: {type: string}
        required: true
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Replay'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/series/{state}/{category}:
    get:
      operationId: readSeries
      tags: [Results]
      summary: 'Each year''s rate, MWA, target and class: under one reference set, or else the binding ones'
      description: For every role.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: category
        in: path
        description: A risk category.
        schema: {$ref: '#/components/schemas/Category'}
        example: employees
        required: true
      - name: set
        in: query
        description: The id of a reference set. Without it, the binding one for each year is taken.
        schema: {type: string}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Series'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/status/{service}:
    get:
      operationId: readStatus
      tags: [Operations]
      summary: The position and lag of each of the service's consumers
      description: For every role.
      parameters:
      - name: service
        in: path
        description: The name of this service.
        schema:
          type: string
          enum: [ingest, assessment, crossing]
        required: true
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ServiceStatus'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/targets/{set}:
    get:
      operationId: readTargets
      tags: [Results]
      summary: A reference set's NRVs and CSTs, computed beside adopted, with their workings
      description: '`aboveCst` lists the states that need a timetable (article 4(3)). For every role.'
      parameters:
      - name: set
        in: path
        description: The id of a reference set.
        schema: {type: string}
        example: '2011'
        required: true
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TargetsAt'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/targets/{set}/proposal.pdf:
    get:
      operationId: downloadProposal
      tags: [Results]
      summary: A set's computed NRVs and CSTs with their workings, as a proposal to the Commission
      description: For every role.
      parameters:
      - name: set
        in: path
        description: The id of a reference set.
        schema: {type: string}
        example: '2011'
        required: true
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      responses:
        '200':
          description: The proposal
          content:
            application/pdf:
              schema: {type: string, format: binary}
          headers:
            Content-Disposition: {$ref: '#/components/headers/Content-Disposition'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/what-if:
    post:
      operationId: askWhatIf
      tags: [Early warning]
      summary: 'Advisory: the results that other figures, an accident, a declaration, a withdrawal, other NRVs or another
        set would change. Nothing is stored'
      description: Figures are laid over the report on record, where null removes one. A year may lie 20 years ahead. For
        every role.
      parameters:
      - name: year
        in: query
        description: The year of the assessment, which judges the figures up to two years earlier.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
      - name: state
        in: query
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: category
        in: query
        description: A risk category.
        schema: {$ref: '#/components/schemas/Category'}
      - name: set
        in: query
        description: The id of a reference set. Without it, the results of every set are compared.
        schema: {type: string}
      - name: minPosition
        in: query
        description: Waits up to 30 s until the write with this position is reflected, and else answers 503.
        schema: {type: integer, format: int64, minimum: 0}
      - name: asOf
        in: query
        description: A position, an instant or a date. The answer is as it stood then.
        schema: {type: string}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      requestBody: {$ref: '#/components/requestBodies/WhatIf'}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ResultDifferenceListPageAdvisoryAnswer'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
components:
  securitySchemes:
    bearerToken: {type: http, scheme: bearer, bearerFormat: JWT, description: 'From `trackrecord token ROLE`, or from the
        installation''s OpenID provider.'}
  headers:
    ETag:
      description: The revision in quotes, for If-Match. An answer that rests on no stored resource has none.
      schema: {type: string}
    Location:
      description: The path at which to follow the progress.
      schema: {type: string}
    Content-Disposition:
      description: The name of the file.
      schema: {type: string}
  responses:
    Problem-400:
      description: A parameter is wrong or misspelt, or the body cannot be read
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Problem-401:
      description: The token or ticket is missing, has expired, or is not for this installation
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Problem-403:
      description: The role, or the state of an authority, does not allow this
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Problem-412:
      description: A precondition failed, and nothing was changed
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Problem-413:
      description: The request is past a limit, which the answer states
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Problem-422:
      description: The content breaks a rule. Every fault is listed, with its field or its row and column
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Problem-503:
      description: The service is busy, or its log did not answer. A write may still have taken effect, and is safe to repeat
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Problem-default:
      description: Any other refusal, such as 404 for what does not exist, or 409 for what its present state forbids
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Table:
      description: The table
      headers:
        Content-Disposition: {$ref: '#/components/headers/Content-Disposition'}
      content:
        text/csv:
          schema: {type: string, format: binary}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
          schema: {type: string, format: binary}
  schemas:
    Accident:
      type: object
      description: A casualty figure that is left out is 0. Damage or disruption alone can make an accident significant. A
        suicide is none.
      examples:
      - {date: '2013-07-24', passengersKilled: 12}
      required: [date]
      properties:
        date: {type: string, format: date}
        type: {$ref: '#/components/schemas/AccidentType'}
        description:
          type: [string, 'null']
          maxLength: 2000
        passengersKilled:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        passengersSeriouslyInjured:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        employeesKilled:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        employeesSeriouslyInjured:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        levelCrossingUsersKilled:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        levelCrossingUsersSeriouslyInjured:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        othersKilled:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        othersSeriouslyInjured:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        unauthorisedKilled:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        unauthorisedSeriouslyInjured:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        totalKilled:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        totalSeriouslyInjured:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        state: {type: string, description: Only a what-if reads it. A PUT takes it from the path}
        id: {type: string, maxLength: 64, description: Only a what-if reads it. A PUT takes it from the path}
        revision: {type: integer, format: int32, description: 'Ignored, so that an answer can be sent back'}
    AccidentExclusion:
      type: object
      required: [outcome, recentYears, worstRecent, recentCeilings, baseYears, worstInBaseYears, baseCeilings, baseYearsWithoutFwsi,
        notUsed, paragraph]
      properties:
        outcome: {$ref: '#/components/schemas/AccidentExclusionOutcome'}
        recentYears:
          type: array
          items: {type: integer, format: int32}
        worstRecent:
          anyOf:
          - {$ref: '#/components/schemas/AccidentExclusionWorst'}
          - {type: 'null'}
        recentCeilings:
          type: array
          items: {$ref: '#/components/schemas/YearCeiling'}
        baseYears: {$ref: '#/components/schemas/YearRange'}
        worstInBaseYears:
          anyOf:
          - {$ref: '#/components/schemas/AccidentExclusionWorst'}
          - {type: 'null'}
        baseCeilings:
          type: array
          items: {$ref: '#/components/schemas/YearCeiling'}
        baseYearsWithoutFwsi: {type: boolean}
        notUsed:
          type: array
          items: {$ref: '#/components/schemas/AccidentExclusionWorst'}
        paragraph: {type: string}
    AccidentExclusionOutcome:
      type: string
      enum: [excluded, not-worse, details-missing, no-recent-years]
    AccidentExclusionWorst:
      type: object
      required: [id, revision, date, killed, seriouslyInjured, fwsi]
      properties:
        id: {type: string}
        revision: {type: integer, format: int32}
        date: {type: string, format: date}
        killed: {type: number, format: double}
        seriouslyInjured: {type: number, format: double}
        fwsi: {type: number, format: double}
    AccidentType:
      type: string
      enum: [collision-with-vehicle, collision-with-obstacle, derailment, level-crossing, rolling-stock-in-motion, fire, other]
      description: As in annex I of Directive (EU) 2016/798.
    Act:
      type: object
      required: [act, date, nrvs, csts]
      properties:
        act: {type: string}
        date: {type: string, format: date}
        nrvs:
          type: object
          additionalProperties:
            type: object
            additionalProperties: {type: number, format: double}
            propertyNames: {$ref: '#/components/schemas/Measure'}
        csts:
          type: object
          additionalProperties: {type: number, format: double}
          propertyNames: {$ref: '#/components/schemas/Measure'}
    Addresses:
      type: object
      examples:
      - addresses: [safety@example.org]
      required: [addresses]
      properties:
        addresses:
          type: array
          maxItems: 10
          items: {type: string, maxLength: 254, pattern: '^[A-Za-z0-9_%+''-]+(\.[A-Za-z0-9_%+''-]+)*@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)*$'}
        reader: {type: string, description: 'Ignored, so that an answer can be sent back'}
        revision: {type: integer, format: int32, description: 'Ignored, so that an answer can be sent back'}
        sending: {type: boolean, description: 'Ignored, so that an answer can be sent back'}
    Adoption:
      type: object
      required: [act, date]
      properties:
        act: {type: string}
        date: {type: string, format: date}
    Advice:
      type: object
      required: [set, year, state, category, classification, secondOpinion, sensitivity]
      properties:
        set: {type: string}
        year: {type: integer, format: int32}
        state: {type: string}
        category: {$ref: '#/components/schemas/Category'}
        classification: {$ref: '#/components/schemas/Classification'}
        secondOpinion:
          anyOf:
          - {$ref: '#/components/schemas/SecondOpinion'}
          - {type: 'null'}
        sensitivity: {$ref: '#/components/schemas/ConfidenceSensitivity'}
    AdviceAdvisoryAnswer:
      type: object
      required: [advisory, label, position, set, year, state, category, classification, secondOpinion, sensitivity]
      properties:
        advisory: {type: boolean}
        label: {type: string}
        position: {type: integer, format: int64}
        set: {type: string}
        year: {type: integer, format: int32}
        state: {type: string}
        category: {$ref: '#/components/schemas/Category'}
        classification: {$ref: '#/components/schemas/Classification'}
        secondOpinion:
          anyOf:
          - {$ref: '#/components/schemas/SecondOpinion'}
          - {type: 'null'}
        sensitivity: {$ref: '#/components/schemas/ConfidenceSensitivity'}
    AdviceListPageAdvisoryAnswer:
      type: object
      required: [advisory, label, position, items]
      properties:
        advisory: {type: boolean}
        label: {type: string}
        position: {type: integer, format: int64}
        items:
          type: array
          items: {$ref: '#/components/schemas/Advice'}
        next: {type: string}
    AgencyTask:
      type: object
      required: [kind, description, year, due, overdue, caseId]
      properties:
        kind: {$ref: '#/components/schemas/AgencyTaskKind'}
        description: {type: string}
        year: {type: integer, format: int32}
        due:
          type: [string, 'null']
          format: date
        overdue: {type: boolean}
        caseId:
          type: [string, 'null']
    AgencyTaskKind:
      type: string
      enum: [edition, reissue, opinion]
    AgencyTaskListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/AgencyTask'}
        next: {type: string}
    Anomaly:
      type: object
      required: [rule, state, year, source, figure, comparedWith, code, values, message]
      properties:
        rule: {$ref: '#/components/schemas/AnomalyRule'}
        state: {type: string}
        year: {type: integer, format: int32}
        source:
          anyOf:
          - {$ref: '#/components/schemas/Source'}
          - {type: 'null'}
        figure: {$ref: '#/components/schemas/Figure'}
        comparedWith:
          type: [number, 'null']
          format: double
        code: {type: string}
        values:
          type: object
          additionalProperties: {}
        message: {type: string}
    AnomalyListPageAdvisoryAnswer:
      type: object
      required: [advisory, label, position, items]
      properties:
        advisory: {type: boolean}
        label: {type: string}
        position: {type: integer, format: int64}
        items:
          type: array
          items: {$ref: '#/components/schemas/Anomaly'}
        next: {type: string}
    AnomalyRule:
      type: string
      enum: [total-exceeds-parts, parts-exceed-total, jump, zero-scaling-base, accident-exceeds-year, gap, sources-differ]
    CaseFile:
      type: object
      required: [id, year, state, category, status, classification, actions, owed, revision, correction, missing, history]
      properties:
        id: {type: string}
        year: {type: integer, format: int32}
        state: {type: string}
        category: {$ref: '#/components/schemas/Category'}
        status: {$ref: '#/components/schemas/CaseStatus'}
        classification: {$ref: '#/components/schemas/Classification'}
        actions:
          type: array
          items: {$ref: '#/components/schemas/EnforcementAction'}
        owed:
          type: array
          items: {$ref: '#/components/schemas/EnforcementAction'}
        revision: {type: integer, format: int32}
        correction:
          anyOf:
          - {$ref: '#/components/schemas/CaseFileItem'}
          - {type: 'null'}
        missing:
          type: array
          items: {$ref: '#/components/schemas/DataRequestsFigures'}
        history:
          type: array
          items: {$ref: '#/components/schemas/CaseFileItem'}
        dryRun: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    CaseFileItem:
      type: object
      required: [revision, kind, by, byIssuer, bySubject, at, position, set, classification, text, edition, subjects]
      properties:
        revision: {type: integer, format: int32}
        kind: {type: string}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
        position: {type: integer, format: int64}
        set:
          type: [string, 'null']
        classification:
          anyOf:
          - {$ref: '#/components/schemas/Classification'}
          - {type: 'null'}
        text:
          type: [string, 'null']
        edition:
          type: [integer, 'null']
          format: int32
        subjects:
          type: array
          items: {type: string}
    CaseFileListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/CaseFile'}
        next: {type: string}
    CaseStatus:
      type: string
      enum: [open, answered, opinion-requested, suspended, closed, withdrawn]
    Category:
      type: string
      enum: [passengers, employees, level-crossing-users, others, unauthorised, society]
    ChanceOfClassAdvisoryAnswer:
      type: object
      required: [advisory, label, position, seed, trials, standardError, scenarios, model, weakness]
      properties:
        advisory: {type: boolean}
        label: {type: string}
        position: {type: integer, format: int64}
        seed: {type: integer, format: int64}
        trials: {type: integer, format: int32}
        standardError: {type: number, format: double}
        scenarios:
          type: array
          items: {$ref: '#/components/schemas/ChanceOfClassOutcome'}
        model: {type: string}
        weakness: {type: string}
    ChanceOfClassOutcome:
      type: object
      required: [scenario, acceptable, possibleDeterioration, probableDeterioration]
      properties:
        scenario: {$ref: '#/components/schemas/ChanceOfClassScenario'}
        acceptable: {type: number, format: double}
        possibleDeterioration: {type: number, format: double}
        probableDeterioration: {type: number, format: double}
    ChanceOfClassScenario:
      type: string
      enum: [at-target, doubled, doubled-in-latest-year]
    Change:
      type: object
      required: [set, year, state, category, reclassified, before, after, causes]
      properties:
        set: {type: string}
        year: {type: integer, format: int32}
        state: {type: string}
        category: {$ref: '#/components/schemas/Category'}
        reclassified: {type: boolean}
        before:
          anyOf:
          - {$ref: '#/components/schemas/Result'}
          - {type: 'null'}
        after:
          anyOf:
          - {$ref: '#/components/schemas/Result'}
          - {type: 'null'}
        causes:
          type: array
          items: {$ref: '#/components/schemas/ResultCausesSubmission'}
    ChangeSinceEdition:
      type: object
      required: [set, year, state, category, reclassified, before, after, changedBy, causes]
      properties:
        set: {type: string}
        year: {type: integer, format: int32}
        state: {type: string}
        category: {$ref: '#/components/schemas/Category'}
        reclassified: {type: boolean}
        before:
          anyOf:
          - {$ref: '#/components/schemas/Result'}
          - {type: 'null'}
        after:
          anyOf:
          - {$ref: '#/components/schemas/Result'}
          - {type: 'null'}
        changedBy:
          type: [string, 'null']
        causes:
          type: array
          items: {$ref: '#/components/schemas/ResultCausesSubmission'}
    CitedFigure:
      type: object
      required: [figure, value, source, revision, overruled]
      properties:
        figure: {$ref: '#/components/schemas/Figure'}
        value: {type: number, format: double}
        source:
          anyOf:
          - {$ref: '#/components/schemas/Source'}
          - {type: 'null'}
        revision:
          type: [integer, 'null']
          format: int32
        overruled:
          type: [number, 'null']
          format: double
    Classification:
      type: string
      enum: [acceptable, possible-deterioration, probable-deterioration, not-assessable]
    Commentary:
      type: object
      required: [set, year, revision, overall, results]
      properties:
        set: {type: string}
        year: {type: integer, format: int32}
        revision: {type: integer, format: int32}
        overall: {type: string}
        results:
          type: object
          additionalProperties: {type: string}
        dryRun: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    CommentaryRequest:
      type: object
      examples:
      - overall: Risk fell in most states.
        results: {HU-employees: Two accidents during track works.}
      properties:
        overall:
          type: [string, 'null']
          maxLength: 20000
        results:
          type: object
          description: By state and category
          maxProperties: 100
          propertyNames: {pattern: '^[A-Z]{2}-(passengers|employees|level-crossing-users|others|unauthorised|society)$'}
          additionalProperties:
            type: [string, 'null']
            maxLength: 2000
        set: {type: string, description: 'Ignored, so that an answer can be sent back'}
        year: {type: integer, format: int32, description: 'Ignored, so that an answer can be sent back'}
        revision: {type: integer, format: int32, description: 'Ignored, so that an answer can be sent back'}
    Comparison:
      type: object
      required: [from, to, items]
      properties:
        from: {type: integer, format: int64}
        to: {type: integer, format: int64}
        items:
          type: array
          items: {$ref: '#/components/schemas/Change'}
        next: {type: string}
    Completeness:
      type: object
      required: [state, missing, blocks]
      properties:
        state: {type: string}
        missing:
          type: array
          items: {$ref: '#/components/schemas/CompletenessGap'}
        blocks: {type: integer, format: int32}
    CompletenessGap:
      type: object
      required: [year, figures, blocks]
      properties:
        year: {type: integer, format: int32}
        figures:
          type: array
          items: {$ref: '#/components/schemas/Figure'}
        blocks: {type: integer, format: int32}
    CompletenessListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/Completeness'}
        next: {type: string}
    ConfidenceSensitivity:
      type: object
      required: [poissonConfidence, restsOnReading, alternatives]
      properties:
        poissonConfidence: {type: number, format: double}
        restsOnReading: {type: boolean}
        alternatives:
          type: array
          items: {$ref: '#/components/schemas/ConfidenceSensitivityAlternative'}
    ConfidenceSensitivityAlternative:
      type: object
      required: [poissonConfidence, classification, bound]
      properties:
        poissonConfidence: {type: number, format: double}
        classification: {$ref: '#/components/schemas/Classification'}
        bound:
          type: [integer, 'null']
          format: int32
    ConsumerStatus:
      type: object
      required: [name, topic, position, lag, trouble]
      properties:
        name: {type: string}
        topic: {type: string}
        position: {type: integer, format: int64}
        lag: {type: integer, format: int64}
        trouble:
          type: [string, 'null']
    Cst:
      type: object
      required: [measure, value, adopted, computed, partial, highestNrv, europeanAverage, tenTimesAverage, membersLackingFigures,
        membersAwaitingNrv, paragraph]
      properties:
        measure: {$ref: '#/components/schemas/Measure'}
        value:
          type: [number, 'null']
          format: double
        adopted:
          type: [number, 'null']
          format: double
        computed:
          type: [number, 'null']
          format: double
        partial: {type: boolean}
        highestNrv:
          anyOf:
          - {$ref: '#/components/schemas/CstHighest'}
          - {type: 'null'}
        europeanAverage:
          anyOf:
          - {$ref: '#/components/schemas/RateSeries'}
          - {type: 'null'}
        tenTimesAverage:
          type: [number, 'null']
          format: double
        membersLackingFigures:
          type: array
          items: {type: string}
        membersAwaitingNrv:
          type: array
          items: {type: string}
        paragraph: {type: string}
    CstHighest:
      type: object
      required: [state, value]
      properties:
        state: {type: string}
        value: {type: number, format: double}
    DataRequests:
      type: object
      required: [accidentDetails, figures, accidentsToCheck]
      properties:
        accidentDetails:
          type: array
          items: {$ref: '#/components/schemas/DataRequestsAccidentDetails'}
        figures:
          type: array
          items: {$ref: '#/components/schemas/DataRequestsFigures'}
        accidentsToCheck:
          type: array
          items: {$ref: '#/components/schemas/AccidentExclusionWorst'}
    DataRequestsAccidentDetails:
      type: object
      required: [period, years]
      properties:
        period: {$ref: '#/components/schemas/DataRequestsPeriod'}
        years:
          type: array
          items: {type: integer, format: int32}
    DataRequestsFigures:
      type: object
      required: [year, figures]
      properties:
        year: {type: integer, format: int32}
        figures:
          type: array
          items: {$ref: '#/components/schemas/Figure'}
    DataRequestsPeriod:
      type: string
      enum: [recent-years, base-years]
    DecimalMark:
      type: string
      enum: [point, comma]
    Declaration:
      type: object
      description: For these years, the worst accident of each category is on record.
      examples:
      - {note: Checked against the national register}
      properties:
        note:
          type: [string, 'null']
          maxLength: 2000
        complete:
          type: [boolean, 'null']
          description: Every significant accident is on record, so the report is compared with them
        state: {type: string, description: Only a what-if reads it. A PUT takes it from the path}
        from: {type: integer, format: int32, minimum: 1970, maximum: 2200, description: Only a what-if reads it. A PUT takes
            it from the path}
        to: {type: integer, format: int32, minimum: 1970, maximum: 2200, description: Only a what-if reads it. A PUT takes
            it from the path}
        revision: {type: integer, format: int32, description: 'Ignored, so that an answer can be sent back'}
    DraftRequest:
      type: object
      examples:
      - {issuer: The Agency's safety unit, commentsDue: '2099-02-15'}
      required: [issuer, commentsDue]
      properties:
        issuer: {type: string, pattern: \S, maxLength: 200, description: In whose name it is issued}
        commentsDue: {type: string, format: date}
    DraftsConsultation:
      type: object
      required: [set, year, number, position, issuer, commentsDue, issuedAt, answered, awaited, changedSince, provisional]
      properties:
        set: {type: string}
        year: {type: integer, format: int32}
        number: {type: integer, format: int32}
        position: {type: integer, format: int64}
        issuer: {type: string}
        commentsDue: {type: string, format: date}
        issuedAt: {type: string, format: date-time}
        answered:
          type: array
          items: {type: string}
        awaited:
          type: array
          items: {type: string}
        changedSince:
          type: array
          items: {$ref: '#/components/schemas/ResultDifference'}
        provisional:
          type: array
          items: {$ref: '#/components/schemas/Result'}
        dryRun: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    DraftsConsultationListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/DraftsConsultation'}
        next: {type: string}
    EditionRequest:
      type: object
      examples:
      - {issuer: The Agency's safety unit}
      required: [issuer]
      properties:
        issuer: {type: string, pattern: \S, maxLength: 200, description: In whose name it is issued}
        reason:
          type: [string, 'null']
          maxLength: 2000
          description: Required from the second version on
    EditionsEditionFile:
      type: object
      required: [set, year, version, binding, position, methodVersion, issuer, reason, issuedAt, by, byIssuer, bySubject,
        versions, items, changedSince]
      properties:
        set: {type: string}
        year: {type: integer, format: int32}
        version: {type: integer, format: int32}
        binding: {type: boolean}
        position: {type: integer, format: int64}
        methodVersion: {type: integer, format: int32}
        issuer: {type: string}
        reason:
          type: [string, 'null']
        issuedAt: {type: string, format: date-time}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        versions:
          type: array
          items: {$ref: '#/components/schemas/EditionsEditionVersion'}
        items:
          type: array
          items: {$ref: '#/components/schemas/Result'}
        changedSince:
          type: array
          items: {$ref: '#/components/schemas/ChangeSinceEdition'}
        dryRun: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    EditionsEditionVersion:
      type: object
      required: [set, year, version, binding, position, methodVersion, issuer, reason, issuedAt, by, byIssuer, bySubject]
      properties:
        set: {type: string}
        year: {type: integer, format: int32}
        version: {type: integer, format: int32}
        binding: {type: boolean}
        position: {type: integer, format: int64}
        methodVersion: {type: integer, format: int32}
        issuer: {type: string}
        reason:
          type: [string, 'null']
        issuedAt: {type: string, format: date-time}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
    EditionsEditionVersionListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/EditionsEditionVersion'}
        next: {type: string}
    EnforcementAction:
      type: string
      enum: [explain-causes, enhancement-plan]
    Explained:
      type: object
      required: [set, year, state, category, classification, decidedAtStep, provisional, actions, measures, step3, step4,
        firmness, missing, position, explanation, secondOpinion]
      properties:
        set: {type: string}
        year: {type: integer, format: int32}
        state: {type: string}
        category: {$ref: '#/components/schemas/Category'}
        classification: {$ref: '#/components/schemas/Classification'}
        decidedAtStep:
          type: [integer, 'null']
          format: int32
        provisional:
          type: array
          items: {$ref: '#/components/schemas/ProvisionalReason'}
        actions:
          type: array
          items: {$ref: '#/components/schemas/EnforcementAction'}
        measures:
          type: array
          items: {$ref: '#/components/schemas/MeasureResult'}
        step3:
          anyOf:
          - {$ref: '#/components/schemas/ResultStep3'}
          - {type: 'null'}
        step4:
          anyOf:
          - {$ref: '#/components/schemas/ResultStep4'}
          - {type: 'null'}
        firmness:
          anyOf:
          - {$ref: '#/components/schemas/Firmness'}
          - {type: 'null'}
        missing:
          type: array
          items: {$ref: '#/components/schemas/MissingData'}
        position: {type: integer, format: int64}
        notice: {type: string}
        explanation: {$ref: '#/components/schemas/Explanation'}
        secondOpinion:
          anyOf:
          - {$ref: '#/components/schemas/SecondOpinion'}
          - {type: 'null'}
    Explanation:
      type: object
      required: [method, methodVersion, binding, window, baseYears, prevailingSource, targets, measures, step3, step4, requests,
        readings]
      properties:
        method: {type: string}
        methodVersion: {type: integer, format: int32}
        binding: {type: boolean}
        window: {$ref: '#/components/schemas/YearRange'}
        baseYears: {$ref: '#/components/schemas/YearRange'}
        prevailingSource: {$ref: '#/components/schemas/Source'}
        targets:
          type: array
          items: {$ref: '#/components/schemas/ExplanationDerivation'}
        measures:
          type: array
          items: {$ref: '#/components/schemas/MeasureWorking'}
        step3:
          anyOf:
          - {$ref: '#/components/schemas/ThirdStep'}
          - {type: 'null'}
        step4:
          anyOf:
          - {$ref: '#/components/schemas/FourthStep'}
          - {type: 'null'}
        requests: {$ref: '#/components/schemas/DataRequests'}
        readings:
          type: array
          items: {$ref: '#/components/schemas/ReadingDescription'}
    ExplanationDerivation:
      type: object
      required: [measure, target, nrv, cst]
      properties:
        measure: {$ref: '#/components/schemas/Measure'}
        target:
          anyOf:
          - {$ref: '#/components/schemas/Target'}
          - {type: 'null'}
        nrv: {$ref: '#/components/schemas/Nrv'}
        cst: {$ref: '#/components/schemas/Cst'}
    Fault:
      type: object
      properties:
        field: {type: string}
        row: {type: integer, format: int32}
        column: {type: string}
        code: {type: string}
        values:
          type: object
          additionalProperties: {}
        message: {type: string}
      required: [code, values, message]
      description: An error or a warning, with its field, or its row and column. Rows count from 1. A program goes by its
        `code` and `values`, since its `message` may be reworded or translated.
    Figure:
      type: string
      enum: [passengersKilled, passengersSeriouslyInjured, employeesKilled, employeesSeriouslyInjured, levelCrossingUsersKilled,
        levelCrossingUsersSeriouslyInjured, othersKilled, othersSeriouslyInjured, unauthorisedKilled, unauthorisedSeriouslyInjured,
        totalKilled, totalSeriouslyInjured, significantAccidents, levelCrossingAccidents, rollingStockInMotionAccidents, trainKm,
        passengerTrainKm, passengerKm, trackKm, levelCrossings]
    Figures:
      type: object
      description: A figure that is left out, or null, is missing and not zero. Distances are in plain km, not millions. Leave
        out urban systems, separate local networks, private freight lines, and heritage vehicles and railways (article 2).
      examples:
      - {passengersKilled: 3, significantAccidents: 41, trainKm: 156100000}
      properties:
        passengersKilled:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        passengersSeriouslyInjured:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        employeesKilled:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        employeesSeriouslyInjured:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        levelCrossingUsersKilled:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        levelCrossingUsersSeriouslyInjured:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        othersKilled:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        othersSeriouslyInjured:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        unauthorisedKilled:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        unauthorisedSeriouslyInjured:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        totalKilled:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        totalSeriouslyInjured:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        significantAccidents:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        levelCrossingAccidents:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        rollingStockInMotionAccidents:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
        trainKm:
          type: [number, 'null']
          format: double
          minimum: 0
          maximum: 10000000000000
        passengerTrainKm:
          type: [number, 'null']
          format: double
          minimum: 0
          maximum: 10000000000000
        passengerKm:
          type: [number, 'null']
          format: double
          minimum: 0
          maximum: 10000000000000
        trackKm:
          type: [number, 'null']
          format: double
          minimum: 0
          maximum: 10000000000000
        levelCrossings:
          type: [integer, 'null']
          format: int32
          minimum: 0
          maximum: 1000000
    Firmness:
      type: object
      required: [firm, tested, readings]
      properties:
        firm: {type: boolean}
        tested: {type: integer, format: int32}
        readings:
          type: array
          items: {$ref: '#/components/schemas/FirmnessUnderReading'}
    FirmnessUnderReading:
      type: object
      required: [poissonBaseline, poissonConfidence, bound, classification]
      properties:
        poissonBaseline: {$ref: '#/components/schemas/PoissonBaseline'}
        poissonConfidence: {type: number, format: double}
        bound: {type: integer, format: int32}
        classification: {$ref: '#/components/schemas/Classification'}
    FourthStep:
      type: object
      required: [passed, counted, poissonBaseline, years, test, paragraph]
      properties:
        passed:
          type: [boolean, 'null']
        counted: {$ref: '#/components/schemas/Figure'}
        poissonBaseline: {$ref: '#/components/schemas/PoissonBaseline'}
        years:
          type: array
          items: {$ref: '#/components/schemas/FourthStepCountedYear'}
        test:
          anyOf:
          - {$ref: '#/components/schemas/FourthStepPoissonTest'}
          - {type: 'null'}
        paragraph: {type: string}
    FourthStepCountedYear:
      type: object
      required: [year, inputs, missing, count, trainKm]
      properties:
        year: {type: integer, format: int32}
        inputs:
          type: array
          items: {$ref: '#/components/schemas/CitedFigure'}
        missing:
          type: array
          items: {$ref: '#/components/schemas/Figure'}
        count:
          type: [number, 'null']
          format: double
        trainKm:
          type: [number, 'null']
          format: double
    FourthStepPoissonTest:
      type: object
      required: [earlierCount, earlierTrainKm, latestTrainKm, expected, confidence, bound, probabilityBelowBound, probabilityAtBound,
        count]
      properties:
        earlierCount: {type: integer, format: int64}
        earlierTrainKm: {type: number, format: double}
        latestTrainKm: {type: number, format: double}
        expected: {type: number, format: double}
        confidence: {type: number, format: double}
        bound: {type: integer, format: int32}
        probabilityBelowBound: {type: number, format: double}
        probabilityAtBound: {type: number, format: double}
        count: {type: integer, format: int64}
    LeftOut:
      type: object
      required: [reason, code, values, count, examples]
      properties:
        reason: {type: string}
        code: {type: string}
        values:
          type: object
          additionalProperties: {}
        count: {type: integer, format: int32}
        examples:
          type: array
          items: {type: string}
    Measure:
      type: string
      enum: ['1.1', '1.2', '2', '3.1', '3.2', '4', '5', '6']
      description: By its number in the Decision's appendix 1.
    MeasureResult:
      type: object
      required: [measure, target, targetKind, targetBasis, observed, mwa, mwaExcluding, passedAtStep]
      properties:
        measure: {$ref: '#/components/schemas/Measure'}
        target: {type: number, format: double}
        targetKind: {$ref: '#/components/schemas/TargetKind'}
        targetBasis:
          anyOf:
          - {$ref: '#/components/schemas/TargetBasis'}
          - {type: 'null'}
        observed: {type: number, format: double}
        mwa: {type: number, format: double}
        mwaExcluding:
          type: [number, 'null']
          format: double
        passedAtStep:
          type: [integer, 'null']
          format: int32
      description: Steps 1 and 2 for one usable measure. `observed` is the latest rate, and `mwa` the moving weighted average.
      examples:
      - {measure: '2', target: 9.31E-9, targetKind: nrv, targetBasis: adopted, observed: 1.3E-8, mwa: 1.3E-8, mwaExcluding: null,
        passedAtStep: null}
    MeasureWorking:
      type: object
      required: [measure, target, window, missing, comparisons, exclusion, windowExcluding, passedAtStep]
      properties:
        measure: {$ref: '#/components/schemas/Measure'}
        target:
          anyOf:
          - {$ref: '#/components/schemas/Target'}
          - {type: 'null'}
        window: {$ref: '#/components/schemas/RateSeries'}
        missing:
          type: array
          items: {$ref: '#/components/schemas/MissingData'}
        comparisons:
          type: array
          items: {$ref: '#/components/schemas/TargetComparison'}
        exclusion:
          anyOf:
          - {$ref: '#/components/schemas/AccidentExclusion'}
          - {type: 'null'}
        windowExcluding:
          anyOf:
          - {$ref: '#/components/schemas/RateSeries'}
          - {type: 'null'}
        passedAtStep:
          type: [integer, 'null']
          format: int32
    MissingData:
      type: object
      required: [measure, kind, figure, years]
      properties:
        measure: {$ref: '#/components/schemas/Measure'}
        kind: {$ref: '#/components/schemas/MissingDataKind'}
        figure:
          anyOf:
          - {$ref: '#/components/schemas/Figure'}
          - {type: 'null'}
        years:
          type: array
          items: {type: integer, format: int32}
    MissingDataKind:
      type: string
      enum: [window-figure, base-year-figure, step-4-figure, discretionary-nrv]
    Nrv:
      type: object
      required: [state, measure, status, value, adopted, computed, missing, baseYears, paragraph]
      properties:
        state: {type: string}
        measure: {$ref: '#/components/schemas/Measure'}
        status: {$ref: '#/components/schemas/NrvStatus'}
        value:
          type: [number, 'null']
          format: double
        adopted:
          type: [number, 'null']
          format: double
        computed:
          type: [number, 'null']
          format: double
        missing:
          type: array
          items: {$ref: '#/components/schemas/MissingData'}
        baseYears: {$ref: '#/components/schemas/RateSeries'}
        paragraph: {type: string}
    NrvStatus:
      type: string
      enum: [adopted, computed, awaiting-discretionary, figures-missing]
    Obligation:
      type: object
      required: [kind, description, caseId, action, category, years, figures, due, queryId]
      properties:
        kind: {type: string}
        description: {type: string}
        caseId:
          type: [string, 'null']
        action:
          anyOf:
          - {$ref: '#/components/schemas/EnforcementAction'}
          - {type: 'null'}
        category:
          anyOf:
          - {$ref: '#/components/schemas/Category'}
          - {type: 'null'}
        years:
          type: array
          items: {type: integer, format: int32}
        figures:
          type: array
          items: {$ref: '#/components/schemas/Figure'}
        due:
          type: [string, 'null']
          format: date
        queryId:
          type: [string, 'null']
    ObligationListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/Obligation'}
        next: {type: string}
    Observation:
      type: object
      required: [year, inputs, missing, killed, seriouslyInjured, fwsi, scalingBase, rate, weight]
      properties:
        year: {type: integer, format: int32}
        inputs:
          type: array
          items: {$ref: '#/components/schemas/CitedFigure'}
        missing:
          type: array
          items: {$ref: '#/components/schemas/Figure'}
        killed:
          type: [number, 'null']
          format: double
        seriouslyInjured:
          type: [number, 'null']
          format: double
        fwsi:
          type: [number, 'null']
          format: double
        scalingBase:
          type: [number, 'null']
          format: double
        rate:
          type: [number, 'null']
          format: double
        weight:
          type: [number, 'null']
          format: double
    Outlook:
      type: object
      required: [set, year, state, category, reportYear, assessable, latestFwsi, allowanceFwsi, headroomFwsi, soFarFwsi, measures,
        missing]
      properties:
        set: {type: string}
        year: {type: integer, format: int32}
        state: {type: string}
        category: {$ref: '#/components/schemas/Category'}
        reportYear: {type: integer, format: int32}
        assessable: {type: boolean}
        latestFwsi:
          type: [number, 'null']
          format: double
        allowanceFwsi:
          type: [number, 'null']
          format: double
        headroomFwsi:
          type: [number, 'null']
          format: double
        soFarFwsi:
          type: [number, 'null']
          format: double
        measures:
          type: array
          items: {$ref: '#/components/schemas/OutlookAllowance'}
        missing:
          type: array
          items: {$ref: '#/components/schemas/MissingData'}
    OutlookAdvisoryAnswer:
      type: object
      required: [advisory, label, position, set, year, state, category, reportYear, assessable, latestFwsi, allowanceFwsi,
        headroomFwsi, soFarFwsi, measures, missing]
      properties:
        advisory: {type: boolean}
        label: {type: string}
        position: {type: integer, format: int64}
        set: {type: string}
        year: {type: integer, format: int32}
        state: {type: string}
        category: {$ref: '#/components/schemas/Category'}
        reportYear: {type: integer, format: int32}
        assessable: {type: boolean}
        latestFwsi:
          type: [number, 'null']
          format: double
        allowanceFwsi:
          type: [number, 'null']
          format: double
        headroomFwsi:
          type: [number, 'null']
          format: double
        soFarFwsi:
          type: [number, 'null']
          format: double
        measures:
          type: array
          items: {$ref: '#/components/schemas/OutlookAllowance'}
        missing:
          type: array
          items: {$ref: '#/components/schemas/MissingData'}
    OutlookAllowance:
      type: object
      required: [measure, target, scalingBase, allowanceFwsi]
      properties:
        measure: {$ref: '#/components/schemas/Measure'}
        target: {type: number, format: double}
        scalingBase: {type: number, format: double}
        allowanceFwsi: {type: number, format: double}
    OutlookListPageAdvisoryAnswer:
      type: object
      required: [advisory, label, position, items]
      properties:
        advisory: {type: boolean}
        label: {type: string}
        position: {type: integer, format: int64}
        items:
          type: array
          items: {$ref: '#/components/schemas/Outlook'}
        next: {type: string}
    PoissonBaseline:
      type: string
      enum: [window, previous-year, base-years]
    PoissonReading:
      type: object
      required: [poissonBaseline, poissonConfidence]
      properties:
        poissonBaseline: {$ref: '#/components/schemas/PoissonBaseline'}
        poissonConfidence: {type: number, format: double}
    Problem:
      type: object
      required: [type, title, status, code, values, detail, errors]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer, format: int32}
        code: {type: string}
        values:
          type: object
          additionalProperties: {}
        detail: {type: string}
        errors:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
      description: An RFC 9457 problem document.
      examples:
      - type: about:blank
        title: Bad Request
        status: 400
        code: in-field
        values: {field: dryRun}
        detail: 'dryRun: must be true or false, not "yes"'
        errors:
        - field: dryRun
          code: not-boolean
          values: {found: '"yes"'}
          message: must be true or false, not "yes"
    ProvisionalReason:
      type: string
      enum: [accident-details-missing, other-measure-missing, history-incomplete, accident-counts-missing]
    QueryStatus:
      type: string
      enum: [open, answered, withdrawn]
    QueryStep:
      type: object
      required: [text, by, at, position]
      properties:
        text: {type: string}
        by: {type: string}
        at: {type: string, format: date-time}
        position: {type: integer, format: int64}
    Question:
      type: object
      examples:
      - {state: HU, text: Please confirm the employees killed in 2016., due: '2099-02-15', year: 2018, category: employees}
      required: [state, text, due]
      properties:
        state: {type: string}
        text: {type: string, pattern: \S, maxLength: 5000}
        due: {type: string, format: date}
        year:
          type: [integer, 'null']
          format: int32
          minimum: 1970
          maximum: 2200
        category: {$ref: '#/components/schemas/Category'}
    RateRatio:
      type: object
      required: [ratio, pValue, lower, upper, level, significant]
      properties:
        ratio:
          type: [number, 'null']
          format: double
        pValue: {type: number, format: double}
        lower: {type: number, format: double}
        upper:
          type: [number, 'null']
          format: double
        level: {type: number, format: double}
        significant: {type: boolean}
    RateSeries:
      type: object
      required: [years, mean, weightedAverage]
      properties:
        years:
          type: array
          items: {$ref: '#/components/schemas/Observation'}
        mean:
          type: [number, 'null']
          format: double
        weightedAverage:
          type: [number, 'null']
          format: double
    Rates:
      type: object
      description: Plain rates by measure, such as 6.06e-9.
      propertyNames: {$ref: '#/components/schemas/Measure'}
      additionalProperties: {type: number, format: double, minimum: 0, exclusiveMaximum: 0.001}
    Reading:
      type: string
      enum: [prevailing-source, part-year, society-total, zero-average, partial-cst, members-awaiting-nrv, steps-against-cst,
        timetable, ties, worst-accident, earlier-years, poisson-bound, missing-counts, decision-table]
    ReadingDescription:
      type: object
      required: [id, paragraph, text]
      properties:
        id: {$ref: '#/components/schemas/Reading'}
        paragraph: {type: string}
        text: {type: string}
    Reconciliation:
      type: object
      required: [position, agree, differ, differences, readings, warnings]
      properties:
        position: {type: integer, format: int64}
        agree: {type: integer, format: int32}
        differ: {type: integer, format: int32}
        differences:
          type: array
          items: {$ref: '#/components/schemas/ReconciliationDisagreement'}
        readings:
          type: array
          items: {$ref: '#/components/schemas/ReconciliationReadingScore'}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    ReconciliationDisagreement:
      type: object
      required: [row, year, state, category, set, theirs, ours, decidedAtStep, why, agreesUnder, result]
      properties:
        row: {type: integer, format: int32}
        year: {type: integer, format: int32}
        state: {type: string}
        category: {$ref: '#/components/schemas/Category'}
        set:
          type: [string, 'null']
        theirs: {$ref: '#/components/schemas/Classification'}
        ours: {$ref: '#/components/schemas/Classification'}
        decidedAtStep:
          type: [integer, 'null']
          format: int32
        why: {type: string}
        agreesUnder:
          type: array
          items: {$ref: '#/components/schemas/PoissonReading'}
        result:
          anyOf:
          - {$ref: '#/components/schemas/Result'}
          - {type: 'null'}
    ReconciliationReadingScore:
      type: object
      required: [poissonBaseline, poissonConfidence, agree, inUse]
      properties:
        poissonBaseline: {$ref: '#/components/schemas/PoissonBaseline'}
        poissonConfidence: {type: number, format: double}
        agree: {type: integer, format: int32}
        inUse: {type: boolean}
    ReferenceSetDefinition:
      type: object
      examples:
      - baseFrom: 2010
        baseTo: 2015
        appliesFrom: 2018
        binding: false
        memberStates: [DE, FR, HU]
      required: [baseFrom, baseTo, appliesFrom, binding, memberStates]
      properties:
        baseFrom: {type: integer, format: int32, minimum: 1970, maximum: 2200}
        baseTo: {type: integer, format: int32, minimum: 1970, maximum: 2200}
        appliesFrom: {type: integer, format: int32, minimum: 2010, maximum: 2200}
        appliesTo:
          type: [integer, 'null']
          format: int32
          minimum: 2010
          maximum: 2200
        binding: {type: boolean, description: Two binding sets may not judge the same year}
        memberStates:
          type: array
          minItems: 1
          items: {type: string}
        prevailingSource: {$ref: '#/components/schemas/Source'}
        poissonConfidence: {type: number, format: double, minimum: 0.5, exclusiveMaximum: 1, default: 0.95}
        nrvs:
          type: object
          description: The adopted NRVs by state
          additionalProperties: {$ref: '#/components/schemas/Rates'}
        csts: {$ref: '#/components/schemas/Rates'}
        poissonBaseline: {$ref: '#/components/schemas/PoissonBaseline'}
        timetables:
          type: object
          description: By state, measure and the assessment year from which it holds, each interim value
          additionalProperties:
            type: object
            propertyNames: {$ref: '#/components/schemas/Measure'}
            additionalProperties:
              type: object
              propertyNames: {pattern: '^(20[1-9]\d|21\d\d|2200)$'}
              additionalProperties: {type: number, format: double, minimum: 0, exclusiveMaximum: 0.001}
        adoption:
          type: [object, 'null']
          description: The latest act
          required: [act, date]
          properties:
            act: {type: string, pattern: \S, maxLength: 300}
            date: {type: string, format: date}
        acts:
          type: array
          description: Every act with its values. Without it those on record stay, and a new `adoption` is added with the
            values that differ from theirs
          items:
            type: object
            required: [act, date]
            properties:
              act: {type: string, pattern: \S, maxLength: 300}
              date: {type: string, format: date}
              nrvs:
                type: object
                description: The adopted NRVs by state
                additionalProperties: {$ref: '#/components/schemas/Rates'}
              csts: {$ref: '#/components/schemas/Rates'}
        note:
          type: [string, 'null']
          maxLength: 2000
        id: {type: string, description: 'Ignored, so that an answer can be sent back'}
        revision: {type: integer, format: int32, description: 'Ignored, so that an answer can be sent back'}
    ReferenceValuesAboveCst:
      type: object
      required: [state, measure, nrv, cst, timetable]
      properties:
        state: {type: string}
        measure: {$ref: '#/components/schemas/Measure'}
        nrv: {type: number, format: double}
        cst: {type: number, format: double}
        timetable:
          type: object
          additionalProperties: {type: number, format: double}
    Replay:
      type: object
      required: [id, status, dryRun, by, startedAt, seenAt, done, total, differences, changed, error]
      properties:
        id: {type: string}
        status: {type: string}
        dryRun: {type: boolean}
        by: {type: string}
        startedAt: {type: string, format: date-time}
        seenAt: {type: string, format: date-time}
        done: {type: integer, format: int64}
        total: {type: integer, format: int64}
        differences:
          type: [integer, 'null']
          format: int64
        changed:
          type: array
          items: {type: string}
        error:
          type: [string, 'null']
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    ReplayListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/Replay'}
        next: {type: string}
    Result:
      type: object
      required: [set, year, state, category, classification, decidedAtStep, provisional, actions, measures, step3, step4,
        firmness, missing]
      properties:
        set: {type: string}
        year: {type: integer, format: int32}
        state: {type: string}
        category: {$ref: '#/components/schemas/Category'}
        classification: {$ref: '#/components/schemas/Classification'}
        decidedAtStep:
          type: [integer, 'null']
          format: int32
        provisional:
          type: array
          items: {$ref: '#/components/schemas/ProvisionalReason'}
        actions:
          type: array
          items: {$ref: '#/components/schemas/EnforcementAction'}
        measures:
          type: array
          items: {$ref: '#/components/schemas/MeasureResult'}
        step3:
          anyOf:
          - {$ref: '#/components/schemas/ResultStep3'}
          - {type: 'null'}
        step4:
          anyOf:
          - {$ref: '#/components/schemas/ResultStep4'}
          - {type: 'null'}
        firmness:
          anyOf:
          - {$ref: '#/components/schemas/Firmness'}
          - {type: 'null'}
        missing:
          type: array
          items: {$ref: '#/components/schemas/MissingData'}
      description: One state, year and category under one reference set. `missing` says why it is not assessable.
    ResultCausesSubmission:
      type: object
      required: [position, by, byIssuer, bySubject, at, subjects, classification]
      properties:
        position: {type: integer, format: int64}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
        subjects:
          type: array
          items: {type: string}
        classification: {$ref: '#/components/schemas/Classification'}
    ResultDifference:
      type: object
      required: [set, year, state, category, reclassified, before, after]
      properties:
        set: {type: string}
        year: {type: integer, format: int32}
        state: {type: string}
        category: {$ref: '#/components/schemas/Category'}
        reclassified: {type: boolean}
        before:
          anyOf:
          - {$ref: '#/components/schemas/Result'}
          - {type: 'null'}
        after:
          anyOf:
          - {$ref: '#/components/schemas/Result'}
          - {type: 'null'}
    ResultDifferenceListPageAdvisoryAnswer:
      type: object
      required: [advisory, label, position, items]
      properties:
        advisory: {type: boolean}
        label: {type: string}
        position: {type: integer, format: int64}
        items:
          type: array
          items: {$ref: '#/components/schemas/ResultDifference'}
        next: {type: string}
    ResultStep3:
      type: object
      required: [passed]
      properties:
        passed: {type: boolean}
    ResultStep4:
      type: object
      required: [count, expected, bound, passed]
      properties:
        count: {type: integer, format: int64}
        expected: {type: number, format: double}
        bound: {type: integer, format: int32}
        passed: {type: boolean}
    Results:
      type: object
      required: [position, items]
      properties:
        position: {type: integer, format: int64}
        notice: {type: string}
        items:
          type: array
          items: {$ref: '#/components/schemas/Result'}
        next: {type: string}
    SecondOpinion:
      type: object
      required: [advisory, counted, count, trainKm, earlierCount, earlierTrainKm, test, disagrees]
      properties:
        advisory: {type: boolean}
        counted: {$ref: '#/components/schemas/Figure'}
        count: {type: integer, format: int64}
        trainKm: {type: number, format: double}
        earlierCount: {type: integer, format: int64}
        earlierTrainKm: {type: number, format: double}
        test: {$ref: '#/components/schemas/RateRatio'}
        disagrees: {type: boolean}
    Series:
      type: object
      required: [position, state, category, items]
      properties:
        position: {type: integer, format: int64}
        notice: {type: string}
        state: {type: string}
        category: {$ref: '#/components/schemas/Category'}
        items:
          type: array
          items: {$ref: '#/components/schemas/SeriesYear'}
    SeriesPoint:
      type: object
      required: [measure, rateYear, rate, mwa, target, targetKind]
      properties:
        measure: {$ref: '#/components/schemas/Measure'}
        rateYear: {type: integer, format: int32}
        rate:
          type: [number, 'null']
          format: double
        mwa:
          type: [number, 'null']
          format: double
        target:
          type: [number, 'null']
          format: double
        targetKind:
          anyOf:
          - {$ref: '#/components/schemas/TargetKind'}
          - {type: 'null'}
      description: The `rate` is that of `rateYear`. A number is null while a figure behind it is missing.
    SeriesYear:
      type: object
      required: [year, set, classification, provisional, measures]
      properties:
        year: {type: integer, format: int32}
        set: {type: string}
        classification: {$ref: '#/components/schemas/Classification'}
        provisional:
          type: array
          items: {$ref: '#/components/schemas/ProvisionalReason'}
        measures:
          type: array
          items: {$ref: '#/components/schemas/SeriesPoint'}
    ServiceStatus:
      type: object
      required: [service, notice, consumers]
      properties:
        service: {type: string}
        notice:
          type: [string, 'null']
        consumers:
          type: array
          items: {$ref: '#/components/schemas/ConsumerStatus'}
    Source:
      type: string
      enum: [csi, eurostat]
    Statement:
      type: object
      examples:
      - {text: The casualties came from two accidents during track works.}
      required: [text]
      properties:
        text: {type: string, pattern: \S, maxLength: 20000}
    StatementKind:
      type: string
      enum: [explanation, plan, no-plan, opinion-request, opinion, closure]
    StoredAddresses:
      type: object
      required: [reader, revision, addresses, sending]
      properties:
        reader: {type: string}
        revision: {type: integer, format: int32}
        addresses:
          type: array
          items: {type: string}
        sending: {type: boolean}
        dryRun: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    StoredQuery:
      type: object
      required: [id, revision, state, due, year, category, draft, question, answer, withdrawal, status]
      properties:
        id: {type: string}
        revision: {type: integer, format: int32}
        state: {type: string}
        due: {type: string, format: date}
        year:
          type: [integer, 'null']
          format: int32
        category:
          anyOf:
          - {$ref: '#/components/schemas/Category'}
          - {type: 'null'}
        draft:
          type: [string, 'null']
        question: {$ref: '#/components/schemas/QueryStep'}
        answer:
          anyOf:
          - {$ref: '#/components/schemas/QueryStep'}
          - {type: 'null'}
        withdrawal:
          anyOf:
          - {$ref: '#/components/schemas/QueryStep'}
          - {type: 'null'}
        status: {$ref: '#/components/schemas/QueryStatus'}
        dryRun: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    StoredQueryListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/StoredQuery'}
        next: {type: string}
    StreamTicket:
      type: object
      required: [ticket, url, expiresAt]
      properties:
        ticket: {type: string}
        url: {type: string}
        expiresAt: {type: string, format: date-time}
    SupposedReport:
      type: object
      description: Its figures are laid over those on record. A null takes one away.
      required: [state, year, figures]
      properties:
        state: {type: string}
        year: {type: integer, format: int32, minimum: 1970, maximum: 2200}
        source: {$ref: '#/components/schemas/Source'}
        figures: {$ref: '#/components/schemas/Figures'}
    TableFormat:
      type: string
      enum: [csv, xlsx]
    Target:
      type: object
      required: [value, kind, basis, paragraph]
      properties:
        value: {type: number, format: double}
        kind: {$ref: '#/components/schemas/TargetKind'}
        basis: {$ref: '#/components/schemas/TargetBasis'}
        paragraph: {type: string}
    TargetBasis:
      type: string
      enum: [adopted, computed]
    TargetComparison:
      type: object
      required: [step, subject, value, limit, passed, paragraph]
      properties:
        step: {type: integer, format: int32}
        subject: {$ref: '#/components/schemas/TargetComparisonSubject'}
        value: {type: number, format: double}
        limit: {type: number, format: double}
        passed: {type: boolean}
        paragraph: {type: string}
    TargetComparisonSubject:
      type: string
      enum: [observed, mwa, mwa-excluding]
    TargetKind:
      type: string
      enum: [nrv, cst, interim]
    TargetsAt:
      type: object
      required: [position, set, binding, baseYears, memberStates, prevailingSource, adoption, acts, csts, nrvs, aboveCst]
      properties:
        position: {type: integer, format: int64}
        set: {type: string}
        binding: {type: boolean}
        baseYears: {$ref: '#/components/schemas/YearRange'}
        memberStates:
          type: array
          items: {type: string}
        prevailingSource: {$ref: '#/components/schemas/Source'}
        adoption:
          anyOf:
          - {$ref: '#/components/schemas/Adoption'}
          - {type: 'null'}
        acts:
          type: array
          items: {$ref: '#/components/schemas/Act'}
        csts:
          type: array
          items: {$ref: '#/components/schemas/Cst'}
        nrvs:
          type: array
          items: {$ref: '#/components/schemas/Nrv'}
        aboveCst:
          type: array
          items: {$ref: '#/components/schemas/ReferenceValuesAboveCst'}
    ThirdStep:
      type: object
      required: [passed, years, paragraph]
      properties:
        passed: {type: boolean}
        years:
          type: array
          items: {$ref: '#/components/schemas/ThirdStepEarlierYear'}
        paragraph: {type: string}
    ThirdStepEarlierYear:
      type: object
      required: [year, set, outcome, measures]
      properties:
        year: {type: integer, format: int32}
        set:
          type: [string, 'null']
        outcome: {$ref: '#/components/schemas/ThirdStepOutcome'}
        measures:
          type: array
          items: {$ref: '#/components/schemas/MeasureWorking'}
    ThirdStepOutcome:
      type: string
      enum: [passed, failed, not-assessable, not-judged]
    WhatIf:
      type: object
      description: Its lists take 1,000 entries in all.
      examples:
      - reports:
        - state: HU
          year: 2016
          figures: {employeesKilled: 0}
      properties:
        reports:
          type: array
          items: {$ref: '#/components/schemas/SupposedReport'}
        accidents:
          type: array
          items:
            allOf:
            - {$ref: '#/components/schemas/Accident'}
            required: [state]
        declarations:
          type: array
          items:
            allOf:
            - {$ref: '#/components/schemas/Declaration'}
            required: [state, from, to]
        withdrawals:
          type: array
          description: What to take off the record, such as reports/HU/2016/csi, accidents/HU/a-1 or accident-declarations/HU/2004-2009
          items: {type: string}
        nrvs:
          type: object
          description: By reference set, and then by state
          additionalProperties:
            type: object
            additionalProperties: {$ref: '#/components/schemas/Rates'}
        sets:
          type: object
          description: One whole reference set by its id, as `PUT /api/reference-sets/{id}` takes it
          maxProperties: 1
          additionalProperties: {$ref: '#/components/schemas/ReferenceSetDefinition'}
    YearCeiling:
      type: object
      required: [year, reportedFwsi, onRecord, worstOnRecord, ceiling, declaration]
      properties:
        year: {type: integer, format: int32}
        reportedFwsi:
          type: [number, 'null']
          format: double
        onRecord: {type: number, format: double}
        worstOnRecord: {type: number, format: double}
        ceiling:
          type: [number, 'null']
          format: double
        declaration:
          anyOf:
          - {$ref: '#/components/schemas/YearCeilingDeclared'}
          - {type: 'null'}
    YearCeilingDeclared:
      type: object
      required: [from, to, revision]
      properties:
        from: {type: integer, format: int32}
        to: {type: integer, format: int32}
        revision: {type: integer, format: int32}
    YearRange:
      type: object
      required: [from, to]
      properties:
        from: {type: integer, format: int32}
        to: {type: integer, format: int32}
  requestBodies:
    File:
      required: true
      description: At most 50 MB. Any content type will do, and so will a multipart form that holds one file.
      content:
        application/octet-stream:
          schema: {type: string, format: binary}
    EditionRequest:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/EditionRequest'}
    Statement:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Statement'}
    DraftRequest:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/DraftRequest'}
    CommentaryRequest:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/CommentaryRequest'}
    Question:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Question'}
    Addresses:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Addresses'}
    WhatIf:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/WhatIf'}
