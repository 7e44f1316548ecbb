# Written by ContractTest from the routes and parts.yaml. Do not edit it: run the tests with -Dcontract=update.
openapi: 3.1.0
info:
  version: 1.0.0
  license: {name: Apache-2.0, identifier: Apache-2.0}
  title: TrackRecord crossing-service
  description: Rates the level crossings of a line under the RFF guide of 2011, finds the cheapest compliant treatment, and
    keeps the studies.
servers:
- {url: /}
security:
- bearerToken: []
tags:
- {name: Calculations, description: On a study that is sent with the request. Nothing is stored}
- {name: Studies, description: 'Stored studies, their validation and the checks after opening'}
- {name: Sheets, description: Crossings and options as tables}
- {name: Operations, description: Lag and replay}
paths:
  /api/appraisals:
    post:
      operationId: appraiseStudy
      tags: [Calculations]
      summary: The net present value of a study's plan, against doing nothing
      description: With A the sum of (1 + `discountRate`)^-t for t from 1 to `years`, the benefit is the risk avoided against
        doing nothing × `valueOfFatality` × A. The costs are the plan's, plus `yearlyCost` × A. The net present value is their
        difference, and the ratio their quotient. For the role engineer.
      parameters:
      - name: valueOfFatality
        in: query
        description: Euros for each weighted death avoided. Required unless the study gives it.
        schema: {type: number, format: double, minimum: 0, maximum: 10000000000}
      - name: discountRate
        in: query
        description: A share, such as 0.032. Required unless the study gives it.
        schema: {type: number, format: double, minimum: 0, maximum: 1}
      - name: years
        in: query
        description: How many years count. Required unless the study gives it.
        schema: {type: integer, format: int32, minimum: 1, maximum: 200}
      requestBody: {$ref: '#/components/requestBodies/Study'}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Appraisal'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/crossing-imports:
    post:
      operationId: importCrossings
      tags: [Sheets]
      summary: Read the crossings of one line from a file, alone or laid over a study. Nothing is stored
      description: For the role engineer.
      parameters:
      - name: line
        in: query
        description: The code of the line to take, where the file has several.
        schema: {type: string}
      - name: fromKm
        in: query
        description: Only the crossings from this point, such as 104.845 or 104+845.
        schema: {type: string}
      - name: toKm
        in: query
        description: Only the crossings up to this point.
        schema: {type: string}
      - name: study
        in: query
        description: The id of a stored study to lay the file over.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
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
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ImportedCrossings'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/crossing-imports/options:
    post:
      operationId: importOptions
      tags: [Sheets]
      summary: Read options and their costs from a file, alone or laid over a study. Nothing is stored
      description: For the role engineer.
      parameters:
      - name: study
        in: query
        description: The id of a stored study to lay the file over.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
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
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ImportedCrossings'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/crossings/comparisons:
    post:
      operationId: compareStudies
      tags: [Calculations]
      summary: Each value that differs between two studies
      description: For the role engineer.
      requestBody: {$ref: '#/components/requestBodies/ComparisonRequest'}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Comparison'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/crossings/exports/{sheet}.{format}:
    get:
      operationId: exportStoredSheet
      tags: [Sheets]
      summary: The crossings or the options of a stored study, as csv or xlsx
      description: For the role engineer or validator.
      parameters:
      - name: sheet
        in: path
        description: Which table.
        schema: {$ref: '#/components/schemas/StudySheet'}
        example: crossings
        required: true
      - name: format
        in: path
        description: The table's format.
        schema: {$ref: '#/components/schemas/TableFormat'}
        example: csv
        required: true
      - name: study
        in: query
        description: The id of the study.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        required: true
      responses:
        '200': {$ref: '#/components/responses/Table'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    post:
      operationId: exportSheet
      tags: [Sheets]
      summary: The crossings or the options of a study, or of an import's answer, as csv or xlsx
      description: For the role engineer or validator.
      parameters:
      - name: sheet
        in: path
        description: Which table.
        schema: {$ref: '#/components/schemas/StudySheet'}
        example: crossings
        required: true
      - name: format
        in: path
        description: The table's format.
        schema: {$ref: '#/components/schemas/TableFormat'}
        example: csv
        required: true
      requestBody: {$ref: '#/components/requestBodies/Crossings'}
      responses:
        '200': {$ref: '#/components/responses/Table'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/crossings/merges:
    post:
      operationId: mergeStudies
      tags: [Calculations]
      summary: Bring two edits of one study together, and name each value that both changed
      description: It joins what `mine` and `theirs` did to `base`, field by field, and follows a renamed crossing. A conflict
        is one value, diversion or option type that both changed, or something that one removed and the other changed. It
        keeps `mine` until `choices` settles it. `both` keeps two crossings added under one id. For the role engineer.
      requestBody: {$ref: '#/components/requestBodies/MergeRequest'}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Merge'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/crossings/templates/{sheet}.{format}:
    get:
      operationId: downloadSheetTemplate
      tags: [Sheets]
      summary: An empty table of crossings or of options to fill in, as csv or xlsx
      description: For the role engineer or validator.
      parameters:
      - name: sheet
        in: path
        description: Which table.
        schema: {$ref: '#/components/schemas/StudySheet'}
        example: crossings
        required: true
      - name: format
        in: path
        description: The table's format.
        schema: {$ref: '#/components/schemas/TableFormat'}
        example: csv
        required: true
      responses:
        '200': {$ref: '#/components/responses/Table'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/crossings/vocabulary:
    get:
      operationId: readVocabulary
      tags: [Calculations]
      summary: Each family's score levels in words, the equipment, and the code of every reason and warning
      description: For the role engineer or validator.
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Vocabulary'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/evaluations:
    post:
      operationId: evaluateStudy
      tags: [Calculations]
      summary: Rate a study's plan, and compare it with its alternatives and with doing nothing
      description: '`crossings` rates each kept crossing, with its `workings`. `reasons`, `warnings`, `beforeValidation` and
        `advice` cite the guide''s paragraphs. `robustness` multiplies all traffic by a `factor` from 1 to 100, in steps of
        0.0001, and gives the last before the first failure, or null if there is none. Trains grow before they are raised
        to 30. For the role engineer.'
      requestBody: {$ref: '#/components/requestBodies/Study'}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Evaluation'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/optimisations:
    post:
      operationId: optimiseStudy
      tags: [Calculations]
      summary: Find the cheapest compliant plan that keeps the study's pins
      description: 'Of equally cheap plans it gives the safest. If time or memory ends the search, `optimal` is false, `stoppedBy`
        names the limit, and `costBound` or `riskBound` is what no plan can beat. `feasible` is null if no plan was found
        or ruled out. `frontierComplete` says whether the frontier has every plan that no other beats in both cost and risk.
        `stayingOpen` prices the crossings that must stay open: all together, and each of the first 20. That takes up to a
        quarter of the time limit again, and a price that is not proved is null. `margin` says what a traffic margin costs.
        For the role engineer.'
      parameters:
      - name: frontier
        in: query
        description: Adds the cost-risk frontier, in up to 200 points.
        schema: {type: boolean, default: false}
      - name: budget
        in: query
        description: Whole euros. Asks for the safest plan that costs no more.
        schema: {type: integer, format: int64, minimum: 0}
      - name: timeLimitSeconds
        in: query
        description: After this long, the search gives its best plan and a bound.
        schema: {type: number, format: double, exclusiveMinimum: 0, maximum: 60, default: 20}
      - name: trafficMargin
        in: query
        description: 'The share of further road traffic, such as 0.2, that the plan must bear too. The default is the study''s.
          An urban crossing''s risk drops as its moment passes 40,000, so the best plan with the margin may fail at the forecast.
          The search is then repeated with each crossing at the higher of its two risks: `optimal` is true only if that is
          no worse, and `feasible` is null if it finds nothing. A frontier with a margin is never called complete.'
        schema: {type: number, format: double, minimum: 0, maximum: 10}
      - name: trafficSpread
        in: query
        description: The standard deviation of the logarithm of each crossing's road traffic, such as 0.3. The default is
          the study's.
        schema: {type: number, format: double, minimum: 0, maximum: 3}
      requestBody: {$ref: '#/components/requestBodies/Study'}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Optimisation'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/previews:
    post:
      operationId: previewStudy
      tags: [Calculations]
      summary: Rate the crossings and options of an unfinished study, and say what the others lack
      description: For the role engineer or validator.
      requestBody: {$ref: '#/components/requestBodies/Draft'}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Preview'}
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
  /api/studies:
    get:
      operationId: listStudies
      tags: [Studies]
      summary: List studies
      description: For the role engineer or validator.
      parameters:
      - name: status
        in: query
        description: Only the studies with this status.
        schema: {$ref: '#/components/schemas/StudyStatus'}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StudyOverviewListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/studies/{id}:
    get:
      operationId: readStudy
      tags: [Studies]
      summary: Read a study, with its evaluation
      description: '`returnedBecause` stays until the next submission, and `returnedRevision` until the next validation. A
        study that was validated under earlier rules stays validated. For the role engineer or validator.'
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
        required: true
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredStudy'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    put:
      operationId: writeStudy
      tags: [Studies]
      summary: Write a study. An edit makes it a draft again
      description: An installation holds 10,000 studies. Together they can have 100,000 remarks, behaviour studies, measures
        and steps, with 10,000,000 characters of text. A study's steps before its last 500 do not count. For the role engineer.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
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
      requestBody: {$ref: '#/components/requestBodies/Study'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredStudy'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/studies/{id}/changes:
    get:
      operationId: compareRevisions
      tags: [Studies]
      summary: Each value that differs between two revisions of a study
      description: For the role engineer or validator.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
        required: true
      - name: from
        in: query
        description: The revision to compare.
        schema: {type: integer, format: int32, minimum: 1}
        required: true
      - name: to
        in: query
        description: The revision to compare it with.
        schema: {type: integer, format: int32, minimum: 1}
        required: true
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
  /api/studies/{id}/checks:
    get:
      operationId: readChecks
      tags: [Studies]
      summary: Behaviour studies due and overdue, observed against forecast, and the speeds that restore compliance
      description: '`speedLimitKmh` restores compliance if it holds at every crossing. The `speeds`, at one crossing alone,
        make it acceptable, bring the line under its limit, and bring its risk back to the forecast. Each is null where no
        speed does. For the role engineer or validator.'
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
        required: true
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LineChecks'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/studies/{id}/crossings.geojson:
    get:
      operationId: exportCrossingPoints
      tags: [Sheets]
      summary: The crossings as points, with their treatments and risks
      description: For the role engineer or validator.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
        required: true
      responses:
        '200':
          description: The points
          content:
            application/geo+json:
              schema: {type: object, additionalProperties: true}
          headers:
            Content-Disposition: {$ref: '#/components/headers/Content-Disposition'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/studies/{id}/crossings/{crossing}/sheet.pdf:
    get:
      operationId: downloadCrossingSheet
      tags: [Studies]
      summary: One crossing before and after, with its options and why one was chosen
      description: Each option is rated with the rest of the plan unchanged. For the role engineer or validator.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
        required: true
      - name: crossing
        in: path
        description: The id of a crossing of the study.
        schema: {type: string}
        example: PN20
        required: true
      - name: lang
        in: query
        description: The language of the document. The default is en.
        schema: {$ref: '#/components/schemas/Language'}
      responses:
        '200':
          description: The sheet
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
  /api/studies/{id}/diversions.geojson:
    get:
      operationId: exportDiversionLines
      tags: [Sheets]
      summary: The plan's diversions as straight lines
      description: For the role engineer or validator.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
        required: true
      responses:
        '200':
          description: The lines
          content:
            application/geo+json:
              schema: {type: object, additionalProperties: true}
          headers:
            Content-Disposition: {$ref: '#/components/headers/Content-Disposition'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/studies/{id}/draft:
    delete:
      operationId: discardDraft
      tags: [Studies]
      summary: Discard your draft of a study
      description: For the role engineer.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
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
              schema: {$ref: '#/components/schemas/DraftReceipt'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    get:
      operationId: readDraft
      tags: [Studies]
      summary: Read your draft of a study as it was put, with what it still lacks
      description: For the role engineer.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
        required: true
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredDraft'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    put:
      operationId: writeDraft
      tags: [Studies]
      summary: Keep work in progress. The study and its history stay as they are
      description: For the role engineer.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
        required: true
      - name: basedOn
        in: query
        description: The revision of the study that the work began from. A new draft takes the latest by default.
        schema: {type: integer, format: int32, minimum: 0}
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
      requestBody: {$ref: '#/components/requestBodies/Draft'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DraftReceipt'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/studies/{id}/history:
    get:
      operationId: listStudyHistory
      tags: [Studies]
      summary: Every revision of a study, oldest first, with who wrote it and when
      description: For the role engineer or validator.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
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
              schema: {$ref: '#/components/schemas/HistoryEntryListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/studies/{id}/history/{revision}:
    get:
      operationId: readPastStudy
      tags: [Studies]
      summary: A study as it stood at a revision, with its evaluation
      description: For the role engineer or validator.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
        required: true
      - name: revision
        in: path
        description: A revision of the study, from 1.
        schema: {type: integer, format: int32, minimum: 1}
        example: 1
        required: true
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PastStudy'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/studies/{id}/measures:
    post:
      operationId: recordMeasure
      tags: [Studies]
      summary: Record a measure that was taken after a crossing's behaviour study
      description: For the role engineer.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
        required: true
      - name: corrects
        in: query
        description: Puts this in place of the record with that number, counted from 1 as the checks list them.
        schema: {type: integer, format: int32, minimum: 1}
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
      requestBody: {$ref: '#/components/requestBodies/Measure'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StudyOverview'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/studies/{id}/observations/{crossing}:
    put:
      operationId: recordObservation
      tags: [Studies]
      summary: Record the behaviour study of a kept crossing
      description: For the role engineer.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
        required: true
      - name: crossing
        in: path
        description: The id of a crossing that the validated plan keeps.
        schema: {type: string}
        example: PN20
        required: true
      - name: corrects
        in: query
        description: Puts this in place of the record with that number, counted from 1 as the checks list them.
        schema: {type: integer, format: int32, minimum: 1}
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
      requestBody: {$ref: '#/components/requestBodies/Observation'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StudyOverview'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/studies/{id}/opening:
    post:
      operationId: recordOpening
      tags: [Studies]
      summary: Record the day on which a validated line opened
      description: For the role engineer.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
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
      requestBody: {$ref: '#/components/requestBodies/OpeningRequest'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StudyOverview'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/studies/{id}/remarks:
    get:
      operationId: listRemarks
      tags: [Studies]
      summary: The remarks on a study, oldest first. One without an answer is open
      description: For the role engineer or validator.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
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
              schema: {$ref: '#/components/schemas/RemarkListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    post:
      operationId: makeRemark
      tags: [Studies]
      summary: Remark on one crossing of a submitted or returned study
      description: For the role validator.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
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
      requestBody: {$ref: '#/components/requestBodies/RemarkRequest'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RemarkReceipt'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/studies/{id}/remarks/{number}/answer:
    put:
      operationId: answerRemark
      tags: [Studies]
      summary: Answer a remark, or correct the answer
      description: For the role engineer.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
        required: true
      - name: number
        in: path
        description: The number of a remark, from 1.
        schema: {type: integer, format: int32, minimum: 1}
        example: 1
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
      requestBody: {$ref: '#/components/requestBodies/ReplyRequest'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RemarkReceipt'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/studies/{id}/report.pdf:
    get:
      operationId: downloadDossier
      tags: [Studies]
      summary: The dossier of a study, for its validator and the public inquiry
      description: For the role engineer or validator.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
        required: true
      - name: lang
        in: query
        description: The language of the document. The default is en.
        schema: {$ref: '#/components/schemas/Language'}
      responses:
        '200':
          description: The dossier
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
  /api/studies/{id}/results.xlsx:
    get:
      operationId: downloadStudyWorkbook
      tags: [Studies]
      summary: The study's results and its programme of works, in live formulas
      description: Each formula's result is stored for previews, unless the workbook has over 200,000 cells. That takes over
        13,000 diversions. For the role engineer or validator.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
        required: true
      - name: lang
        in: query
        description: The language of the document. The default is en.
        schema: {$ref: '#/components/schemas/Language'}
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
  /api/studies/{id}/return:
    post:
      operationId: returnStudy
      tags: [Studies]
      summary: Return a submitted study to its authors
      description: For the role validator.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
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
      requestBody: {$ref: '#/components/requestBodies/ReturnRequest'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StudyOverview'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/studies/{id}/submission:
    post:
      operationId: submitStudy
      tags: [Studies]
      summary: Submit a study for validation
      description: For the role engineer.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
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
              schema: {$ref: '#/components/schemas/StudyOverview'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/studies/{id}/validation:
    post:
      operationId: validateStudy
      tags: [Studies]
      summary: Validate one revision of a submitted study. No author of it may
      description: For the role validator.
      parameters:
      - name: id
        in: path
        description: The study's id, which its first writer chose.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: example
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
      requestBody: {$ref: '#/components/requestBodies/ValidationRequest'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StudyOverview'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/treatments:
    post:
      operationId: offerTreatments
      tags: [Calculations]
      summary: Give each crossing the usual treatments that apply to it, at the study's prices
      description: Their ids start with `usual-`. Improvements are also combined, as the cheapest way to each lower risk.
        A second offer keeps your own options and, on a usual one, your name, justification, equipment, yearly cost, and any
        `cost` or `divertTo` that differs from `offered`. For other scores or another speed, give the option your own id.
        The answer lists what was `overwritten`, the crossings `skipped` as unrated, and those too `crowded` for every treatment.
        For the role engineer.
      requestBody: {$ref: '#/components/requestBodies/Draft'}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TreatmentOffer'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/uncertainties:
    post:
      operationId: tryStudy
      tags: [Calculations]
      summary: How often a study's plan complies when road traffic strays from its forecast
      description: A trial multiplies each crossing's vehicles, also those it diverts, by its own e^(σZ), with Z standard
        normal and σ = `trafficSpread`. A forecast that is too low everywhere shows in an evaluation's `robustness`, not here.
        For the role engineer.
      parameters:
      - name: trafficSpread
        in: query
        description: The standard deviation of the logarithm of each crossing's road traffic, such as 0.3. The default is
          the study's.
        schema: {type: number, format: double, minimum: 0, maximum: 3}
      - name: seed
        in: query
        description: The same seed gives the same trials. The default is the study's, or 1.
        schema: {type: integer, format: int64, minimum: -9007199254740991, maximum: 9007199254740991}
      - name: trials
        in: query
        description: How many. Trials times crossings may not pass 20,000,000. The default is the study's, or 10,000.
        schema: {type: integer, format: int32, minimum: 1, maximum: 100000}
      requestBody: {$ref: '#/components/requestBodies/Study'}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Uncertainty'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/variants:
    post:
      operationId: optimiseVariants
      tags: [Calculations]
      summary: The cheapest compliant plan for each pair of train speed and trains a day, put in place of the line's
      description: The variants share 20 seconds. A crossing keeps its own values and its options. `changed` compares with
        the study's plan or, if it has none, with its optimum. For the role engineer.
      parameters:
      - name: trainSpeedKmh
        in: query
        description: Up to 10 train speeds, with commas between them. The default is the line's.
        schema: {type: string}
      - name: trainsPerDay
        in: query
        description: Up to 10 numbers of trains a day, with commas between them. The default is the line's.
        schema: {type: string}
      requestBody: {$ref: '#/components/requestBodies/Study'}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Variants'}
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
    AnyValue: {description: 'Any part of a study, or null where there is none'}
    Appraisal:
      type: object
      required: [valueOfFatality, discountRate, years, riskAvoided, cost, yearlyCost, annuityFactor, presentBenefit, netPresentValue,
        benefitCostRatio]
      properties:
        valueOfFatality: {type: number, format: double}
        discountRate: {type: number, format: double}
        years: {type: integer, format: int32}
        riskAvoided: {type: number, format: double}
        cost: {type: integer, format: int64}
        yearlyCost: {type: integer, format: int64}
        annuityFactor: {type: number, format: double}
        presentBenefit: {type: number, format: double}
        netPresentValue: {type: number, format: double}
        benefitCostRatio:
          type: [number, 'null']
          format: double
    BehaviourStudy:
      type: object
      required: [date, office, trainsPerDay]
      properties:
        date: {type: string, format: date}
        office: {type: string, maxLength: 200, pattern: \S}
        trainsPerDay: {type: number, minimum: 0, maximum: 10000, description: 'In a forecast, for ten years after reopening,
            and rated as at least 30'}
        vehiclesPerDay: {type: number, minimum: 0, maximum: 1000000, description: 'In a forecast, for ten years after reopening.
            Required unless the family is pedestrian'}
        trainSpeedKmh: {type: number, exclusiveMinimum: 0, maximum: 400}
        scores: {$ref: '#/components/schemas/Scores'}
        collisions10y: {type: integer, minimum: 0, maximum: 100000}
        barrierBreaks10y: {type: integer, minimum: 0, maximum: 100000}
    Change:
      type: object
      required: [field, from, to]
      properties:
        field: {type: string}
        from: {$ref: '#/components/schemas/AnyValue'}
        to: {$ref: '#/components/schemas/AnyValue'}
    ComparedPlan:
      type: object
      required: [kind, name, compliant, complete, cost, lineRisk, riskAvoided, kept, unacceptable]
      properties:
        kind: {$ref: '#/components/schemas/ComparedPlanKind'}
        name:
          type: [string, 'null']
        compliant: {type: boolean}
        complete: {type: boolean}
        cost: {type: integer, format: int64}
        lineRisk: {type: number, format: double}
        riskAvoided: {type: number, format: double}
        kept: {type: integer, format: int32}
        unacceptable: {type: integer, format: int64}
    ComparedPlanKind:
      type: string
      enum: [do-nothing, plan, alternative]
    Comparison:
      type: object
      required: [changes]
      properties:
        changes:
          type: array
          items: {$ref: '#/components/schemas/Change'}
    ComparisonRequest:
      type: object
      examples:
      - from: {lengthKm: 12}
        to: {lengthKm: 13}
      required: [from, to]
      properties:
        from: {$ref: '#/components/schemas/Draft'}
        to: {$ref: '#/components/schemas/Draft'}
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
    Criterion:
      type: string
      enum: [approachSpeed, visibility, queuing, profile, pedestrians]
    CriticalityMatrix:
      type: object
      required: [cells, beyond]
      properties:
        cells:
          type: array
          items: {$ref: '#/components/schemas/CriticalityMatrixCell'}
        beyond:
          type: array
          items: {type: string}
    CriticalityMatrixCell:
      type: object
      required: [occurrence, severity, acceptable, crossings]
      properties:
        occurrence: {type: number, format: double}
        severity: {type: number, format: double}
        acceptable: {type: boolean}
        crossings:
          type: array
          items: {type: string}
    Crossing:
      type: object
      description: It inherits tracks, trainsPerDay and trainSpeedKmh from the line, and its equipment adds to the line's
      x-limits-hold-for-requests: true
      required: [id, family]
      properties:
        id: {type: string, pattern: \S, maxLength: 64}
        name: {type: string, maxLength: 200}
        km: {type: number}
        family: {$ref: '#/components/schemas/Family'}
        tracks: {type: integer, minimum: 1, maximum: 100}
        trainsPerDay: {type: number, minimum: 0, maximum: 10000, description: 'In a forecast, for ten years after reopening,
            and rated as at least 30'}
        trainSpeedKmh: {type: number, exclusiveMinimum: 0, maximum: 400}
        vehiclesPerDay: {type: number, minimum: 0, maximum: 1000000, description: 'In a forecast, for ten years after reopening.
            Required unless the family is pedestrian'}
        scores: {$ref: '#/components/schemas/Scores'}
        collisions10y: {type: integer, minimum: 0, maximum: 100000}
        barrierBreaks10y: {type: integer, minimum: 0, maximum: 100000}
        equipment: {$ref: '#/components/schemas/EquipmentList'}
        roadName: {type: string, maxLength: 200}
        commune: {type: string, maxLength: 200}
        crossingClass: {type: string, maxLength: 200, description: 'As its list has it, such as SNCF Réseau''s CLASSE 17'}
        presentEquipment: {type: string, maxLength: 200, description: 'What stands there today, in words. The default follows
            from the class'}
        latitude: {type: number, format: double, minimum: -90, maximum: 90, description: 'WGS 84. Give both coordinates, or
            neither'}
        longitude: {type: number, format: double, minimum: -180, maximum: 180}
        diagnosis:
          type: object
          description: The inspection by SETRA's grid
          properties:
            by: {type: string, maxLength: 200}
            date: {type: string, format: date}
            reference: {type: string, maxLength: 200}
        unused: {type: boolean, description: Nobody uses it any more}
        mustStayOpen: {type: boolean, description: No plan may close it to road users. A bridge may replace it}
        hasAgreement: {type: boolean, description: 'For a private crossing, whether its use rests on an agreement'}
        cutsLandOff: {type: boolean, description: 'For a private crossing, whether closing it would leave land without access'}
        note: {type: string, maxLength: 10000}
        options:
          type: array
          maxItems: 20
          items: {$ref: '#/components/schemas/Option'}
    CrossingCheck:
      type: object
      required: [id, status, late, forecastRisk, observed]
      properties:
        id: {type: string}
        status: {$ref: '#/components/schemas/CrossingCheckStatus'}
        late: {type: boolean}
        forecastRisk: {type: number, format: double}
        observed:
          anyOf:
          - {$ref: '#/components/schemas/CrossingCheckObserved'}
          - {type: 'null'}
    CrossingCheckMeasures:
      type: string
      enum: [none, due, at-once]
    CrossingCheckObserved:
      type: object
      required: [observation, risk, gap, acceptable, reasons, measures, speeds, workings]
      properties:
        observation: {$ref: '#/components/schemas/CrossingObservation'}
        risk: {type: number, format: double}
        gap: {type: boolean}
        acceptable: {type: boolean}
        reasons:
          type: array
          items: {$ref: '#/components/schemas/Finding'}
        measures: {$ref: '#/components/schemas/CrossingCheckMeasures'}
        speeds:
          anyOf:
          - {$ref: '#/components/schemas/CrossingCheckSpeeds'}
          - {type: 'null'}
        workings:
          type: array
          items: {$ref: '#/components/schemas/Working'}
    CrossingCheckSpeeds:
      type: object
      required: [acceptableKmh, compliantKmh, forecastKmh]
      properties:
        acceptableKmh:
          type: [number, 'null']
          format: double
        compliantKmh:
          type: [number, 'null']
          format: double
        forecastKmh:
          type: [number, 'null']
          format: double
    CrossingCheckStatus:
      type: string
      enum: [not-yet-due, due, overdue, done]
    CrossingObservation:
      type: object
      required: [date, office, trainsPerDay, vehiclesPerDay, trainSpeedKmh, scores, collisions10y, barrierBreaks10y]
      properties:
        date: {type: string, format: date}
        office: {type: string}
        trainsPerDay: {type: number, format: double}
        vehiclesPerDay:
          type: [number, 'null']
          format: double
        trainSpeedKmh:
          type: [number, 'null']
          format: double
        scores:
          type: object
          additionalProperties: {type: integer, format: int32}
          propertyNames: {$ref: '#/components/schemas/Criterion'}
        collisions10y:
          type: [integer, 'null']
          format: int32
        barrierBreaks10y:
          type: [integer, 'null']
          format: int32
    CrossingRating:
      type: object
      required: [id, option, family, trainsPerDay, trainSpeedKmh, vehiclesPerDay, divertedVehiclesPerDay, moment, scores,
        scoreTotal, baseOccurrence, adjustment, occurrence, severity, risk, ofConcern, acceptable, reasons, missingEquipment,
        workings]
      properties:
        id: {type: string}
        option:
          type: [string, 'null']
        family: {$ref: '#/components/schemas/Family'}
        trainsPerDay: {type: number, format: double}
        trainSpeedKmh: {type: number, format: double}
        vehiclesPerDay: {type: number, format: double}
        divertedVehiclesPerDay: {type: number, format: double}
        moment: {type: number, format: double}
        scores:
          type: array
          items: {$ref: '#/components/schemas/CrossingRatingScored'}
        scoreTotal: {type: integer, format: int32}
        baseOccurrence: {type: number, format: double}
        adjustment: {type: number, format: double}
        occurrence: {type: number, format: double}
        severity: {type: number, format: double}
        risk: {type: number, format: double}
        ofConcern: {type: boolean}
        acceptable: {type: boolean}
        reasons:
          type: array
          items: {$ref: '#/components/schemas/Finding'}
        missingEquipment:
          type: array
          items: {$ref: '#/components/schemas/Equipment'}
        workings:
          type: array
          items: {$ref: '#/components/schemas/Working'}
    CrossingRatingScored:
      type: object
      required: [criterion, score, level]
      properties:
        criterion: {$ref: '#/components/schemas/Criterion'}
        score: {type: integer, format: int32}
        level:
          anyOf:
          - {$ref: '#/components/schemas/ScoreLevel'}
          - {type: 'null'}
    DecimalMark:
      type: string
      enum: [point, comma]
    Draft:
      type: object
      description: A Study with anything left out, or still wrong.
      examples:
      - name: Branch line
        crossings:
        - {id: PN1, family: rural}
      additionalProperties: true
    DraftReceipt:
      type: object
      required: [revision, lacks]
      properties:
        revision: {type: integer, format: int32}
        lacks:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        dryRun: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    Equipment:
      type: string
      enum: [automatic-barriers, led-lights, remote-monitoring, traffic-island, traffic-island-not-feasible, setra-measures]
    EquipmentList:
      type: array
      items: {$ref: '#/components/schemas/Equipment'}
    Evaluation:
      type: object
      required: [method, compliant, lineRisk, lineLimit, cost, reasons, warnings, inScope, beforeValidation, advice, comparison,
        robustness, matrix, workings, crossings]
      properties:
        method: {$ref: '#/components/schemas/Guide'}
        compliant: {type: boolean}
        lineRisk: {type: number, format: double}
        lineLimit: {type: number, format: double}
        cost: {type: integer, format: int64}
        reasons:
          type: array
          items: {$ref: '#/components/schemas/Finding'}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Finding'}
        inScope:
          type: [boolean, 'null']
        beforeValidation:
          type: array
          items: {$ref: '#/components/schemas/Finding'}
        advice:
          type: array
          items: {$ref: '#/components/schemas/Finding'}
        comparison:
          type: array
          items: {$ref: '#/components/schemas/ComparedPlan'}
        robustness:
          anyOf:
          - {$ref: '#/components/schemas/Robustness'}
          - {type: 'null'}
        matrix: {$ref: '#/components/schemas/CriticalityMatrix'}
        workings:
          type: array
          items: {$ref: '#/components/schemas/Working'}
        crossings:
          type: array
          items: {$ref: '#/components/schemas/CrossingRating'}
    Family:
      type: string
      enum: [urban, rural, field, pedestrian, private]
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
    Finding:
      type: object
      required: [code, crossing, values, message, paragraph]
      properties:
        code: {$ref: '#/components/schemas/FindingCode'}
        crossing:
          type: [string, 'null']
        values: {$ref: '#/components/schemas/FindingValues'}
        message: {type: string}
        paragraph: {type: string}
    FindingCode:
      type: string
      enum: [risk-too-high, accident-record, moment-of-concern, diversion-outside-model, diversion-onto-closed, line-risk-too-high,
        trains-raised, forecast-year-missing, accident-record-missing, between-limits, limit-raised, score-not-offered, score-ignored,
        family-changed, field-too-busy, moment-not-fitted, not-compliant, plan-incomplete, observed-basis, scope-missing,
        out-of-scope, tram-train, closure-not-considered, validating-body-missing, equipment-missing, no-acceptable-option,
        diversion-not-taken, diversions-conflict, lowest-risk-too-high, no-plan-under-limit, budget-too-small, search-stopped,
        family-change-unjustified, vehicles-unaccounted, diagnosis-missing, unused-kept, private-kept, private-without-agreement,
        land-cut-off, campaign-missing, commitment-missing, must-stay-open, closure-unaccounted, treatment-outdated, unused-with-traffic,
        remark-open]
    FindingTemplate:
      type: object
      required: [code, template, paragraph]
      properties:
        code: {$ref: '#/components/schemas/FindingCode'}
        template: {type: string}
        paragraph: {type: string}
    FindingValues: {type: object, description: The values that the template of the finding's code names. readVocabulary gives
        the templates., additionalProperties: true}
    Guide:
      type: object
      required: [name, edition, note, version]
      properties:
        name: {type: string}
        edition: {type: string}
        note: {type: string}
        version: {type: integer, format: int32}
    HistoryEntry:
      type: object
      required: [revision, action, status, by, byIssuer, bySubject, at, studyRevision, summary, detail]
      properties:
        revision: {type: integer, format: int32}
        action: {$ref: '#/components/schemas/HistoryEntryAction'}
        status: {$ref: '#/components/schemas/StudyStatus'}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
        studyRevision: {type: integer, format: int32}
        summary: {$ref: '#/components/schemas/StudySummary'}
        detail:
          type: [string, 'null']
    HistoryEntryAction:
      type: string
      enum: [revised, submitted, returned, validated, opened, observed, measure-recorded, observation-corrected, measure-corrected,
        remarked, remark-answered]
    HistoryEntryListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/HistoryEntry'}
        next: {type: string}
    ImportedCrossings:
      type: object
      required: [crossings, warnings, toConfirm, lacks, leftOut]
      properties:
        crossings: {$ref: '#/components/schemas/PartialCrossings'}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        toConfirm:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        lacks:
          type: object
          additionalProperties:
            type: array
            items: {type: string}
        leftOut:
          type: array
          items: {$ref: '#/components/schemas/LeftOut'}
        study: {$ref: '#/components/schemas/PartialStudy'}
        overwritten:
          type: array
          items: {$ref: '#/components/schemas/Change'}
    Language:
      type: string
      enum: [en, fr]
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
    LineChecks:
      type: object
      required: [method, openedOn, dueFrom, dueBy, due, overdue, compliant, forecastLineRisk, lineRisk, lineLimit, speedRestoresCompliance,
        speedLimitKmh, crossings, measuresTaken, behaviourStudies]
      properties:
        method: {$ref: '#/components/schemas/Guide'}
        openedOn: {type: string, format: date}
        dueFrom: {type: string, format: date}
        dueBy: {type: string, format: date}
        due: {type: integer, format: int64}
        overdue: {type: integer, format: int64}
        compliant: {type: boolean}
        forecastLineRisk: {type: number, format: double}
        lineRisk: {type: number, format: double}
        lineLimit: {type: number, format: double}
        speedRestoresCompliance:
          type: [boolean, 'null']
        speedLimitKmh:
          type: [number, 'null']
          format: double
        crossings:
          type: array
          items: {$ref: '#/components/schemas/CrossingCheck'}
        measuresTaken:
          type: array
          items: {$ref: '#/components/schemas/MeasureTaken'}
        behaviourStudies:
          type: array
          items: {$ref: '#/components/schemas/RecordedObservation'}
    MeasureTaken:
      type: object
      required: [crossing, date, description]
      properties:
        crossing: {type: string, pattern: \S, maxLength: 64}
        date: {type: string, format: date}
        description: {type: string, pattern: \S, maxLength: 1000}
      examples:
      - {crossing: PN24, date: '2021-07-01', description: Trains slowed to 70 km/h.}
    Merge:
      type: object
      required: [study, conflicts]
      properties:
        study: {$ref: '#/components/schemas/Draft'}
        conflicts:
          type: array
          items: {$ref: '#/components/schemas/MergeConflict'}
    MergeConflict:
      type: object
      required: [field, base, mine, theirs, canKeepBoth]
      properties:
        field: {type: string}
        base: {$ref: '#/components/schemas/AnyValue'}
        mine: {$ref: '#/components/schemas/AnyValue'}
        theirs: {$ref: '#/components/schemas/AnyValue'}
        canKeepBoth: {type: boolean}
    MergeRequest:
      type: object
      examples:
      - base: {lengthKm: 12}
        mine: {lengthKm: 13}
        theirs: {lengthKm: 12, tracks: 2}
      required: [base, mine, theirs]
      properties:
        base: {$ref: '#/components/schemas/Draft'}
        mine: {$ref: '#/components/schemas/Draft'}
        theirs: {$ref: '#/components/schemas/Draft'}
        choices:
          type: object
          description: What to keep, by the field of a conflict
          additionalProperties:
            type: string
            enum: [mine, theirs, both]
    OfferedLevel:
      type: object
      required: [family, criterion, level, score, description]
      properties:
        family: {$ref: '#/components/schemas/Family'}
        criterion: {$ref: '#/components/schemas/Criterion'}
        level: {$ref: '#/components/schemas/ScoreLevel'}
        score: {type: integer, format: int32}
        description: {type: string}
    OpeningRequest:
      type: object
      examples:
      - {date: '2023-09-01'}
      required: [date]
      properties:
        date: {type: string, format: date}
    Optimisation:
      type: object
      required: [method, feasible, optimal, plan, cost, lineRisk, lineLimit, costBound, riskBound, stoppedBy, obstacles, warnings,
        frontier, frontierComplete, margin, stayingOpen]
      properties:
        method: {$ref: '#/components/schemas/Guide'}
        feasible:
          type: [boolean, 'null']
        optimal: {type: boolean}
        plan:
          type: [object, 'null']
          additionalProperties: {type: string}
        cost:
          type: [integer, 'null']
          format: int64
        lineRisk:
          type: [number, 'null']
          format: double
        lineLimit: {type: number, format: double}
        costBound:
          type: [integer, 'null']
          format: int64
        riskBound:
          type: [number, 'null']
          format: double
        stoppedBy:
          anyOf:
          - {$ref: '#/components/schemas/OptimisationStop'}
          - {type: 'null'}
        obstacles:
          type: array
          items: {$ref: '#/components/schemas/Finding'}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Finding'}
        frontier:
          type: [array, 'null']
          items: {$ref: '#/components/schemas/OptimisationPoint'}
        frontierComplete:
          type: [boolean, 'null']
        margin:
          anyOf:
          - {$ref: '#/components/schemas/OptimisationMargin'}
          - {type: 'null'}
        stayingOpen:
          anyOf:
          - {$ref: '#/components/schemas/StayingOpen'}
          - {type: 'null'}
    OptimisationMargin:
      type: object
      required: [trafficMargin, lineRiskAtMargin, costWithout, extraCost, lineRiskWithout, probabilityCompliant, probabilityCompliantWithout]
      properties:
        trafficMargin: {type: number, format: double}
        lineRiskAtMargin:
          type: [number, 'null']
          format: double
        costWithout:
          type: [integer, 'null']
          format: int64
        extraCost:
          type: [integer, 'null']
          format: int64
        lineRiskWithout:
          type: [number, 'null']
          format: double
        probabilityCompliant:
          type: [number, 'null']
          format: double
        probabilityCompliantWithout:
          type: [number, 'null']
          format: double
    OptimisationPoint:
      type: object
      required: [cost, lineRisk, plan]
      properties:
        cost: {type: integer, format: int64}
        lineRisk: {type: number, format: double}
        plan:
          type: object
          additionalProperties: {type: string}
    OptimisationStop:
      type: string
      enum: [time-limit, memory-limit]
    Option:
      type: object
      description: Only keep takes family, trainSpeedKmh, scores and equipment. Only close takes divertTo
      x-limits-hold-for-requests: true
      required: [id, type, cost]
      properties:
        id: {type: string, pattern: \S, maxLength: 64}
        name: {type: string, maxLength: 200}
        type:
          type: string
          enum: [keep, close, grade-separate]
        cost: {type: integer, format: int64, minimum: 0, maximum: 100000000000, description: Euros}
        family: {$ref: '#/components/schemas/Family'}
        trainSpeedKmh: {type: number, exclusiveMinimum: 0, maximum: 400}
        scores: {$ref: '#/components/schemas/Scores'}
        equipment: {$ref: '#/components/schemas/EquipmentList'}
        divertTo:
          type: object
          description: Shares of its vehicles, by the crossing that takes them
          maxProperties: 10
          additionalProperties: {type: number, minimum: 0, maximum: 1}
        yearlyCost: {type: integer, format: int64, minimum: -100000000000, maximum: 100000000000, description: 'Euros a year,
            and negative for a saving. Only the appraisal counts it'}
        justification: {type: string, maxLength: 10000, description: 'Why the family may change, or where the vehicles go
            that a closure does not divert. Validation needs it for both'}
        offered:
          type: object
          description: What offerTreatments last gave a usual option. A cost or a diversion that differs from it is yours,
            and stays
          required: [cost]
          properties:
            cost: {type: integer, format: int64, minimum: 0, maximum: 100000000000, description: Euros}
            divertTo:
              type: object
              additionalProperties: {type: number, minimum: 0, maximum: 1}
    PartialCrossings:
      type: array
      description: Each is a Crossing that may still lack required fields. An import names those in `lacks`.
      items:
        type: object
        required: [id]
        properties:
          id: {type: string, pattern: \S, maxLength: 64}
        additionalProperties: true
    PartialStudy:
      type: object
      description: A Study that may still lack required fields.
      required: [crossings]
      properties:
        crossings: {$ref: '#/components/schemas/PartialCrossings'}
      additionalProperties: true
    PastStudy:
      type: object
      required: [id, revision, status, by, byIssuer, bySubject, at, study, evaluation]
      properties:
        id: {type: string}
        revision: {type: integer, format: int32}
        status: {$ref: '#/components/schemas/StudyStatus'}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
        study: {$ref: '#/components/schemas/Study'}
        evaluation: {$ref: '#/components/schemas/Evaluation'}
    Plan:
      type: object
      description: The id of an option, by the id of its crossing
      additionalProperties: {type: string}
    Preview:
      type: object
      required: [lacks, crossings]
      properties:
        lacks:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        crossings:
          type: array
          items: {$ref: '#/components/schemas/PreviewPreviewedCrossing'}
    PreviewOptionEffect:
      type: object
      required: [id, risk, acceptable, riskMoved, outdated]
      properties:
        id: {type: string}
        risk: {type: number, format: double}
        acceptable: {type: boolean}
        riskMoved: {type: number, format: double}
        outdated: {type: boolean}
    PreviewPreviewedCrossing:
      type: object
      required: [id, lacks, asItIs, planned, options]
      properties:
        id: {type: string}
        lacks:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        asItIs:
          anyOf:
          - {$ref: '#/components/schemas/PreviewRisk'}
          - {type: 'null'}
        planned:
          anyOf:
          - {$ref: '#/components/schemas/PreviewRisk'}
          - {type: 'null'}
        options:
          type: array
          items: {$ref: '#/components/schemas/PreviewOptionEffect'}
    PreviewRisk:
      type: object
      required: [risk, acceptable]
      properties:
        risk: {type: number, format: double}
        acceptable: {type: boolean}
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
    RecordedObservation:
      type: object
      required: [crossing, date, office, trainsPerDay, vehiclesPerDay, trainSpeedKmh, scores, collisions10y, barrierBreaks10y]
      properties:
        crossing: {type: string}
        date: {type: string, format: date}
        office: {type: string}
        trainsPerDay: {type: number, format: double}
        vehiclesPerDay:
          type: [number, 'null']
          format: double
        trainSpeedKmh:
          type: [number, 'null']
          format: double
        scores:
          type: object
          additionalProperties: {type: integer, format: int32}
          propertyNames: {$ref: '#/components/schemas/Criterion'}
        collisions10y:
          type: [integer, 'null']
          format: int32
        barrierBreaks10y:
          type: [integer, 'null']
          format: int32
    Remark:
      type: object
      required: [number, crossing, text, studyRevision, by, byIssuer, bySubject, at, answer]
      properties:
        number: {type: integer, format: int32}
        crossing: {type: string}
        text: {type: string}
        studyRevision: {type: integer, format: int32}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
        answer:
          anyOf:
          - {$ref: '#/components/schemas/RemarkReply'}
          - {type: 'null'}
    RemarkListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/Remark'}
        next: {type: string}
    RemarkReceipt:
      type: object
      required: [revision, number, crossing, text, studyRevision, by, byIssuer, bySubject, at, answer]
      properties:
        revision: {type: integer, format: int32}
        number: {type: integer, format: int32}
        crossing: {type: string}
        text: {type: string}
        studyRevision: {type: integer, format: int32}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
        answer:
          anyOf:
          - {$ref: '#/components/schemas/RemarkReply'}
          - {type: 'null'}
        dryRun: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    RemarkReply:
      type: object
      required: [text, by, byIssuer, bySubject, at]
      properties:
        text: {type: string}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
    RemarkRequest:
      type: object
      examples:
      - {crossing: PN20, text: Attach the traffic counts.}
      required: [crossing, text]
      properties:
        crossing: {type: string, pattern: \S, maxLength: 64}
        text: {type: string, pattern: \S, maxLength: 2000}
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
    ReplyRequest:
      type: object
      examples:
      - {text: They are in the note.}
      required: [text]
      properties:
        text: {type: string, pattern: \S, maxLength: 2000}
    ReturnRequest:
      type: object
      examples:
      - {reason: No treatment is chosen for PN20.}
      required: [reason]
      properties:
        reason: {type: string, pattern: \S, maxLength: 4000}
    Robustness:
      type: object
      required: [road, rail, both]
      properties:
        road: {$ref: '#/components/schemas/RobustnessMargin'}
        rail: {$ref: '#/components/schemas/RobustnessMargin'}
        both: {$ref: '#/components/schemas/RobustnessMargin'}
    RobustnessMargin:
      type: object
      required: [factor, lineFactor, crossingFactor, firstCrossing]
      properties:
        factor:
          type: [number, 'null']
          format: double
        lineFactor:
          type: [number, 'null']
          format: double
        crossingFactor:
          type: [number, 'null']
          format: double
        firstCrossing:
          type: [string, 'null']
    ScoreLevel:
      type: string
      enum: [up-to-30, up-to-50, up-to-70, over-70, good, degraded, no-queues, rare-queues, daily-queues, flat, sloping, difficult,
        very-difficult, no-pedestrians, footway, platform-access]
    Scores:
      type: object
      description: By criterion, a score from 0 to 5, a level from /api/crossings/vocabulary, or an approach speed such as
        "45 km/h"
      x-limits-hold-for-requests: true
      propertyNames:
        enum: [approachSpeed, visibility, queuing, profile, pedestrians]
      additionalProperties:
        anyOf:
        - {type: integer, minimum: 0, maximum: 5}
        - {type: string}
    SearchParameters:
      type: object
      description: The parameters of a search that are decimal numbers
      properties:
        timeLimitSeconds: {type: number, format: double, exclusiveMinimum: 0, maximum: 60, default: 20}
        trafficMargin: {type: number, minimum: 0, maximum: 10, description: The default of optimiseStudy}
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
    StayingOpen:
      type: object
      required: [costWithout, extraCost, crossings]
      properties:
        costWithout:
          type: [integer, 'null']
          format: int64
        extraCost:
          type: [integer, 'null']
          format: int64
        crossings:
          type: array
          items: {$ref: '#/components/schemas/StayingOpenCondition'}
    StayingOpenCondition:
      type: object
      required: [id, extraCost]
      properties:
        id: {type: string}
        extraCost:
          type: [integer, 'null']
          format: int64
    StoredDraft:
      type: object
      required: [id, revision, basedOn, by, byIssuer, bySubject, at, study, lacks]
      properties:
        id: {type: string}
        revision: {type: integer, format: int32}
        basedOn: {type: integer, format: int32}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
        study: {$ref: '#/components/schemas/Draft'}
        lacks:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    StoredStudy:
      type: object
      required: [id, revision, status, studyRevision, by, byIssuer, bySubject, at, returnedBecause, returnedRevision, validation,
        openedOn, compliantAsObserved, study, evaluation]
      properties:
        id: {type: string}
        revision: {type: integer, format: int32}
        status: {$ref: '#/components/schemas/StudyStatus'}
        studyRevision: {type: integer, format: int32}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
        returnedBecause:
          type: [string, 'null']
        returnedRevision:
          type: [integer, 'null']
          format: int32
        validation:
          anyOf:
          - {$ref: '#/components/schemas/Validation'}
          - {type: 'null'}
        openedOn:
          type: [string, 'null']
          format: date
        compliantAsObserved:
          type: [boolean, 'null']
        study: {$ref: '#/components/schemas/Study'}
        evaluation: {$ref: '#/components/schemas/Evaluation'}
        dryRun: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    Study:
      type: object
      description: The upper limits hold for a request. A stored study is given back as it was accepted, which may have been
        under other limits, or with a field that has since been retired.
      x-has-retired-fields: true
      x-limits-hold-for-requests: true
      examples:
      - lengthKm: 12
        trainsPerDay: 30
        trainSpeedKmh: 100
        crossings:
        - id: PN1
          family: field
          vehiclesPerDay: 20
          scores: {approachSpeed: 1, visibility: 1, profile: 0}
          options:
          - {id: close, type: close, cost: 150000}
      required: [lengthKm, crossings]
      properties:
        name: {type: string, maxLength: 200}
        lengthKm: {type: number, exclusiveMinimum: 0, maximum: 100000}
        tracks: {type: integer, minimum: 1, maximum: 100}
        trainsPerDay: {type: number, minimum: 0, maximum: 10000, description: 'In a forecast, for ten years after reopening,
            and rated as at least 30'}
        trainSpeedKmh: {type: number, exclusiveMinimum: 0, maximum: 400}
        basis:
          type: string
          enum: [forecast, observed]
          default: forecast
          description: Observed traffic is rated with its real number of trains
        forecastYear: {type: integer, minimum: 1900, maximum: 2200, description: Ten years after reopening}
        lineLimitPerKm: {type: number, exclusiveMinimum: 0, maximum: 1, default: 3.3E-4, description: Weighted deaths a year.
            A study with more than the default cannot be validated}
        scope:
          type: object
          description: A freight line also gives its speed and its trains
          required: [presentUse, tramTrain]
          properties:
            presentUse:
              type: string
              enum: [closed, freight, passenger]
            freightSpeedKmh: {type: number, exclusiveMinimum: 0}
            freightTrainsPerDay: {type: number, minimum: 0}
            tramTrain: {type: boolean, description: Whether tram-trains will run}
        equipment: {$ref: '#/components/schemas/EquipmentList'}
        whyNotCloseAll: {type: string, maxLength: 10000}
        validatingBody: {type: string, maxLength: 200, description: The approved expert or body (EOQA)}
        checksCommitment: {type: string, maxLength: 10000, description: The project owner's commitment to the checks after
            opening}
        informationCampaign: {type: string, maxLength: 10000, description: How the public will be told of the risks before
            the line opens}
        note: {type: string, maxLength: 10000}
        prices:
          type: object
          description: Euros for each usual treatment. offerTreatments makes options of them. Six may add up to one option's
            cost
          properties:
            keep: {type: integer, format: int64, minimum: 0, maximum: 16666666666, description: 'Keep and equip it. Added
                to each improvement, and 0 if left out'}
            close: {type: integer, format: int64, minimum: 0, maximum: 16666666666, description: 'Divert to the nearest public
                road crossing, by km, whose family can take the vehicles. An unused crossing needs no diversion. Not for one
                that must stay open or cutsLandOff'}
            bridge: {type: integer, format: int64, minimum: 0, maximum: 16666666666, description: A bridge or an underpass}
            mendProfile: {type: integer, format: int64, minimum: 0, maximum: 16666666666, description: 'That score, one level
                better'}
            clearView: {type: integer, format: int64, minimum: 0, maximum: 16666666666, description: 'That score, one level
                better'}
            slowApproach: {type: integer, format: int64, minimum: 0, maximum: 16666666666, description: 'That score, one level
                better'}
            easeQueuing: {type: integer, format: int64, minimum: 0, maximum: 16666666666, description: 'That score, one level
                better'}
            slowTrains: {type: integer, format: int64, minimum: 0, maximum: 16666666666, description: Trains at slowedSpeedKmh}
            slowedSpeedKmh: {type: number, exclusiveMinimum: 0, maximum: 400, description: Required with slowTrains}
        appraisal:
          type: object
          description: The assumptions of appraiseStudy, which the dossier prints
          required: [valueOfFatality, discountRate, years]
          properties:
            valueOfFatality: {type: number, minimum: 0, maximum: 10000000000}
            discountRate: {type: number, minimum: 0, maximum: 1}
            years: {type: integer, format: int32, minimum: 1, maximum: 200}
        uncertainty:
          type: object
          description: The assumptions of tryStudy, which the dossier prints
          required: [trafficSpread]
          properties:
            trafficSpread: {type: number, minimum: 0, maximum: 3}
            seed: {type: integer, format: int64, minimum: -9007199254740991, maximum: 9007199254740991}
            trials: {type: integer, format: int32, minimum: 1, maximum: 100000}
        trafficMargin: {type: number, minimum: 0, maximum: 10, description: The default of optimiseStudy}
        crossings:
          type: array
          maxItems: 2000
          items: {$ref: '#/components/schemas/Crossing'}
        plan: {$ref: '#/components/schemas/Plan'}
        alternatives:
          type: object
          description: Other plans, by name
          maxProperties: 20
          propertyNames: {maxLength: 200, pattern: '^(?=.*\S)[^\x00-\x1f\x7f-\x9f]*$'}
          additionalProperties: {$ref: '#/components/schemas/Plan'}
        pins: {$ref: '#/components/schemas/Plan'}
    StudyOverview:
      type: object
      required: [id, revision, status, studyRevision, by, byIssuer, bySubject, at, summary, validation, openedOn, compliantAsObserved]
      properties:
        id: {type: string}
        revision: {type: integer, format: int32}
        status: {$ref: '#/components/schemas/StudyStatus'}
        studyRevision: {type: integer, format: int32}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
        summary: {$ref: '#/components/schemas/StudySummary'}
        validation:
          anyOf:
          - {$ref: '#/components/schemas/Validation'}
          - {type: 'null'}
        openedOn:
          type: [string, 'null']
          format: date
        compliantAsObserved:
          type: [boolean, 'null']
        dryRun: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    StudyOverviewListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/StudyOverview'}
        next: {type: string}
    StudySheet:
      type: string
      enum: [crossings, options]
    StudyStatus:
      type: string
      enum: [draft, submitted, returned, validated, in-service]
    StudySummary:
      type: object
      required: [name, crossings, compliant, cost, lineRisk, lineLimit, methodVersion, digest, bytes]
      properties:
        name:
          type: [string, 'null']
        crossings: {type: integer, format: int32}
        compliant: {type: boolean}
        cost: {type: integer, format: int64}
        lineRisk: {type: number, format: double}
        lineLimit: {type: number, format: double}
        methodVersion: {type: integer, format: int32}
        digest: {type: string}
        bytes: {type: integer, format: int32}
    TableFormat:
      type: string
      enum: [csv, xlsx]
    TreatmentOffer:
      type: object
      required: [study, skipped, crowded, overwritten]
      properties:
        study: {$ref: '#/components/schemas/Draft'}
        skipped:
          type: array
          items: {type: string}
        crowded:
          type: array
          items: {type: string}
        overwritten:
          type: array
          items: {$ref: '#/components/schemas/Change'}
    Uncertainty:
      type: object
      required: [trafficSpread, seed, trials, probabilityCompliant, probabilityOverLimit, fragile]
      properties:
        trafficSpread: {type: number, format: double}
        seed: {type: integer, format: int64}
        trials: {type: integer, format: int32}
        probabilityCompliant: {type: number, format: double}
        probabilityOverLimit: {type: number, format: double}
        fragile:
          type: array
          items: {$ref: '#/components/schemas/UncertaintyFragile'}
    UncertaintyFragile:
      type: object
      required: [id, probabilityUnacceptable]
      properties:
        id: {type: string}
        probabilityUnacceptable: {type: number, format: double}
    Validation:
      type: object
      required: [studyRevision, by, byIssuer, bySubject, at, validatingBody, methodVersion, comment]
      properties:
        studyRevision: {type: integer, format: int32}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
        validatingBody: {type: string}
        methodVersion: {type: integer, format: int32}
        comment:
          type: [string, 'null']
    ValidationRequest:
      type: object
      examples:
      - {revision: 5}
      properties:
        revision: {type: integer, format: int32, minimum: 1, maximum: 2147483647, description: The revision that the validator
            read. If-Match may name it instead}
        comment: {type: string, maxLength: 4000}
    Variant:
      type: object
      required: [trainSpeedKmh, trainsPerDay, feasible, optimal, plan, cost, lineRisk, changed, obstacles]
      properties:
        trainSpeedKmh:
          type: [number, 'null']
          format: double
        trainsPerDay:
          type: [number, 'null']
          format: double
        feasible:
          type: [boolean, 'null']
        optimal: {type: boolean}
        plan:
          type: [object, 'null']
          additionalProperties: {type: string}
        cost:
          type: [integer, 'null']
          format: int64
        lineRisk:
          type: [number, 'null']
          format: double
        changed:
          type: array
          items: {type: string}
        obstacles:
          type: array
          items: {$ref: '#/components/schemas/Finding'}
    VariantParameters:
      type: object
      description: The parameters of optimiseVariants, once they are split at their commas
      properties:
        trainSpeedKmh:
          type: array
          maxItems: 10
          items: {type: number, exclusiveMinimum: 0, maximum: 400}
        trainsPerDay:
          type: array
          maxItems: 10
          items: {type: number, minimum: 0, maximum: 10000, description: 'In a forecast, for ten years after reopening, and
              rated as at least 30'}
    Variants:
      type: object
      required: [method, lineLimit, items, warnings]
      properties:
        method: {$ref: '#/components/schemas/Guide'}
        lineLimit: {type: number, format: double}
        items:
          type: array
          items: {$ref: '#/components/schemas/Variant'}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    Vocabulary:
      type: object
      required: [method, levels, equipment, codes]
      properties:
        method: {$ref: '#/components/schemas/Guide'}
        levels:
          type: array
          items: {$ref: '#/components/schemas/OfferedLevel'}
        equipment:
          type: array
          items: {$ref: '#/components/schemas/Equipment'}
        codes:
          type: array
          items: {$ref: '#/components/schemas/FindingTemplate'}
    Working:
      type: object
      required: [figure, formula, inputs, value, paragraph]
      properties:
        figure: {type: string}
        formula: {type: string}
        inputs:
          type: object
          additionalProperties: {type: number, format: double}
        value: {type: number, format: double}
        paragraph: {type: string}
  requestBodies:
    File:
      required: true
      description: At most 50 MB. Any content type will do, and so will a multipart form that holds one file.
      content:
        application/octet-stream:
          schema: {type: string, format: binary}
    Study:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Study'}
    Observation:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/BehaviourStudy'}
    ReturnRequest:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/ReturnRequest'}
    ValidationRequest:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/ValidationRequest'}
    RemarkRequest:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/RemarkRequest'}
    ReplyRequest:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/ReplyRequest'}
    OpeningRequest:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/OpeningRequest'}
    Draft:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Draft'}
    ComparisonRequest:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/ComparisonRequest'}
    MergeRequest:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/MergeRequest'}
    Measure:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/MeasureTaken'}
    Crossings:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/PartialStudy'}
