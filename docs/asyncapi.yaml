asyncapi: 3.0.0
info:
  title: TrackRecord event logs
  version: 1.0.0
  description: |
    Every event is a structured CloudEvent in JSON, keyed by its subject, and kept for ever. Read with
    isolation.level=read_committed. Only the services write to these topics.

    A log holds attempts. A submission counts only if all its parts are there and each one's expectedrevision is the
    number of events accepted for its subject so far; one that would make two binding reference sets overlap does not
    count either. Every event of trackrecord.assessments counts.
  license: {name: Apache-2.0}
defaultContentType: application/cloudevents+json

channels:
  reports:
    address: trackrecord.reports
    description: Everything that an assessment depends on. Written by ingest-service.
    bindings: {kafka: {partitions: 1}}
    messages:
      reportFiled: {$ref: '#/components/messages/reportFiled'}
      reportWithdrawn: {$ref: '#/components/messages/reportWithdrawn'}
      accidentFiled: {$ref: '#/components/messages/accidentFiled'}
      accidentWithdrawn: {$ref: '#/components/messages/accidentWithdrawn'}
      declarationFiled: {$ref: '#/components/messages/declarationFiled'}
      declarationWithdrawn: {$ref: '#/components/messages/declarationWithdrawn'}
      headingsRemembered: {$ref: '#/components/messages/headingsRemembered'}
      referenceSetDefined: {$ref: '#/components/messages/referenceSetDefined'}
  assessments:
    address: trackrecord.assessments
    description: Changes of classification. Written by assessment-service.
    bindings: {kafka: {partitions: 1}}
    messages:
      classified: {$ref: '#/components/messages/classified'}
  cases:
    address: trackrecord.cases
    description: |
      Enforcement cases, editions, drafts, queries and mail. Written by assessment-service. A statement counts only if its revision is that of its
      case: the number of its findings, its statements and the editions that have reported on it.
    bindings: {kafka: {partitions: 1}}
    messages:
      caseFound: {$ref: '#/components/messages/caseFound'}
      caseStated: {$ref: '#/components/messages/caseStated'}
      editionIssued: {$ref: '#/components/messages/editionIssued'}
      queryRevised: {$ref: '#/components/messages/queryRevised'}
      editionDrafted: {$ref: '#/components/messages/editionDrafted'}
      editionCommented: {$ref: '#/components/messages/editionCommented'}
      mailAddressed: {$ref: '#/components/messages/mailAddressed'}
      mailSent: {$ref: '#/components/messages/mailSent'}
  studies:
    address: trackrecord.studies
    description: Level-crossing studies, keyed as studies/{id}, and their drafts, keyed as drafts/{id}. Written by crossing-service.
    bindings: {kafka: {partitions: 8}}
    messages:
      studyRevised: {$ref: '#/components/messages/studyRevised'}
      studySubmitted: {$ref: '#/components/messages/studySubmitted'}
      studyReturned: {$ref: '#/components/messages/studyReturned'}
      studyRemarked: {$ref: '#/components/messages/studyRemarked'}
      remarkAnswered: {$ref: '#/components/messages/remarkAnswered'}
      studyValidated: {$ref: '#/components/messages/studyValidated'}
      studyOpened: {$ref: '#/components/messages/studyOpened'}
      studyObserved: {$ref: '#/components/messages/studyObserved'}
      measureRecorded: {$ref: '#/components/messages/measureRecorded'}
      observationCorrected: {$ref: '#/components/messages/observationCorrected'}
      measureCorrected: {$ref: '#/components/messages/measureCorrected'}
      ownDraftChanged: {$ref: '#/components/messages/ownDraftChanged'}
      draftChanged: {$ref: '#/components/messages/draftChanged'}

operations:
  publishReports: {action: send, channel: {$ref: '#/channels/reports'}}
  publishAssessments: {action: send, channel: {$ref: '#/channels/assessments'}}
  publishCases: {action: send, channel: {$ref: '#/channels/cases'}}
  publishStudies: {action: send, channel: {$ref: '#/channels/studies'}}

components:
  messages:
    reportFiled:
      name: org.trackrecord.report.filed.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.report.filed.v1}
          data: &reportData {type: object, required: [report], properties: {report: {$ref: '#/components/schemas/report'}}}
    reportWithdrawn:
      name: org.trackrecord.report.withdrawn.v1
      summary: Carries the content that it withdraws.
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.report.withdrawn.v1}
          data: *reportData
    accidentFiled:
      name: org.trackrecord.accident.filed.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.accident.filed.v1}
          data: &accidentData {type: object, required: [accident], properties: {accident: {$ref: '#/components/schemas/accident'}}}
    accidentWithdrawn:
      name: org.trackrecord.accident.withdrawn.v1
      summary: Carries the content that it withdraws.
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.accident.withdrawn.v1}
          data: *accidentData
    declarationFiled:
      name: org.trackrecord.accident-declaration.filed.v1
      summary: A state declared that, for these years, the worst accident of each category is on record.
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.accident-declaration.filed.v1}
          data: &declarationData
            type: object
            required: [declaration]
            properties:
              declaration:
                type: object
                required: [state, from, to]
                properties: {state: {type: string}, from: {type: integer}, to: {type: integer}, note: {type: [string, 'null']}, complete: {type: [boolean, 'null']}}
    declarationWithdrawn:
      name: org.trackrecord.accident-declaration.withdrawn.v1
      summary: Carries the content that it withdraws.
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.accident-declaration.withdrawn.v1}
          data: *declarationData
    headingsRemembered:
      name: org.trackrecord.headings.remembered.v1
      summary: What the headings of a state's own sheets mean. It replaces the state's earlier list, and changes no result.
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.headings.remembered.v1}
          data:
            type: object
            required: [headings]
            properties:
              headings:
                type: object
                required: [state, headings]
                properties:
                  state: {type: string}
                  headings:
                    type: array
                    items: {type: object, required: [text, meaning], properties: {text: {type: string}, meaning: {type: string}, unit: {type: [string, 'null']}}}
    referenceSetDefined:
      name: org.trackrecord.reference-set.defined.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.reference-set.defined.v1}
          data:
            type: object
            required: [referenceSet]
            properties: {referenceSet: {$ref: '#/components/schemas/referenceSet'}}
    classified:
      name: org.trackrecord.assessment.classified.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.assessment.classified.v1}
          data: {$ref: '#/components/schemas/classified'}
    caseFound:
      name: org.trackrecord.case.found.v1
      summary: A deterioration opened a case, or the binding result of a case changed its class or whether it lacks figures.
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.case.found.v1}
          data:
            type: object
            required: [caseId, position, classification]
            properties:
              caseId: {$ref: '#/components/schemas/caseId'}
              position: {type: integer, description: The submission of reports that caused it}
              set: {type: [string, 'null']}
              classification: {$ref: '#/components/schemas/classification'}
              suspends: {type: [boolean, 'null'], description: Whether the result lacks figures. Absent from the first release's events}
              subjects: {type: [array, 'null'], items: {type: string}, description: What that submission wrote}
              methodVersion: {type: [integer, 'null'], description: Absent from the findings of the method's first version}
    editionIssued:
      name: org.trackrecord.edition.issued.v1
      summary: The Agency issued one version of a year's results.
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.edition.issued.v1}
          data:
            type: object
            required: [edition, items, pdfBase64]
            properties:
              edition:
                type: object
                required: [set, year, version, binding, position, methodVersion, issuer, issuedAt]
                properties:
                  set: {type: string}
                  year: {type: integer}
                  version: {type: integer}
                  binding: {type: boolean}
                  position: {type: integer, description: In the log of reports}
                  methodVersion: {type: integer}
                  issuer: {type: string}
                  reason: {type: [string, 'null']}
                  issuedAt: {type: string, format: date-time}
              items: {type: array, items: {$ref: '#/components/schemas/result'}}
              supplement: {$ref: '#/components/schemas/supplement'}
              pdfBase64: {type: string, contentEncoding: base64, contentMediaType: application/pdf}
    queryRevised:
      name: org.trackrecord.query.revised.v1
      summary: A query was asked, answered or withdrawn. It is whole.
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.query.revised.v1}
          data:
            type: object
            required: [id, revision, state, due, question]
            properties:
              id: {type: string}
              revision: {type: integer}
              state: {type: string}
              due: {type: string, format: date}
              year: {type: [integer, 'null']}
              category: {type: [string, 'null']}
              draft: {type: [string, 'null'], description: The subject of the draft that it puts to the state}
              question: &queryStep {type: [object, 'null'], properties: {text: {type: string}, by: {type: string}, at: {type: string, format: date-time}, position: {type: integer}}}
              answer: *queryStep
              withdrawal: *queryStep
    editionDrafted:
      name: org.trackrecord.edition.drafted.v1
      summary: The Agency put a year's results to the states.
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.edition.drafted.v1}
          data:
            type: object
            required: [set, year, number, position, issuer, commentsDue, issuedAt]
            properties:
              set: {type: string}
              year: {type: integer}
              number: {type: integer}
              position: {type: integer}
              issuer: {type: string}
              commentsDue: {type: string, format: date}
              issuedAt: {type: string, format: date-time}
              supplement: {$ref: '#/components/schemas/supplement'}
    editionCommented:
      name: org.trackrecord.edition.commented.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.edition.commented.v1}
          data: {$ref: '#/components/schemas/commentary'}
    mailAddressed:
      name: org.trackrecord.mail.addressed.v1
      summary: Where mail for the Agency, the Commission or a state goes.
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.mail.addressed.v1}
          data:
            type: object
            required: [reader, revision, addresses]
            properties:
              reader: {type: string}
              revision: {type: integer}
              addresses: {type: array, items: {type: string}}
    mailSent:
      name: org.trackrecord.mail.sent.v1
      summary: What that reader has been told of, and still has to do.
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.mail.sent.v1}
          data:
            type: object
            required: [reader, revision, notices]
            properties:
              reader: {type: string}
              revision: {type: integer}
              notices: {type: array, items: {type: string}}
    resultChanged:
      name: org.trackrecord.assessment.result-changed.v1
      summary: Only on the stream. Its data is a result, with `binding`, `position`, and `removed` if it has left the lists.
      payload: {type: object, required: [id, type, subject, time, data], properties: {type: {const: org.trackrecord.assessment.result-changed.v1}}}
    caseChanged:
      name: org.trackrecord.case.changed.v1
      summary: Only on the stream. Its data is a case without its history, with `previousStatus`, `set` and `position`.
      payload: {type: object, required: [id, type, subject, time, data], properties: {type: {const: org.trackrecord.case.changed.v1}}}
    caseStated:
      name: org.trackrecord.case.stated.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.case.stated.v1}
          data:
            type: object
            required: [caseId, position, revision, statement, text]
            properties:
              caseId: {$ref: '#/components/schemas/caseId'}
              position: {type: integer, description: The position in the log of reports when it was written}
              revision: {type: integer}
              statement: {enum: [explanation, plan, no-plan, opinion-request, opinion, closure]}
              text: {type: string}
    studyRevised:
      name: org.trackrecord.study.revised.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.study.revised.v1}
          data:
            type: object
            required: [actor, summary, study]
            properties:
              actor: &actor {type: string, description: The lasting id of the person whom author names}
              summary:
                type: object
                description: The study as it was rated when written
                required: [crossings, compliant, cost, lineRisk, lineLimit, methodVersion, digest, bytes]
                properties:
                  name: {type: [string, 'null']}
                  crossings: {type: integer}
                  compliant: {type: boolean}
                  cost: {type: integer}
                  lineRisk: {type: number}
                  lineLimit: {type: number}
                  methodVersion: {type: integer}
                  digest: {type: string, description: SHA-256 of the study's JSON}
                  bytes: {type: integer}
              study: {type: object, required: [lengthKm, crossings], description: The schema Study of /openapi/crossing}
    studySubmitted:
      name: org.trackrecord.study.submitted.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.study.submitted.v1}
          data: {type: object, required: [actor], properties: {actor: *actor}}
    studyReturned:
      name: org.trackrecord.study.returned.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.study.returned.v1}
          data: {type: object, required: [actor, reason], properties: {actor: *actor, reason: {type: string}}}
    studyRemarked:
      name: org.trackrecord.study.remarked.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.study.remarked.v1}
          data:
            type: object
            required: [actor, crossing, text]
            properties: {actor: *actor, crossing: {type: string}, text: {type: string}}
    remarkAnswered:
      name: org.trackrecord.study.remark-answered.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.study.remark-answered.v1}
          data:
            type: object
            required: [actor, number, text]
            properties: {actor: *actor, number: {type: integer, description: Counted from 1 within the study}, text: {type: string}}
    studyValidated:
      name: org.trackrecord.study.validated.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.study.validated.v1}
          data:
            type: object
            required: [actor, studyRevision, validatingBody, methodVersion]
            properties:
              actor: *actor
              studyRevision: {type: integer, description: The revision whose content it holds for}
              validatingBody: {type: string}
              methodVersion: {type: integer}
              comment: {type: [string, 'null']}
    studyOpened:
      name: org.trackrecord.study.opened.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.study.opened.v1}
          data: {type: object, required: [date], properties: {date: {type: string, format: date}}}
    measureRecorded:
      name: org.trackrecord.study.measure-recorded.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.study.measure-recorded.v1}
          data:
            type: object
            required: [measure]
            properties:
              measure:
                type: object
                required: [crossing, date, description]
                properties: {crossing: {type: string}, date: {type: string, format: date}, description: {type: string}}
    draftChanged:
      name: org.trackrecord.study.draft-changed.v1
      description: No longer written. It changed one draft for everybody, which belongs to whoever last wrote it.
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.study.draft-changed.v1}
          data:
            type: object
            required: [basedOn, pieces]
            properties:
              basedOn: {type: integer, description: The revision of the study that the work began from}
              pieces:
                type: array
                description: >-
                  The draft's JSON is these joined. Each is a stretch of the draft before it, in UTF-16 units, and then new
                  text. With none, the draft is discarded.
                items:
                  type: object
                  required: [from, length, text]
                  properties: {from: {type: integer}, length: {type: integer}, text: {type: string}}
    studyObserved:
      name: org.trackrecord.study.observed.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.study.observed.v1}
          data:
            type: object
            required: [crossing, observation]
            properties:
              crossing: {type: string}
              observation:
                type: object
                required: [date, office, trainsPerDay, scores]
                properties:
                  date: {type: string, format: date}
                  office: {type: string}
                  trainsPerDay: {type: number}
                  vehiclesPerDay: {type: [number, 'null']}
                  trainSpeedKmh: {type: [number, 'null']}
                  scores: {$ref: '#/components/schemas/numbers'}
                  collisions10y: {type: [integer, 'null']}
                  barrierBreaks10y: {type: [integer, 'null']}
    observationCorrected:
      name: org.trackrecord.study.observation-corrected.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.study.observation-corrected.v1}
          data:
            type: object
            required: [number, crossing, observation]
            properties:
              number: {type: integer, description: 'The one that it replaces, counted from 1 in the order of recording'}
              crossing: {type: string}
              observation:
                type: object
                required: [date, office, trainsPerDay, scores]
                properties:
                  date: {type: string, format: date}
                  office: {type: string}
                  trainsPerDay: {type: number}
                  vehiclesPerDay: {type: [number, 'null']}
                  trainSpeedKmh: {type: [number, 'null']}
                  scores: {$ref: '#/components/schemas/numbers'}
                  collisions10y: {type: [integer, 'null']}
                  barrierBreaks10y: {type: [integer, 'null']}
    measureCorrected:
      name: org.trackrecord.study.measure-corrected.v1
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.study.measure-corrected.v1}
          data:
            type: object
            required: [number, measure]
            properties:
              number: {type: integer, description: 'The one that it replaces, counted from 1 in the order of recording'}
              measure:
                type: object
                required: [crossing, date, description]
                properties: {crossing: {type: string}, date: {type: string, format: date}, description: {type: string}}
    ownDraftChanged:
      name: org.trackrecord.study.draft-changed.v2
      payload:
        allOf: [{$ref: '#/components/schemas/event'}]
        properties:
          type: {const: org.trackrecord.study.draft-changed.v2}
          data:
            type: object
            required: [actor, basedOn, pieces]
            properties:
              actor: {type: string, description: The lasting id of the person whose draft it is}
              basedOn: {type: integer, description: The revision of the study that the work began from}
              pieces:
                type: array
                description: >-
                  The draft's JSON is these joined. Each is a stretch of that person's draft before it, in UTF-16 units, and
                  then new text. With none, the draft is discarded.
                items:
                  type: object
                  required: [from, length, text]
                  properties: {from: {type: integer}, length: {type: integer}, text: {type: string}}

  schemas:
    event:
      type: object
      required: [specversion, id, source, type, subject, time, author, submission, part, parts, expectedrevision, data]
      properties:
        specversion: {const: '1.0'}
        id: {type: string}
        source: {type: string}
        type: {type: string, description: The message's name}
        subject: {type: string, description: The resource that it revises}
        time: {type: string, format: date-time}
        datacontenttype: {const: application/json}
        author: {type: string, description: 'The name in the token, which a person can change or share'}
        authorissuer: {type: string, description: The token's issuer. Absent from the first release's events and from corrections}
        authorsubject: {type: string, description: The token's subject. With the issuer it identifies the author}
        submission: {type: string, description: Shared by the events that stand or fall together}
        part: {type: integer, minimum: 1}
        parts: {type: integer, minimum: 1}
        expectedrevision: {type: integer, minimum: 0}
        decidedonce: {const: true, description: "If the submission does not count, no later copy of it does either"}
        data: {type: object}
    numbers: {type: object, additionalProperties: {type: number, minimum: 0}}
    source: {enum: [csi, eurostat]}
    report:
      type: object
      required: [state, year, source, figures]
      properties:
        state: {type: string}
        year: {type: integer}
        source: {$ref: '#/components/schemas/source'}
        figures: {$ref: '#/components/schemas/numbers'}
    commentary:
      type: object
      properties: {set: {type: string}, year: {type: integer}, revision: {type: integer}, overall: {type: string}, results: {type: object, additionalProperties: {type: string}}}
    supplement:
      type: object
      properties:
        commentary: {$ref: '#/components/schemas/commentary'}
        earlierCases: {type: array, items: {type: object, properties: {id: {$ref: '#/components/schemas/caseId'}, classification: {$ref: '#/components/schemas/classification'}, status: {type: string}}}}
    accident:
      type: object
      required: [state, id, date, casualties]
      properties:
        state: {type: string}
        id: {type: string}
        date: {type: string, format: date}
        casualties: {$ref: '#/components/schemas/numbers'}
        description: {type: [string, 'null']}
        type: {enum: [collision-with-vehicle, collision-with-obstacle, derailment, level-crossing, rolling-stock-in-motion, fire, other, null]}
    referenceSet:
      type: object
      required: [id, baseFrom, baseTo, appliesFrom, binding, memberStates, prevailingSource, poissonConfidence, nrvs, csts]
      properties:
        id: {type: string}
        baseFrom: {type: integer}
        baseTo: {type: integer}
        appliesFrom: {type: integer}
        appliesTo: {type: [integer, 'null']}
        binding: {type: boolean}
        memberStates: {type: array, items: {type: string}}
        prevailingSource: {$ref: '#/components/schemas/source'}
        poissonConfidence: {type: number}
        poissonBaseline: &baseline {enum: [window, previous-year, base-years]}
        timetables: {type: object, additionalProperties: {type: object, additionalProperties: {$ref: '#/components/schemas/numbers'}}}
        adoption: {type: [object, 'null'], properties: {act: {type: string}, date: {type: string, format: date}}}
        acts:
          type: array
          description: Every act of adoption, with its own values
          items:
            type: object
            properties:
              act: {type: string}
              date: {type: string, format: date}
              nrvs: {type: object, additionalProperties: {$ref: '#/components/schemas/numbers'}}
              csts: {$ref: '#/components/schemas/numbers'}
        nrvs: {type: object, additionalProperties: {$ref: '#/components/schemas/numbers'}}
        csts: {$ref: '#/components/schemas/numbers'}
        note: {type: [string, 'null']}
    caseId:
      type: object
      required: [year, state, category]
      properties: {year: {type: integer}, state: {type: string}, category: {type: string}}
    classification: {enum: [acceptable, possible-deterioration, probable-deterioration, not-assessable]}
    result:
      type: object
      required: [set, year, state, category, classification, provisional, actions, measures, missing]
      properties: &result
        set: {type: string}
        year: {type: integer}
        state: {type: string}
        category: {enum: [passengers, employees, level-crossing-users, others, unauthorised, society]}
        classification: {$ref: '#/components/schemas/classification'}
        decidedAtStep: {enum: [1, 2, 4, null]}
        provisional:
          type: array
          items: {enum: [accident-details-missing, other-measure-missing, history-incomplete, accident-counts-missing]}
        actions: {type: array, items: {enum: [explain-causes, enhancement-plan]}}
        measures:
          type: array
          items:
            type: object
            properties:
              measure: {enum: ['1.1', '1.2', '2', '3.1', '3.2', '4', '5', '6']}
              target: {type: number}
              targetKind: {enum: [nrv, cst, interim]}
              targetBasis: {enum: [adopted, computed]}
              observed: {type: number}
              mwa: {type: number}
              mwaExcluding: {type: [number, 'null']}
              passedAtStep: {enum: [1, 2, null]}
        step3: {type: [object, 'null'], properties: {passed: {type: boolean}}}
        step4:
          type: [object, 'null']
          properties: {count: {type: integer}, expected: {type: number}, bound: {type: integer}, passed: {type: boolean}}
        firmness:
          type: [object, 'null']
          description: Whether every usual reading of step 4 gives this class, and if not, what each gives
          properties:
            firm: {type: boolean}
            tested: {type: integer}
            readings:
              type: array
              items:
                type: object
                properties:
                  poissonBaseline: *baseline
                  poissonConfidence: {type: number}
                  bound: {type: integer}
                  classification: {$ref: '#/components/schemas/classification'}
        missing:
          type: array
          description: Why the result is not assessable
          items:
            type: object
            properties:
              measure: {type: string}
              kind: {enum: [window-figure, base-year-figure, step-4-figure, discretionary-nrv]}
              figure: {type: [string, 'null']}
              years: {type: array, items: {type: integer}}
    classified:
      type: object
      required: [set, year, state, category, classification, provisional, actions, measures, missing, binding, position,
                 methodVersion, correction]
      properties:
        <<: *result
        previousClassification: {oneOf: [{$ref: '#/components/schemas/classification'}, {type: 'null'}]}
        binding: {type: boolean}
        position: {type: integer, description: The submission that caused it}
        methodVersion: {type: integer}
        correction: {type: boolean, description: A new version of the method changed the result}
