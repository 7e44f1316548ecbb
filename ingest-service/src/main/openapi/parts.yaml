# The hand-written parts of this service's OpenAPI document. docs/developing.md says how they are used.
x-includes:
  - libs/web/src/main/openapi/routes.yaml
  - libs/web/src/main/openapi/files.yaml
  - libs/reports/src/main/openapi/reports.yaml
info:
  title: TrackRecord ingest-service
  description: >-
    Takes yearly reports, single accidents and reference sets. Each write answers with its `position`. Give that to
    assessment-service as `minPosition` to read results that reflect the write.
tags:
  - {name: Reports, description: 'The yearly figures of a state, one at a time or from a file'}
  - {name: Accidents, description: 'The register of significant accidents. Step 2 may leave the worst one out'}
  - {name: Reference sets, description: 'The base years, members and adopted values that results are judged by'}
  - {name: Operations, description: 'Lag and replay'}

x-parameters:
  year:
    description: The year that the figures are of.
    schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
    example: 2016
  source:
    description: Whose figures they are. Without it, a list has every source, and one report is that of csi.
    schema: {$ref: '#/components/schemas/Source'}
  years:
    description: The first and the last year, joined by a hyphen.
    schema: {type: string, pattern: '^\d{4}-\d{4}$'}
    example: 2004-2009
  Accidents.id:
    description: An id of your choice, unique within the state.
    schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
    example: derailment-2013
  Reference sets.id:
    description: An id of your choice. The sets 2009 and 2011 are built in.
    schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
    example: '2011'
  listAccidents.year:
    description: Only the accidents of this year.
    schema: {type: integer, format: int32, minimum: 1000, maximum: 9999}
  type:
    description: Only the accidents of this type.
    schema: {$ref: '#/components/schemas/AccidentType'}
  search:
    description: Only the accidents whose id, date or description holds this text, in any letter case.
    schema: {type: string}
  indicator:
    description: Names the figure where the file does not. Where it does, only this figure is taken.
    schema: {$ref: '#/components/schemas/Figure'}
  importFigures.state: &stateOfFile
    description: Names the state where the file does not. Where it does, only this state is taken.
    schema: {type: string, pattern: '^[A-Za-z]{2}$'}
  importAccidents.state: *stateOfFile
  importFigures.source:
    description: Whose figures they are, where the file does not say. The default is eurostat for Eurostat's downloads, and csi for other files.
    schema: {$ref: '#/components/schemas/Source'}
  expect:
    description: >-
      The `fingerprint` of a dry run. It confirms what that run listed in `toConfirm`. If the file would now make other
      changes, the answer is 412.
    schema: {type: string}
  act:
    description: The act that adopted the values, such as Commission Decision 2012/226/EU. It needs `actDate`.
    schema: &act {type: string, maxLength: 300}
  actDate:
    description: The date of that act.
    schema: &actDate {type: string, format: date}
  # An import has no one revision. It has `expect` instead.
  importFigures.If-Match: null
  importAccidents.If-Match: null

components:
  requestBodies:
    FigureFile:
      required: true
      content: &file {application/octet-stream: {schema: {type: string, format: binary}}}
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
      content: *file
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
      content: {application/json: {schema: {$ref: '#/components/schemas/Figures'}}}
    Accident:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/Accident'}}}
    Declaration:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/Declaration'}}}
    Headings:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/Headings'}}}
    Nothing:
      required: true
      content: {application/json: {schema: {type: object, properties: {}, examples: [{}]}}}
    ReferenceSet:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/ReferenceSetDefinition'}}}
  schemas:
    ActParameters: {type: object, required: [act, actDate], properties: {act: {<<: *act, pattern: '\S'}, actDate: *actDate}}
    Headings:
      type: object
      description: The whole list, which replaces the one on record. An empty list forgets all. Case, accents, punctuation and years do not count in a text.
      examples: [{headings: [{text: Év, meaning: year}, {text: Vonatkilométer, meaning: trainKm, unit: million}]}]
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
              meaning: {type: string, maxLength: 60, description: "A figure's name, state, year, indicator, value, unit, date, id, type, or ignore"}
              unit: {type: [string, 'null'], enum: [km, thousand, million, billion, null], description: That of a distance}
        state: {type: string, description: 'Ignored, so that an answer can be sent back'}
        revision: {type: integer, format: int32, description: 'Ignored, so that an answer can be sent back'}
    Receipt:
      description: The answer to a write. `changed` is false where the same content was already there.
      examples: [{revision: 2, position: 14, changed: true, warnings: []}]
    StoredReport:
      examples: [{state: HU, year: 2016, source: csi, revision: 1, partYear: false, figures: {employeesKilled: 1, trainKm: 108000000}}]
    ImportedChange: {x-java-type: org.trackrecord.ingest.imports.ImportResult$Change}
    Layout: {x-java-type: org.trackrecord.ingest.imports.RecognisedLayout$Layout}
