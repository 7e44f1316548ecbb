# The hand-written parts of this service's OpenAPI document. docs/developing.md says how they are used.
x-includes:
  - libs/web/src/main/openapi/routes.yaml
  - libs/web/src/main/openapi/files.yaml
info:
  title: TrackRecord crossing-service
  description: >-
    Rates the level crossings of a line under the RFF guide of 2011, finds the cheapest compliant treatment, and keeps
    the studies.
tags:
  - {name: Calculations, description: 'On a study that is sent with the request. Nothing is stored'}
  - {name: Studies, description: 'Stored studies, their validation and the checks after opening'}
  - {name: Sheets, description: 'Crossings and options as tables'}
  - {name: Operations, description: 'Lag and replay'}

x-parameters:
  id:
    description: The study's id, which its first writer chose.
    schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
    example: example
  revision:
    description: A revision of the study, from 1.
    schema: {type: integer, format: int32, minimum: 1}
    example: 1
  crossing:
    description: The id of a crossing that the validated plan keeps.
    schema: {type: string}
    example: PN20
  status:
    description: Only the studies with this status.
    schema: {$ref: '#/components/schemas/StudyStatus'}
  lang:
    description: The language of the document. The default is en.
    schema: {$ref: '#/components/schemas/Language'}
  sheet:
    description: Which table.
    schema: {$ref: '#/components/schemas/StudySheet'}
    example: crossings
  frontier:
    description: Adds the cost-risk frontier, in up to 200 points.
    schema: {type: boolean, default: false}
  budget:
    description: Whole euros. Asks for the safest plan that costs no more.
    schema: {type: integer, format: int64, minimum: 0}
  timeLimitSeconds:
    description: After this long, the search gives its best plan and a bound.
    schema: &timeLimit {type: number, format: double, exclusiveMinimum: 0, maximum: 60, default: 20}
  trafficMargin:
    description: >-
      The share of further road traffic, such as 0.2, that the plan must bear too. The default is the study's. An urban
      crossing's risk drops as its moment passes 40,000, so the best plan with the margin may fail at the forecast. The
      search is then repeated with each crossing at the higher of its two risks: `optimal` is true only if that is no worse,
      and `feasible` is null if it finds nothing. A frontier with a margin is never called complete.
    schema: {type: number, format: double, minimum: 0, maximum: &mostMargin 10}
  trafficSpread:
    description: The standard deviation of the logarithm of each crossing's road traffic, such as 0.3. The default is the study's.
    schema: {type: number, format: double, minimum: 0, maximum: &mostSpread 3}
  seed:
    description: The same seed gives the same trials. The default is the study's, or 1.
    schema: &seed {type: integer, format: int64, minimum: -9007199254740991, maximum: 9007199254740991}
  trials:
    description: How many. Trials times crossings may not pass 20,000,000. The default is the study's, or 10,000.
    schema: &trials {type: integer, format: int32, minimum: 1, maximum: 100000}
  valueOfFatality:
    description: Euros for each weighted death avoided. Required unless the study gives it.
    schema: {type: number, format: double, minimum: 0, maximum: &mostValue 10000000000}
  discountRate:
    description: A share, such as 0.032. Required unless the study gives it.
    schema: {type: number, format: double, minimum: 0, maximum: 1}
  years:
    description: How many years count. Required unless the study gives it.
    schema: &years {type: integer, format: int32, minimum: 1, maximum: 200}
  trainSpeedKmh:
    description: Up to 10 train speeds, with commas between them. The default is the line's.
    schema: {type: string}
    example: '80,120'
  trainsPerDay:
    description: Up to 10 numbers of trains a day, with commas between them. The default is the line's.
    schema: {type: string}
    example: '30,48'
  number:
    description: The number of a remark, from 1.
    schema: {type: integer, format: int32, minimum: 1}
    example: 1
  downloadCrossingSheet.crossing:
    description: The id of a crossing of the study.
    schema: {type: string}
    example: PN20
  basedOn:
    description: The revision of the study that the work began from. A new draft takes the latest by default.
    schema: {type: integer, format: int32, minimum: 0}
  corrects:
    description: Puts this in place of the record with that number, counted from 1 as the checks list them.
    schema: {type: integer, format: int32, minimum: 1}
  from:
    description: The revision to compare.
    schema: {type: integer, format: int32, minimum: 1}
    required: true
  to:
    description: The revision to compare it with.
    schema: {type: integer, format: int32, minimum: 1}
    required: true
  line:
    description: The code of the line to take, where the file has several.
    schema: {type: string}
  fromKm:
    description: Only the crossings from this point, such as 104.845 or 104+845.
    schema: {type: string}
  toKm:
    description: Only the crossings up to this point.
    schema: {type: string}
  study:
    description: The id of a stored study to lay the file over.
    schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
  exportStoredSheet.study:
    description: The id of the study.
    schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
    required: true

components:
  requestBodies:
    Study:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/Study'}}}
    Observation:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/BehaviourStudy'}}}
    ReturnRequest:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/ReturnRequest'}}}
    ValidationRequest:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/ValidationRequest'}}}
    RemarkRequest:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/RemarkRequest'}}}
    ReplyRequest:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/ReplyRequest'}}}
    OpeningRequest:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/OpeningRequest'}}}
    Draft:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/Draft'}}}
    ComparisonRequest:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/ComparisonRequest'}}}
    MergeRequest:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/MergeRequest'}}}
    Measure:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/MeasureTaken'}}}
    Crossings:
      required: true
      content: {application/json: {schema: {$ref: '#/components/schemas/PartialStudy'}}}
  schemas:
    Study:
      type: object
      description: >-
        The upper limits hold for a request. A stored study is given back as it was accepted, which may have been under
        other limits, or with a field that has since been retired.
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
              options: [{id: close, type: close, cost: 150000}]
      required: [lengthKm, crossings]
      properties:
        name: &name {type: string, maxLength: 200}
        lengthKm: {type: number, exclusiveMinimum: 0, maximum: 100000}
        tracks: &tracks {type: integer, minimum: 1, maximum: 100}
        trainsPerDay: &trains {type: number, minimum: 0, maximum: 10000, description: 'In a forecast, for ten years after reopening, and rated as at least 30'}
        trainSpeedKmh: &speed {type: number, exclusiveMinimum: 0, maximum: 400}
        basis: {type: string, enum: [forecast, observed], default: forecast, description: Observed traffic is rated with its real number of trains}
        forecastYear: {type: integer, minimum: 1900, maximum: 2200, description: Ten years after reopening}
        lineLimitPerKm: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.00033, description: 'Weighted deaths a year. A study with more than the default cannot be validated'}
        scope:
          type: object
          description: A freight line also gives its speed and its trains
          required: [presentUse, tramTrain]
          properties:
            presentUse: {type: string, enum: [closed, freight, passenger]}
            freightSpeedKmh: {type: number, exclusiveMinimum: 0}
            freightTrainsPerDay: {type: number, minimum: 0}
            tramTrain: {type: boolean, description: Whether tram-trains will run}
        equipment: {$ref: '#/components/schemas/EquipmentList'}
        whyNotCloseAll: &text {type: string, maxLength: 10000}
        validatingBody: {<<: *name, description: 'The approved expert or body (EOQA)'}
        checksCommitment: {<<: *text, description: "The project owner's commitment to the checks after opening"}
        informationCampaign: {<<: *text, description: 'How the public will be told of the risks before the line opens'}
        note: *text
        prices:
          type: object
          description: Euros for each usual treatment. offerTreatments makes options of them. Six may add up to one option's cost
          properties:
            keep: &price {type: integer, format: int64, minimum: 0, maximum: 16666666666, description: 'Keep and equip it. Added to each improvement, and 0 if left out'}
            close: {<<: *price, description: 'Divert to the nearest public road crossing, by km, whose family can take the vehicles. An unused crossing needs no diversion. Not for one that must stay open or cutsLandOff'}
            bridge: {<<: *price, description: A bridge or an underpass}
            mendProfile: &better {<<: *price, description: 'That score, one level better'}
            clearView: *better
            slowApproach: *better
            easeQueuing: *better
            slowTrains: {<<: *price, description: Trains at slowedSpeedKmh}
            slowedSpeedKmh: {<<: *speed, description: Required with slowTrains}
        appraisal:
          type: object
          description: The assumptions of appraiseStudy, which the dossier prints
          required: [valueOfFatality, discountRate, years]
          properties:
            valueOfFatality: {type: number, minimum: 0, maximum: *mostValue}
            discountRate: &share {type: number, minimum: 0, maximum: 1}
            years: *years
        uncertainty:
          type: object
          description: The assumptions of tryStudy, which the dossier prints
          required: [trafficSpread]
          properties:
            trafficSpread: {type: number, minimum: 0, maximum: *mostSpread}
            seed: *seed
            trials: *trials
        trafficMargin: &margin {type: number, minimum: 0, maximum: *mostMargin, description: The default of optimiseStudy}
        crossings: {type: array, maxItems: 2000, items: {$ref: '#/components/schemas/Crossing'}}
        plan: {$ref: '#/components/schemas/Plan'}
        alternatives:
          type: object
          description: Other plans, by name
          maxProperties: 20
          propertyNames: {maxLength: 200, pattern: '^(?=.*\S)[^\x00-\x1f\x7f-\x9f]*$'}
          additionalProperties: {$ref: '#/components/schemas/Plan'}
        pins: {$ref: '#/components/schemas/Plan'}
    Crossing:
      type: object
      description: It inherits tracks, trainsPerDay and trainSpeedKmh from the line, and its equipment adds to the line's
      x-limits-hold-for-requests: true
      required: [id, family]
      properties:
        id: &id {type: string, pattern: '\S', maxLength: 64}
        name: *name
        km: {type: number}
        family: {$ref: '#/components/schemas/Family'}
        tracks: *tracks
        trainsPerDay: *trains
        trainSpeedKmh: *speed
        vehiclesPerDay: &vehicles {type: number, minimum: 0, maximum: 1000000, description: 'In a forecast, for ten years after reopening. Required unless the family is pedestrian'}
        scores: {$ref: '#/components/schemas/Scores'}
        collisions10y: &count {type: integer, minimum: 0, maximum: 100000}
        barrierBreaks10y: *count
        equipment: {$ref: '#/components/schemas/EquipmentList'}
        roadName: *name
        commune: *name
        crossingClass: {<<: *name, description: "As its list has it, such as SNCF Réseau's CLASSE 17"}
        presentEquipment: {<<: *name, description: 'What stands there today, in words. The default follows from the class'}
        latitude: {type: number, format: double, minimum: -90, maximum: 90, description: 'WGS 84. Give both coordinates, or neither'}
        longitude: {type: number, format: double, minimum: -180, maximum: 180}
        diagnosis:
          type: object
          description: The inspection by SETRA's grid
          properties: {by: *name, date: {type: string, format: date}, reference: *name}
        unused: {type: boolean, description: Nobody uses it any more}
        mustStayOpen: {type: boolean, description: No plan may close it to road users. A bridge may replace it}
        hasAgreement: {type: boolean, description: 'For a private crossing, whether its use rests on an agreement'}
        cutsLandOff: {type: boolean, description: 'For a private crossing, whether closing it would leave land without access'}
        note: *text
        options: {type: array, maxItems: 20, items: {$ref: '#/components/schemas/Option'}}
    Option:
      type: object
      description: Only keep takes family, trainSpeedKmh, scores and equipment. Only close takes divertTo
      x-limits-hold-for-requests: true
      required: [id, type, cost]
      properties:
        id: *id
        name: *name
        type: {type: string, enum: [keep, close, grade-separate]}
        cost: &cost {type: integer, format: int64, minimum: 0, maximum: 100000000000, description: Euros}
        family: {$ref: '#/components/schemas/Family'}
        trainSpeedKmh: *speed
        scores: {$ref: '#/components/schemas/Scores'}
        equipment: {$ref: '#/components/schemas/EquipmentList'}
        divertTo: {type: object, description: 'Shares of its vehicles, by the crossing that takes them', maxProperties: 10, additionalProperties: *share}
        yearlyCost: {<<: *cost, minimum: -100000000000, description: 'Euros a year, and negative for a saving. Only the appraisal counts it'}
        justification: {<<: *text, description: 'Why the family may change, or where the vehicles go that a closure does not divert. Validation needs it for both'}
        offered:
          type: object
          description: What offerTreatments last gave a usual option. A cost or a diversion that differs from it is yours, and stays
          required: [cost]
          properties:
            cost: *cost
            divertTo: {type: object, additionalProperties: *share}
    SearchParameters:
      type: object
      description: The parameters of a search that are decimal numbers
      properties: {timeLimitSeconds: *timeLimit, trafficMargin: *margin}
    VariantParameters:
      type: object
      description: The parameters of optimiseVariants, once they are split at their commas
      properties:
        trainSpeedKmh: {type: array, maxItems: 10, items: *speed}
        trainsPerDay: {type: array, maxItems: 10, items: *trains}
    RemarkRequest:
      type: object
      examples: [{crossing: PN20, text: Attach the traffic counts.}]
      required: [crossing, text]
      properties:
        crossing: *id
        text: &remark {type: string, pattern: '\S', maxLength: 2000}
    ReplyRequest:
      type: object
      examples: [{text: They are in the note.}]
      required: [text]
      properties: {text: *remark}
    AnyValue: {description: 'Any part of a study, or null where there is none'}
    ComparisonRequest:
      type: object
      examples: [{from: {lengthKm: 12}, to: {lengthKm: 13}}]
      required: [from, to]
      properties: {from: {$ref: '#/components/schemas/Draft'}, to: {$ref: '#/components/schemas/Draft'}}
    MergeRequest:
      type: object
      examples: [{base: {lengthKm: 12}, mine: {lengthKm: 13}, theirs: {lengthKm: 12, tracks: 2}}]
      required: [base, mine, theirs]
      properties:
        base: {$ref: '#/components/schemas/Draft'}
        mine: {$ref: '#/components/schemas/Draft'}
        theirs: {$ref: '#/components/schemas/Draft'}
        choices:
          type: object
          description: What to keep, by the field of a conflict
          additionalProperties: {type: string, enum: [mine, theirs, both]}
    Draft:
      type: object
      description: A Study with anything left out, or still wrong.
      examples: [{name: Branch line, crossings: [{id: PN1, family: rural}]}]
      additionalProperties: true
    MeasureTaken:
      properties:
        crossing: *id
        date: {type: string, format: date}
        description: {type: string, pattern: '\S', maxLength: 1000}
      examples: [{crossing: PN24, date: '2021-07-01', description: Trains slowed to 70 km/h.}]
    Plan:
      type: object
      description: The id of an option, by the id of its crossing
      additionalProperties: {type: string}
    Scores:
      type: object
      description: By criterion, a score from 0 to 5, a level from /api/crossings/vocabulary, or an approach speed such as "45 km/h"
      x-limits-hold-for-requests: true
      propertyNames: {enum: [approachSpeed, visibility, queuing, profile, pedestrians]}
      additionalProperties: {anyOf: [{type: integer, minimum: 0, maximum: 5}, {type: string}]}
    EquipmentList: {type: array, items: {$ref: '#/components/schemas/Equipment'}}
    BehaviourStudy:
      type: object
      required: [date, office, trainsPerDay]
      properties:
        date: {type: string, format: date}
        office: {<<: *name, pattern: '\S'}
        trainsPerDay: *trains
        vehiclesPerDay: *vehicles
        trainSpeedKmh: *speed
        scores: {$ref: '#/components/schemas/Scores'}
        collisions10y: *count
        barrierBreaks10y: *count
    ReturnRequest:
      type: object
      examples: [{reason: No treatment is chosen for PN20.}]
      required: [reason]
      properties:
        reason: {type: string, pattern: '\S', maxLength: 4000}
    ValidationRequest:
      type: object
      examples: [{revision: 5}]
      properties:
        revision: {type: integer, format: int32, minimum: 1, maximum: 2147483647, description: The revision that the validator read. If-Match may name it instead}
        comment: {type: string, maxLength: 4000}
    OpeningRequest:
      type: object
      examples: [{date: '2023-09-01'}]
      required: [date]
      properties:
        date: {type: string, format: date}
    PartialStudy:
      type: object
      description: A Study that may still lack required fields.
      required: [crossings]
      properties: {crossings: {$ref: '#/components/schemas/PartialCrossings'}}
      additionalProperties: true
    PartialCrossings:
      type: array
      description: Each is a Crossing that may still lack required fields. An import names those in `lacks`.
      items: {type: object, required: [id], properties: {id: *id}, additionalProperties: true}
    FindingValues:
      x-java-type: org.trackrecord.crossing.method.Fact
      type: object
      description: The values that the template of the finding's code names. readVocabulary gives the templates.
      additionalProperties: true
    ImportedCrossings: {x-java-type: org.trackrecord.crossing.sheets.SheetOverlay$ImportedCrossings}
    Language: {x-java-type: org.trackrecord.crossing.pages.Language}
    StudySheet: {x-java-type: org.trackrecord.crossing.sheets.StudySheet}
