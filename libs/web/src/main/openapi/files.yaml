# The further parts of a service that takes files and gives tables.
x-parameters:
  format:
    description: The table's format.
    schema: {$ref: '#/components/schemas/TableFormat'}
    example: csv
  decimal:
    description: Settles numbers such as 1,234, where the file itself does not.
    schema: {$ref: '#/components/schemas/DecimalMark'}
  encoding:
    description: The encoding of a text, such as windows-1250. Without it, one that is not Unicode is guessed, with a warning.
    schema: {type: string}

components:
  requestBodies:
    File:
      required: true
      description: At most 50 MB. Any content type will do, and so will a multipart form that holds one file.
      content: {application/octet-stream: {schema: &bytes {type: string, format: binary}}}
  responses:
    Table:
      description: The table
      headers: {Content-Disposition: {$ref: '#/components/headers/Content-Disposition'}}
      content:
        text/csv: {schema: *bytes}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: *bytes}
  schemas:
    TableFormat: {x-java-type: org.trackrecord.tabular.Spreadsheet$Format}
    DecimalMark: {x-java-type: org.trackrecord.input.DecimalMark}
    LeftOut: {x-java-type: org.trackrecord.tabular.ImportNotes$LeftOut}
