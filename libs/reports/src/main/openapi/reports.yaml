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
      description: A casualty figure that is left out is 0.
      examples: [{date: '2013-07-24', passengersKilled: 12}]
      required: [date]
      properties:
        date: {type: string, format: date}
        description: {type: [string, 'null'], maxLength: 2000}
        <<: *casualties
        state: {type: string, description: Only a what-if reads it. A PUT takes it from the path}
        id: {type: string, description: Only a what-if reads it. A PUT takes it from the path}
        revision: {type: integer, format: int32, description: 'Ignored, so that an answer can be sent back'}
    Declaration:
      type: object
      description: For these years, the worst accident of each category is on record.
      examples: [{note: Checked against the national register}]
      properties:
        note: {type: [string, 'null'], maxLength: 2000}
        state: {type: string, description: Only a what-if reads it. A PUT takes it from the path}
        from: {type: integer, format: int32, description: Only a what-if reads it. A PUT takes it from the path}
        to: {type: integer, format: int32, description: Only a what-if reads it. A PUT takes it from the path}
        revision: {type: integer, format: int32, description: 'Ignored, so that an answer can be sent back'}
    Rates:
      type: object
      description: Plain rates by measure, such as 6.06e-9.
      propertyNames: {$ref: '#/components/schemas/Measure'}
      additionalProperties: {type: number, format: double, minimum: 0, exclusiveMaximum: 0.001}
    Measure:
      x-java-type: org.trackrecord.reports.Measure
      description: By its number in the Decision's appendix 1.
    Source:
      x-java-type: org.trackrecord.reports.Source
