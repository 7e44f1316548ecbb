# The further parts of a service that takes reports and accidents.
x-parameters:
  state:
    description: The EU's code of a state. GR and GB are read as EL and UK, and CT is the Channel Tunnel.
    schema: {type: string, pattern: '^[A-Za-z]{2}$'}
    example: HU

components:
  schemas:
    Figures:
      type: object
      description: >-
        A figure that is left out, or null, is missing and not zero. Distances are in plain km, not millions. Leave out urban
        systems, separate local networks, private freight lines, and heritage vehicles and railways (article 2).
      examples: [{passengersKilled: 3, significantAccidents: 41, trainKm: 156100000}]
      properties:
        <<: &casualties
          passengersKilled: &count {type: [integer, 'null'], format: int32, minimum: 0, maximum: 1000000}
          passengersSeriouslyInjured: *count
          employeesKilled: *count
          employeesSeriouslyInjured: *count
          levelCrossingUsersKilled: *count
          levelCrossingUsersSeriouslyInjured: *count
          othersKilled: *count
          othersSeriouslyInjured: *count
          unauthorisedKilled: *count
          unauthorisedSeriouslyInjured: *count
          totalKilled: *count
          totalSeriouslyInjured: *count
        significantAccidents: *count
        levelCrossingAccidents: *count
        rollingStockInMotionAccidents: *count
        trainKm: &km {type: [number, 'null'], format: double, minimum: 0, maximum: 10000000000000}
        passengerTrainKm: *km
        passengerKm: *km
        trackKm: *km
        levelCrossings: *count
    Accident:
      type: object
      description: A casualty figure that is left out is 0. Damage or disruption alone can make an accident significant. A suicide is none.
      examples: [{date: '2013-07-24', passengersKilled: 12}]
      required: [date]
      properties:
        date: {type: string, format: date}
        type: {$ref: '#/components/schemas/AccidentType'}
        description: {type: [string, 'null'], maxLength: 2000}
        <<: *casualties
        state: {type: string, description: Only a what-if reads it. A PUT takes it from the path}
        id: {type: string, maxLength: 64, description: Only a what-if reads it. A PUT takes it from the path}
        revision: {type: integer, format: int32, description: 'Ignored, so that an answer can be sent back'}
    Declaration:
      type: object
      description: For these years, the worst accident of each category is on record.
      examples: [{note: Checked against the national register}]
      properties:
        note: {type: [string, 'null'], maxLength: 2000}
        complete: {type: [boolean, 'null'], description: 'Every significant accident is on record, so the report is compared with them'}
        state: {type: string, description: Only a what-if reads it. A PUT takes it from the path}
        from: {type: integer, format: int32, minimum: 1970, maximum: 2200, description: Only a what-if reads it. A PUT takes it from the path}
        to: {type: integer, format: int32, minimum: 1970, maximum: 2200, description: Only a what-if reads it. A PUT takes it from the path}
        revision: {type: integer, format: int32, description: 'Ignored, so that an answer can be sent back'}
    Rates:
      type: object
      description: Plain rates by measure, such as 6.06e-9.
      propertyNames: {$ref: '#/components/schemas/Measure'}
      additionalProperties: &rate {type: number, format: double, minimum: 0, exclusiveMaximum: 0.001}
    ReferenceSetDefinition:
      type: object
      examples: [{baseFrom: 2010, baseTo: 2015, appliesFrom: 2018, binding: false, memberStates: [DE, FR, HU]}]
      required: [baseFrom, baseTo, appliesFrom, binding, memberStates]
      properties:
        baseFrom: {type: integer, format: int32, minimum: 1970, maximum: 2200}
        baseTo: {type: integer, format: int32, minimum: 1970, maximum: 2200}
        appliesFrom: {type: integer, format: int32, minimum: 2010, maximum: 2200}
        appliesTo: {type: [integer, 'null'], format: int32, minimum: 2010, maximum: 2200}
        binding: {type: boolean, description: Two binding sets may not judge the same year}
        memberStates: {type: array, minItems: 1, items: {type: string}}
        prevailingSource: {$ref: '#/components/schemas/Source'}
        poissonConfidence: {type: number, format: double, minimum: 0.5, exclusiveMaximum: 1, default: 0.95}
        nrvs: &nrvs {type: object, description: The adopted NRVs by state, additionalProperties: {$ref: '#/components/schemas/Rates'}}
        csts: {$ref: '#/components/schemas/Rates'}
        poissonBaseline: {$ref: '#/components/schemas/PoissonBaseline'}
        timetables:
          type: object
          description: By state, measure and the assessment year from which it holds, each interim value
          additionalProperties:
            type: object
            propertyNames: {$ref: '#/components/schemas/Measure'}
            additionalProperties: {type: object, propertyNames: {pattern: '^(20[1-9]\d|21\d\d|2200)$'}, additionalProperties: *rate}
        adoption:
          type: [object, 'null']
          description: The latest act
          required: [act, date]
          properties: &act {act: {type: string, pattern: '\S', maxLength: 300}, date: {type: string, format: date}}
        acts:
          type: array
          description: Every act with its values. Without it those on record stay, and a new `adoption` is added with the values that differ from theirs
          items: {type: object, required: [act, date], properties: {<<: *act, nrvs: *nrvs, csts: {$ref: '#/components/schemas/Rates'}}}
        note: {type: [string, 'null'], maxLength: 2000}
        id: {type: string, description: 'Ignored, so that an answer can be sent back'}
        revision: {type: integer, format: int32, description: 'Ignored, so that an answer can be sent back'}
    Measure:
      x-java-type: org.trackrecord.reports.Measure
      description: By its number in the Decision's appendix 1.
    AccidentType:
      x-java-type: org.trackrecord.reports.AccidentType
      description: As in annex I of Directive (EU) 2016/798.
    Source:
      x-java-type: org.trackrecord.reports.Source
    PoissonBaseline:
      x-java-type: org.trackrecord.reports.PoissonBaseline
