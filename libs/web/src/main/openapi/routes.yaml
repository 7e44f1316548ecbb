# The hand-written parts that every service's OpenAPI document has. docs/developing.md says how they are used.
openapi: 3.1.0
info:
  version: 1.0.0
  license: {name: Apache-2.0, identifier: Apache-2.0}
servers: [{url: /}]
security: [{bearerToken: []}]

x-parameters:
  offset:
    description: How many items to skip. A page has 1,000, and its `next` is the address of the following one.
    schema: {type: integer, format: int64, minimum: 0}
  dryRun:
    description: Shows what would change, and changes nothing.
    schema: {type: boolean, default: false}
  service:
    description: The name of this service.
    schema: {type: string, enum: [ingest, assessment, crossing]}
  Operations.id:
    description: The id of a replay.
    schema: {type: string}
  If-Match:
    description: >-
      The ETag that you read. If someone has written since, the answer is 412. Writing what is already there always
      succeeds, so a retry is safe.
    schema: {type: string}
  If-None-Match:
    description: With `*`, a write that would change what is already there gets 412.
    schema: {type: string}

components:
  securitySchemes:
    bearerToken:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: From `trackrecord token ROLE`, or from the installation's OpenID provider.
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
      content: &problem {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    Problem-401:
      description: The token or ticket is missing, has expired, or is not for this installation
      content: *problem
    Problem-403:
      description: The role, or the state of an authority, does not allow this
      content: *problem
    Problem-412:
      description: A precondition failed, and nothing was changed
      content: *problem
    Problem-413:
      description: The request is past a limit, which the answer states
      content: *problem
    Problem-422:
      description: The content breaks a rule. Every fault is listed, with its field or its row and column
      content: *problem
    Problem-503:
      description: The service is busy, or its log did not answer. A write may still have taken effect, and is safe to repeat
      content: *problem
    Problem-default:
      description: Any other refusal, such as 404 for what does not exist, or 409 for what its present state forbids
      content: *problem
  schemas:
    Problem:
      x-java-type: org.trackrecord.web.Problem
      description: An RFC 9457 problem document.
      examples:
        - type: about:blank
          title: Bad Request
          status: 400
          code: in-field
          values: {field: dryRun}
          detail: 'dryRun: must be true or false, not "yes"'
          errors: [{field: dryRun, code: not-boolean, values: {found: '"yes"'}, message: 'must be true or false, not "yes"'}]
    Fault:
      description: An error or a warning, with its field, or its row and column. Rows count from 1. A program goes by its `code` and `values`, since its `message` may be reworded or translated.
    ServiceStatus:
      x-java-type: org.trackrecord.operations.StatusResource$Status
