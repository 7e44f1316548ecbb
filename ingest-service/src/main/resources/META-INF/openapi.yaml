# Written by ContractTest from the routes and parts.yaml. Do not edit it: run the tests with -Dcontract=update.
openapi: 3.1.0
info:
  version: 1.0.0
  license: {name: Apache-2.0, identifier: Apache-2.0}
  title: TrackRecord ingest-service
  description: Takes yearly reports, single accidents and reference sets. Each write answers with its `position`. Give that
    to assessment-service as `minPosition` to read results that reflect the write.
servers:
- {url: /}
security:
- bearerToken: []
tags:
- {name: Reports, description: 'The yearly figures of a state, one at a time or from a file'}
- {name: Accidents, description: The register of significant accidents. Step 2 may leave the worst one out}
- {name: Reference sets, description: 'The base years, members and adopted values that results are judged by'}
- {name: Operations, description: Lag and replay}
paths:
  /api/accident-declarations:
    get:
      operationId: listDeclarations
      tags: [Accidents]
      summary: List the declarations that a state's worst accidents are on record
      description: For every role.
      parameters:
      - name: state
        in: query
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredDeclarationListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/accident-declarations/{state}/{years}:
    delete:
      operationId: withdrawDeclaration
      tags: [Accidents]
      summary: Withdraw a declaration. Its history stays
      description: For the role authority or agency.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: years
        in: path
        description: The first and the last year, joined by a hyphen.
        schema: {type: string, pattern: '^\d{4}-\d{4}$'}
        example: 2004-2009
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
              schema: {$ref: '#/components/schemas/Receipt'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    get:
      operationId: readDeclaration
      tags: [Accidents]
      summary: Read a declaration
      description: For every role.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: years
        in: path
        description: The first and the last year, joined by a hyphen.
        schema: {type: string, pattern: '^\d{4}-\d{4}$'}
        example: 2004-2009
        required: true
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredDeclaration'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    put:
      operationId: declareAccidents
      tags: [Accidents]
      summary: Declare that, for these years, the worst accident of each category is on record
      description: Step 2 then takes no accident of those years to have been worse than that one. For the role authority or
        agency.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: years
        in: path
        description: The first and the last year, joined by a hyphen.
        schema: {type: string, pattern: '^\d{4}-\d{4}$'}
        example: 2004-2009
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
      requestBody: {$ref: '#/components/requestBodies/Declaration'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Receipt'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/accident-declarations/{state}/{years}/history:
    get:
      operationId: listDeclarationHistory
      tags: [Accidents]
      summary: Every revision of a declaration, with who wrote it and when
      description: For every role.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: years
        in: path
        description: The first and the last year, joined by a hyphen.
        schema: {type: string, pattern: '^\d{4}-\d{4}$'}
        example: 2004-2009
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
              schema: {$ref: '#/components/schemas/DeclarationRevisionListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/accident-imports:
    post:
      operationId: importAccidents
      tags: [Accidents]
      summary: File the accidents of a table, all or nothing. No free text is stored
      description: Filing an accident declares nothing. To declare that the worst accidents of some years are on record, use
        /api/accident-declarations. A state can have 50,000 accidents with 5,000,000 characters of descriptions, and an installation
        twice that. Withdrawn ones count. For the role authority or agency.
      parameters:
      - name: state
        in: query
        description: Names the state where the file does not. Where it does, only this state is taken.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: expect
        in: query
        description: The `fingerprint` of a dry run. It confirms what that run listed in `toConfirm`. If the file would now
          make other changes, the answer is 412.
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
      - name: If-None-Match
        in: header
        description: With `*`, a write that would change what is already there gets 412.
        schema: {type: string}
      - name: dryRun
        in: query
        description: Shows what would change, and changes nothing.
        schema: {type: boolean, default: false}
      requestBody: {$ref: '#/components/requestBodies/AccidentFile'}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AccidentImport'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/accidents:
    get:
      operationId: listAccidents
      tags: [Accidents]
      summary: List single accidents
      description: For every role.
      parameters:
      - name: state
        in: query
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: year
        in: query
        description: Only the accidents of this year.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
      - name: type
        in: query
        description: Only the accidents of this type.
        schema: {$ref: '#/components/schemas/AccidentType'}
      - name: search
        in: query
        description: Only the accidents whose id, date or description holds this text, in any letter case.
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
              schema: {$ref: '#/components/schemas/StoredAccidentListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/accidents/{state}/{id}:
    delete:
      operationId: withdrawAccident
      tags: [Accidents]
      summary: Withdraw an accident. Its history stays
      description: For the role authority or agency.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: id
        in: path
        description: An id of your choice, unique within the state.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: derailment-2013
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
              schema: {$ref: '#/components/schemas/Receipt'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    get:
      operationId: readAccident
      tags: [Accidents]
      summary: Read a single accident
      description: For every role.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: id
        in: path
        description: An id of your choice, unique within the state.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: derailment-2013
        required: true
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredAccident'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    put:
      operationId: fileAccident
      tags: [Accidents]
      summary: File a single accident. A casualty figure left out is 0
      description: Filing an accident declares nothing. To declare that the worst accidents of some years are on record, use
        /api/accident-declarations. A state can have 50,000 accidents with 5,000,000 characters of descriptions, and an installation
        twice that. Withdrawn ones count. For the role authority or agency.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: id
        in: path
        description: An id of your choice, unique within the state.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: derailment-2013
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
      requestBody: {$ref: '#/components/requestBodies/Accident'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AccidentReceipt'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/accidents/{state}/{id}/history:
    get:
      operationId: listAccidentHistory
      tags: [Accidents]
      summary: Every revision of an accident, with who wrote it and when
      description: For every role.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: id
        in: path
        description: An id of your choice, unique within the state.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: derailment-2013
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
              schema: {$ref: '#/components/schemas/AccidentRevisionListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/exports/reports.{format}:
    get:
      operationId: exportReports
      tags: [Reports]
      summary: The reports as csv or xlsx, which imports again unchanged
      description: For every role.
      parameters:
      - name: format
        in: path
        description: The table's format.
        schema: {$ref: '#/components/schemas/TableFormat'}
        example: csv
        required: true
      - name: state
        in: query
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: year
        in: query
        description: The year that the figures are of.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
      - name: source
        in: query
        description: Whose figures they are. Without it, a list has every source, and one report is that of csi.
        schema: {$ref: '#/components/schemas/Source'}
      responses:
        '200': {$ref: '#/components/responses/Table'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/headings/{state}:
    get:
      operationId: readHeadings
      tags: [Reports]
      summary: What the headings of a state's own sheets mean. At revision 0 there are none
      description: For every role.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredHeadings'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    put:
      operationId: rememberHeadings
      tags: [Reports]
      summary: Say what the headings of a state's own sheets mean, for all its later imports
      description: For the role authority or agency.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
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
      requestBody: {$ref: '#/components/requestBodies/Headings'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Receipt'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/headings/{state}/history:
    get:
      operationId: listHeadingsHistory
      tags: [Reports]
      summary: Every revision of a state's headings, with who wrote it and when
      description: For every role.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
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
              schema: {$ref: '#/components/schemas/HeadingsRevisionListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/imports:
    post:
      operationId: importFigures
      tags: [Reports]
      summary: Merge the figures of a file into the reports, all or nothing
      description: The file is the raw body, under any content type, or the one file of a multipart form. For the role authority
        or agency.
      parameters:
      - name: source
        in: query
        description: Whose figures they are, where the file does not say. The default is eurostat for Eurostat's downloads,
          and csi for other files.
        schema: {$ref: '#/components/schemas/Source'}
      - name: indicator
        in: query
        description: Names the figure where the file does not. Where it does, only this figure is taken.
        schema: {$ref: '#/components/schemas/Figure'}
      - name: state
        in: query
        description: Names the state where the file does not. Where it does, only this state is taken.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: expect
        in: query
        description: The `fingerprint` of a dry run. It confirms what that run listed in `toConfirm`. If the file would now
          make other changes, the answer is 412.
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
      - name: If-None-Match
        in: header
        description: With `*`, a write that would change what is already there gets 412.
        schema: {type: string}
      - name: dryRun
        in: query
        description: Shows what would change, and changes nothing.
        schema: {type: boolean, default: false}
      requestBody: {$ref: '#/components/requestBodies/FigureFile'}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ImportResult'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/reference-sets:
    get:
      operationId: listReferenceSets
      tags: [Reference sets]
      summary: List the reference sets
      description: For every role.
      parameters:
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredSetListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/reference-sets/{id}:
    get:
      operationId: readReferenceSet
      tags: [Reference sets]
      summary: Read a reference set. A built-in one is at revision 0 until it is first written
      description: For every role.
      parameters:
      - name: id
        in: path
        description: An id of your choice. The sets 2009 and 2011 are built in.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: '2011'
        required: true
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredSet'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    put:
      operationId: defineReferenceSet
      tags: [Reference sets]
      summary: Define a reference set, with its adopted and discretionary values
      description: There can be 50. 2009 and 2011 are built in. Two binding sets may not judge the same year, so first give
        the earlier one an `appliesTo`. Only `memberStates` count toward its CSTs. `acts` keeps each act of adoption with
        its values, and a new `adoption` joins them by itself. For the role agency.
      parameters:
      - name: id
        in: path
        description: An id of your choice. The sets 2009 and 2011 are built in.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: '2011'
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
      requestBody: {$ref: '#/components/requestBodies/ReferenceSet'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Receipt'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/reference-sets/{id}/history:
    get:
      operationId: listReferenceSetHistory
      tags: [Reference sets]
      summary: Every revision of a reference set, with who wrote it and when
      description: For every role.
      parameters:
      - name: id
        in: path
        description: An id of your choice. The sets 2009 and 2011 are built in.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: '2011'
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
              schema: {$ref: '#/components/schemas/SetRevisionListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/reference-sets/{id}/values:
    post:
      operationId: importAdoptedValues
      tags: [Reference sets]
      summary: Merge adopted values into a set, from tables as the Official Journal prints them
      description: |-
        The tables are pasted text, CSV or a workbook, with up to 10,000 lines a sheet. They are merged all or nothing, and a value that they do not give stays as it is. These layouts were built from a description, with no copy of the Official Journal at hand.

        - A heading has NRV, VNR or VRN, a measure, and a power of ten such as (× 10–9) or (x E-09). Without a readable power it is refused, unless its values are plain rates below 0.001.
        - A row has a state's name, its code or both, and a value for each heading. Tabs, semicolons, commas, spaces or line breaks may separate the cells.
        - A value is like 111,50 or 1 234,00 or 111.50. n/a leaves the set's value as it is. 1,234 is read like the table's other numbers, or as `decimal` says.
        - The CSTs have a heading such as CST value (× 10–6), and rows with CST 1.1 and then its value.
        - Titles and footnotes are quoted in `warnings`. Any but the English annex's own must be confirmed with `expect`. A line with a number that belongs to no state is refused. For the role agency.
      parameters:
      - name: id
        in: path
        description: An id of your choice. The sets 2009 and 2011 are built in.
        schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
        example: '2011'
        required: true
      - name: act
        in: query
        description: The act that adopted the values, such as Commission Decision 2012/226/EU. It needs `actDate`.
        schema: {type: string, maxLength: 300}
      - name: actDate
        in: query
        description: The date of that act.
        schema: {type: string, format: date}
      - name: expect
        in: query
        description: The `fingerprint` of a dry run. It confirms what that run listed in `toConfirm`. If the file would now
          make other changes, the answer is 412.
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
      requestBody: {$ref: '#/components/requestBodies/File'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ValuesReceipt'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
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
  /api/reports:
    get:
      operationId: listReports
      tags: [Reports]
      summary: List reports
      description: For every role.
      parameters:
      - name: state
        in: query
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
      - name: year
        in: query
        description: The year that the figures are of.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
      - name: source
        in: query
        description: Whose figures they are. Without it, a list has every source, and one report is that of csi.
        schema: {$ref: '#/components/schemas/Source'}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredReportListPage'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/reports/{state}/{year}:
    delete:
      operationId: withdrawReport
      tags: [Reports]
      summary: Withdraw a report. Its history stays
      description: For the role authority or agency.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: year
        in: path
        description: The year that the figures are of.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2016
        required: true
      - name: source
        in: query
        description: Whose figures they are. Without it, a list has every source, and one report is that of csi.
        schema: {$ref: '#/components/schemas/Source'}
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
              schema: {$ref: '#/components/schemas/Receipt'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    get:
      operationId: readReport
      tags: [Reports]
      summary: Read a report
      description: For every role.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: year
        in: path
        description: The year that the figures are of.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2016
        required: true
      - name: source
        in: query
        description: Whose figures they are. Without it, a list has every source, and one report is that of csi.
        schema: {$ref: '#/components/schemas/Source'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredReport'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
    put:
      operationId: fileReport
      tags: [Reports]
      summary: Replace a report. A figure left out is missing, not zero
      description: For the role authority or agency.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: year
        in: path
        description: The year that the figures are of.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2016
        required: true
      - name: source
        in: query
        description: Whose figures they are. Without it, a list has every source, and one report is that of csi.
        schema: {$ref: '#/components/schemas/Source'}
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
      requestBody: {$ref: '#/components/requestBodies/Figures'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Receipt'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/reports/{state}/{year}/checks:
    post:
      operationId: checkReport
      tags: [Reports]
      summary: The warnings that filing these figures would give. Nothing is stored
      description: For the role authority or agency.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: year
        in: path
        description: The year that the figures are of.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2016
        required: true
      - name: source
        in: query
        description: Whose figures they are. Without it, a list has every source, and one report is that of csi.
        schema: {$ref: '#/components/schemas/Source'}
      requestBody: {$ref: '#/components/requestBodies/Figures'}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ReportCheck'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/reports/{state}/{year}/from-accidents:
    post:
      operationId: fileReportFromAccidents
      tags: [Reports]
      summary: Say that a year's accidents on record are all its significant accidents
      description: Sets the csi report's casualties and accident counts from them, leaves its traffic, and declares the year
        for step 2. For the role authority or agency.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: year
        in: path
        description: The year that the figures are of.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2016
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
      requestBody: {$ref: '#/components/requestBodies/Nothing'}
      responses:
        '200':
          description: Success
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CountReceipt'}
        '400': {$ref: '#/components/responses/Problem-400'}
        '401': {$ref: '#/components/responses/Problem-401'}
        '403': {$ref: '#/components/responses/Problem-403'}
        '412': {$ref: '#/components/responses/Problem-412'}
        '413': {$ref: '#/components/responses/Problem-413'}
        '422': {$ref: '#/components/responses/Problem-422'}
        '503': {$ref: '#/components/responses/Problem-503'}
        default: {$ref: '#/components/responses/Problem-default'}
  /api/reports/{state}/{year}/history:
    get:
      operationId: listReportHistory
      tags: [Reports]
      summary: Every revision of a report, with who wrote it and when
      description: For every role.
      parameters:
      - name: state
        in: path
        description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
        schema: {type: string, pattern: '^[A-Za-z]{2}$'}
        example: HU
        required: true
      - name: year
        in: path
        description: The year that the figures are of.
        schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
        example: 2016
        required: true
      - name: source
        in: query
        description: Whose figures they are. Without it, a list has every source, and one report is that of csi.
        schema: {$ref: '#/components/schemas/Source'}
      - name: offset
        in: query
        description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
        schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: Success
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ReportRevisionListPage'}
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
  /api/templates/accidents.{format}:
    get:
      operationId: downloadAccidentTemplate
      tags: [Accidents]
      summary: An empty table of accidents to fill in, as csv or xlsx
      description: For every role.
      parameters:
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
  /api/templates/reports.{format}:
    get:
      operationId: downloadReportTemplate
      tags: [Reports]
      summary: An empty table of reports to fill in, as csv or xlsx
      description: For every role.
      parameters:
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
    AccidentChange:
      type: object
      required: [state, id, date, type, casualties, replaces]
      properties:
        state: {type: string}
        id: {type: string}
        date: {type: string, format: date}
        type:
          anyOf:
          - {$ref: '#/components/schemas/AccidentType'}
          - {type: 'null'}
        casualties:
          type: object
          additionalProperties: {type: number, format: double}
          propertyNames: {$ref: '#/components/schemas/Figure'}
        replaces:
          type: [integer, 'null']
          format: int32
    AccidentDeclaration:
      type: object
      required: [state, from, to, note, complete]
      properties:
        state: {type: string}
        from: {type: integer, format: int32}
        to: {type: integer, format: int32}
        note:
          type: [string, 'null']
        complete:
          type: [boolean, 'null']
    AccidentImport:
      type: object
      required: [position, dryRun, warnings, toConfirm, leftOut, fingerprint, accidents, changed, changes, declaration]
      properties:
        position: {type: integer, format: int64}
        dryRun: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        toConfirm:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        leftOut:
          type: array
          items: {$ref: '#/components/schemas/LeftOut'}
        fingerprint: {type: string}
        accidents: {type: integer, format: int32}
        changed: {type: integer, format: int32}
        changes:
          type: array
          items: {$ref: '#/components/schemas/AccidentChange'}
        declaration: {type: string}
    AccidentReceipt:
      type: object
      required: [revision, position, changed, warnings, declaration]
      properties:
        revision: {type: integer, format: int32}
        position: {type: integer, format: int64}
        changed: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        declaration: {type: string}
        dryRun: {type: boolean}
    AccidentRevision:
      type: object
      required: [revision, position, by, byIssuer, bySubject, at, withdrawn, accident]
      properties:
        revision: {type: integer, format: int32}
        position: {type: integer, format: int64}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
        withdrawn: {type: boolean}
        accident:
          anyOf:
          - {$ref: '#/components/schemas/StoredAccident'}
          - {type: 'null'}
    AccidentRevisionListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/AccidentRevision'}
        next: {type: string}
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
    ActParameters:
      type: object
      required: [act, actDate]
      properties:
        act: {type: string, maxLength: 300, pattern: \S}
        actDate: {type: string, format: date}
    Adoption:
      type: object
      required: [act, date]
      properties:
        act: {type: string}
        date: {type: string, format: date}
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
    CountReceipt:
      type: object
      required: [revision, position, changed, warnings, accidents, figures, differences]
      properties:
        revision: {type: integer, format: int32}
        position: {type: integer, format: int64}
        changed: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        accidents: {type: integer, format: int32}
        figures:
          type: object
          additionalProperties: {type: number, format: double}
          propertyNames: {$ref: '#/components/schemas/Figure'}
        differences:
          type: array
          items: {$ref: '#/components/schemas/CountedYearDifference'}
        dryRun: {type: boolean}
    CountedYearDifference:
      type: object
      required: [figure, reported, counted]
      properties:
        figure: {$ref: '#/components/schemas/Figure'}
        reported:
          type: [number, 'null']
          format: double
        counted: {type: number, format: double}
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
    DeclarationRevision:
      type: object
      required: [revision, position, by, byIssuer, bySubject, at, withdrawn, declaration]
      properties:
        revision: {type: integer, format: int32}
        position: {type: integer, format: int64}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
        withdrawn: {type: boolean}
        declaration:
          anyOf:
          - {$ref: '#/components/schemas/AccidentDeclaration'}
          - {type: 'null'}
    DeclarationRevisionListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/DeclarationRevision'}
        next: {type: string}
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
    Headings:
      type: object
      description: The whole list, which replaces the one on record. An empty list forgets all. Case, accents, punctuation
        and years do not count in a text.
      examples:
      - headings:
        - {text: Év, meaning: year}
        - {text: Vonatkilométer, meaning: trainKm, unit: million}
      required: [headings]
      properties:
        headings:
          type: array
          maxItems: 500
          items:
            type: object
            required: [text, meaning]
            properties:
              text: {type: string, maxLength: 300, description: 'A heading, the label of a row, or a title'}
              meaning: {type: string, maxLength: 60, description: 'A figure''s name, state, year, indicator, value, unit,
                  date, id, type, or ignore'}
              unit:
                type: [string, 'null']
                enum: [km, thousand, million, billion, null]
                description: That of a distance
        state: {type: string, description: 'Ignored, so that an answer can be sent back'}
        revision: {type: integer, format: int32, description: 'Ignored, so that an answer can be sent back'}
    HeadingsRevision:
      type: object
      required: [revision, position, by, byIssuer, bySubject, at, withdrawn, headings]
      properties:
        revision: {type: integer, format: int32}
        position: {type: integer, format: int64}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
        withdrawn: {type: boolean}
        headings:
          type: array
          items: {$ref: '#/components/schemas/RememberedHeadingsHeading'}
    HeadingsRevisionListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/HeadingsRevision'}
        next: {type: string}
    ImportResult:
      type: object
      required: [position, dryRun, warnings, toConfirm, leftOut, fingerprint, reports, changed, recognised]
      properties:
        position: {type: integer, format: int64}
        dryRun: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        toConfirm:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        leftOut:
          type: array
          items: {$ref: '#/components/schemas/LeftOut'}
        fingerprint: {type: string}
        reports: {type: integer, format: int32}
        changed: {type: integer, format: int32}
        recognised: {$ref: '#/components/schemas/RecognisedLayout'}
        changes:
          type: array
          items: {$ref: '#/components/schemas/ImportedChange'}
    ImportedChange:
      type: object
      required: [state, year, source, figure, before, after]
      properties:
        state: {type: string}
        year: {type: integer, format: int32}
        source: {$ref: '#/components/schemas/Source'}
        figure: {$ref: '#/components/schemas/Figure'}
        before:
          type: [number, 'null']
          format: double
        after: {type: number, format: double}
    Layout:
      type: string
      enum: [wide, long, years-across, states-across, agency-workbook, eurostat-tsv, sdmx-csv, json-stat, eurostat-csv, data-browser]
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
    PoissonBaseline:
      type: string
      enum: [window, previous-year, base-years]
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
    Rates:
      type: object
      description: Plain rates by measure, such as 6.06e-9.
      propertyNames: {$ref: '#/components/schemas/Measure'}
      additionalProperties: {type: number, format: double, minimum: 0, exclusiveMaximum: 0.001}
    Receipt:
      type: object
      required: [revision, position, changed, warnings]
      properties:
        revision: {type: integer, format: int32}
        position: {type: integer, format: int64}
        changed: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        dryRun: {type: boolean}
      description: The answer to a write. `changed` is false where the same content was already there.
      examples:
      - revision: 2
        position: 14
        changed: true
        warnings: []
    RecognisedLayout:
      type: object
      required: [layouts, format, matches]
      properties:
        layouts:
          type: array
          items: {$ref: '#/components/schemas/Layout'}
        format: {type: string}
        matches:
          type: array
          items: {$ref: '#/components/schemas/RecognisedLayoutMatch'}
    RecognisedLayoutMatch:
      type: object
      required: [name, figure, factor]
      properties:
        name: {type: string}
        figure: {$ref: '#/components/schemas/Figure'}
        factor: {type: integer, format: int64}
    ReferenceSet:
      type: object
      required: [id, baseFrom, baseTo, appliesFrom, appliesTo, binding, memberStates, prevailingSource, poissonConfidence,
        poissonBaseline, nrvs, csts, timetables, adoption, acts, note]
      properties:
        id: {type: string}
        baseFrom: {type: integer, format: int32}
        baseTo: {type: integer, format: int32}
        appliesFrom: {type: integer, format: int32}
        appliesTo:
          type: [integer, 'null']
          format: int32
        binding: {type: boolean}
        memberStates:
          type: array
          items: {type: string}
        prevailingSource: {$ref: '#/components/schemas/Source'}
        poissonConfidence: {type: number, format: double}
        poissonBaseline:
          anyOf:
          - {$ref: '#/components/schemas/PoissonBaseline'}
          - {type: 'null'}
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
        timetables:
          type: [object, 'null']
          additionalProperties:
            type: object
            additionalProperties:
              type: object
              additionalProperties: {type: number, format: double}
            propertyNames: {$ref: '#/components/schemas/Measure'}
        adoption:
          anyOf:
          - {$ref: '#/components/schemas/Adoption'}
          - {type: 'null'}
        acts:
          type: [array, 'null']
          items: {$ref: '#/components/schemas/Act'}
        note:
          type: [string, 'null']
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
    RememberedHeadingsHeading:
      type: object
      required: [text, meaning, unit]
      properties:
        text: {type: string}
        meaning: {type: string}
        unit:
          type: [string, 'null']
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
    ReportCheck:
      type: object
      required: [warnings, farFromRecord]
      properties:
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        farFromRecord:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
    ReportRevision:
      type: object
      required: [revision, position, by, byIssuer, bySubject, at, withdrawn, figures]
      properties:
        revision: {type: integer, format: int32}
        position: {type: integer, format: int64}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
        withdrawn: {type: boolean}
        figures:
          type: [object, 'null']
          additionalProperties: {type: number, format: double}
          propertyNames: {$ref: '#/components/schemas/Figure'}
    ReportRevisionListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/ReportRevision'}
        next: {type: string}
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
    SetRevision:
      type: object
      required: [revision, position, by, byIssuer, bySubject, at, referenceSet]
      properties:
        revision: {type: integer, format: int32}
        position: {type: integer, format: int64}
        by: {type: string}
        byIssuer:
          type: [string, 'null']
        bySubject:
          type: [string, 'null']
        at: {type: string, format: date-time}
        referenceSet: {$ref: '#/components/schemas/ReferenceSet'}
    SetRevisionListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/SetRevision'}
        next: {type: string}
    Source:
      type: string
      enum: [csi, eurostat]
    StoredAccident:
      type: object
      required: [state, id, revision, date, description]
      properties:
        state: {type: string}
        id: {type: string}
        revision: {type: integer, format: int32}
        date: {type: string, format: date}
        type: {$ref: '#/components/schemas/AccidentType'}
        description:
          type: [string, 'null']
        passengersKilled: {type: number, format: double}
        passengersSeriouslyInjured: {type: number, format: double}
        employeesKilled: {type: number, format: double}
        employeesSeriouslyInjured: {type: number, format: double}
        levelCrossingUsersKilled: {type: number, format: double}
        levelCrossingUsersSeriouslyInjured: {type: number, format: double}
        othersKilled: {type: number, format: double}
        othersSeriouslyInjured: {type: number, format: double}
        unauthorisedKilled: {type: number, format: double}
        unauthorisedSeriouslyInjured: {type: number, format: double}
        totalKilled: {type: number, format: double}
        totalSeriouslyInjured: {type: number, format: double}
        significantAccidents: {type: number, format: double}
        levelCrossingAccidents: {type: number, format: double}
        rollingStockInMotionAccidents: {type: number, format: double}
        trainKm: {type: number, format: double}
        passengerTrainKm: {type: number, format: double}
        passengerKm: {type: number, format: double}
        trackKm: {type: number, format: double}
        levelCrossings: {type: number, format: double}
    StoredAccidentListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/StoredAccident'}
        next: {type: string}
    StoredDeclaration:
      type: object
      required: [state, from, to, note, complete, revision]
      properties:
        state: {type: string}
        from: {type: integer, format: int32}
        to: {type: integer, format: int32}
        note:
          type: [string, 'null']
        complete:
          type: [boolean, 'null']
        revision: {type: integer, format: int32}
    StoredDeclarationListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/StoredDeclaration'}
        next: {type: string}
    StoredHeadings:
      type: object
      required: [state, headings, revision]
      properties:
        state: {type: string}
        headings:
          type: array
          items: {$ref: '#/components/schemas/RememberedHeadingsHeading'}
        revision: {type: integer, format: int32}
    StoredReport:
      type: object
      required: [state, year, source, revision, partYear, figures]
      properties:
        state: {type: string}
        year: {type: integer, format: int32}
        source: {$ref: '#/components/schemas/Source'}
        revision: {type: integer, format: int32}
        partYear: {type: boolean}
        figures:
          type: object
          additionalProperties: {type: number, format: double}
          propertyNames: {$ref: '#/components/schemas/Figure'}
        differsFromAccidents:
          type: array
          items: {$ref: '#/components/schemas/CountedYearDifference'}
      examples:
      - state: HU
        year: 2016
        source: csi
        revision: 1
        partYear: false
        figures: {employeesKilled: 1, trainKm: 108000000}
    StoredReportListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/StoredReport'}
        next: {type: string}
    StoredSet:
      type: object
      required: [id, baseFrom, baseTo, appliesFrom, appliesTo, binding, memberStates, prevailingSource, poissonConfidence,
        poissonBaseline, nrvs, csts, timetables, adoption, acts, note, revision]
      properties:
        id: {type: string}
        baseFrom: {type: integer, format: int32}
        baseTo: {type: integer, format: int32}
        appliesFrom: {type: integer, format: int32}
        appliesTo:
          type: [integer, 'null']
          format: int32
        binding: {type: boolean}
        memberStates:
          type: array
          items: {type: string}
        prevailingSource: {$ref: '#/components/schemas/Source'}
        poissonConfidence: {type: number, format: double}
        poissonBaseline:
          anyOf:
          - {$ref: '#/components/schemas/PoissonBaseline'}
          - {type: 'null'}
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
        timetables:
          type: [object, 'null']
          additionalProperties:
            type: object
            additionalProperties:
              type: object
              additionalProperties: {type: number, format: double}
            propertyNames: {$ref: '#/components/schemas/Measure'}
        adoption:
          anyOf:
          - {$ref: '#/components/schemas/Adoption'}
          - {type: 'null'}
        acts:
          type: [array, 'null']
          items: {$ref: '#/components/schemas/Act'}
        note:
          type: [string, 'null']
        revision: {type: integer, format: int32}
    StoredSetListPage:
      type: object
      required: [items]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/StoredSet'}
        next: {type: string}
    TableFormat:
      type: string
      enum: [csv, xlsx]
    ValueChange:
      type: object
      required: [state, measure, before, after]
      properties:
        state:
          type: [string, 'null']
        measure: {$ref: '#/components/schemas/Measure'}
        before:
          type: [number, 'null']
          format: double
        after: {type: number, format: double}
    ValuesReceipt:
      type: object
      required: [position, dryRun, warnings, toConfirm, leftOut, fingerprint, revision, values, changed, changes]
      properties:
        position: {type: integer, format: int64}
        dryRun: {type: boolean}
        warnings:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        toConfirm:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        leftOut:
          type: array
          items: {$ref: '#/components/schemas/LeftOut'}
        fingerprint: {type: string}
        revision: {type: integer, format: int32}
        values: {type: integer, format: int32}
        changed: {type: integer, format: int32}
        changes:
          type: array
          items: {$ref: '#/components/schemas/ValueChange'}
  requestBodies:
    File:
      required: true
      description: At most 50 MB. Any content type will do, and so will a multipart form that holds one file.
      content:
        application/octet-stream:
          schema: {type: string, format: binary}
    FigureFile:
      required: true
      content:
        application/octet-stream:
          schema: {type: string, format: binary}
      description: |
        At most 50 MB, and 100,000 reports, notes and distinct codes. JSON-stat may have 5,000,000 cells, 300,000 flags,
        and a description of 200,000 items or 4 MB.

        **Your own table.** A heading is a figure's name or its words, also split under a group heading. A misspelt one is
        refused. Other persons at a platform and not at one are added up, if both are given. A long table may also have
        `unit`, `flag` and `source`. Totals and averages are left out. A figure may repeat only with the same value. A
        distance that looks too small is refused without a unit, and gets a warning with one.

        **Eurostat.** Only yearly totals are taken. Aggregates are left out, `CHUNNEL` is `CT`, and persons of unknown
        category count in the totals only. Flags and confidentiality become warnings. A row whose `ACTION` is `D` is left
        out, and changes nothing on record.

        | Table | Figures |
        |---|---|
        | `tran_sf_railvi` | Casualties |
        | `rail_ac_catvict` | Casualties, except its "others", who include level-crossing users and trespassers |
        | `tran_sf_railac`, `rail_ac_catnmbr` | Accidents |
        | `rail_tf_trainmv`, `rail_tf_traveh` | `trainKm`, `passengerTrainKm` |
        | `rail_tf_passmov` | `passengerTrainKm`. A TSV of totals alone needs `indicator` |
        | `rail_pa_total`, `rail_pa_typepas`, `rail_pa_typepkm` | `passengerKm` |
        | `rail_if_tracks` | `trackKm` |

        Another table needs `indicator`. A file that names none is told by its codes. Unknown codes must be confirmed
        unless others are peculiar to railways. Totals of ships or buses look like those of railways, so a warning names
        the table assumed.

        **The Agency's workbook** has `Code`, `CSI`, `Year` and a column for each state. `N00` is significant accidents and
        `R01` million train-km. Other rows are matched by description. Traffic with no unit in its description is left out.
    AccidentFile:
      required: true
      content:
        application/octet-stream:
          schema: {type: string, format: binary}
      description: |
        At most 50 MB and 20,000 rows. An accident on record keeps its description.

        | Column | Rule |
        |---|---|
        | `date` | Required. `03/04/2013` is refused unless another date shows whether the day comes first |
        | Casualties | At least one column. Empty is 0, and unknown is refused. A row with none and no type is left out |
        | `id` | Optional. A row without one is named by its date, and never replaces an accident on record |
        | `type` | Optional: the API's word, or the Directive's or the Agency's. An unknown type is left out and named, never guessed |

        Of the Agency's list of investigations (ERAIL), metros, trams, heritage railways and unreadable rows are left out.
    Figures:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Figures'}
    Accident:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Accident'}
    Declaration:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Declaration'}
    Headings:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Headings'}
    Nothing:
      required: true
      content:
        application/json:
          schema:
            type: object
            properties: {}
            examples:
            - {}
    ReferenceSet:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/ReferenceSetDefinition'}
