paths:
  /api/v1/reports:
    get:
      summary: The saved reports, the newest first
      parameters:
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: "Reports without read and findings"
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties: {items: {type: array, items: {$ref: "#/components/schemas/ReportSummary"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reports/{id}/export:
    get:
      summary: A saved report as a workbook or CSV
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: format, in: query, schema: {enum: [xlsx, csv], default: xlsx}}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reports/{id}/inputs/{sha256}:
    get:
      summary: A file that the report checked
      description: A controller's file is kept without its passwords and keys, and only its uploader and admins get it.
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: sha256, in: path, required: true, schema: {type: string}, description: From the report's inputs}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reports/{id}:
    get:
      summary: A saved report
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200": {$ref: "#/components/responses/Report"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reports/{id}/pdf:
    get:
      summary: A saved report as a PDF, with its waivers
      parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reports/{id}/junit:
    get:
      summary: A saved report as JUnit XML
      parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reports/{id}/sarif:
    get:
      summary: A saved report as SARIF 2.1.0
      parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reports/{id}/answers:
    post:
      summary: Answer a report's questions, and run its check again
      description: >-
        N is the `finding` of one of a question's `asks`. `answer-N` is the option's value, the value to type into the part,
        or for a sheet the number of a part in the catalogue. `file-N` is the datasheet, or the file that the check lacked.
        A design keeps the answers. If one is refused, nothing is stored.
      parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                answer-N: {type: string}
                file-N: {type: string, contentMediaType: application/octet-stream}
      responses:
        "201": {$ref: "#/components/responses/Report"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reports/{id}/waivers.csv:
    get:
      summary: The waivers that stand, as a file to keep beside the input
      parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reports/{id}/waivers:
    get:
      summary: The waivers of a saved report
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: The oldest first
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/SavedWaiver"}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Waive a finding
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [finding, reason]
              properties:
                name: {type: string, description: "Who signs. Needed without logins, and ignored with them"}
                reason: {type: string}
                finding: {type: integer, description: "Its position in findings, from 0"}
                expires: {type: string, format: date}
      responses:
        "201":
          description: The waiver
          content: {application/json: {schema: {$ref: "#/components/schemas/SavedWaiver"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reports/{id}/waivers/{waiver}/withdrawal:
    post:
      summary: Withdraw a waiver
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: waiver, in: path, required: true, schema: {type: integer}}
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [reason]
              properties:
                name: {type: string, description: "Who signs. Needed without logins, and ignored with them"}
                reason: {type: string}
      responses:
        "200":
          description: The waiver
          content: {application/json: {schema: {$ref: "#/components/schemas/SavedWaiver"}}}
        default: {$ref: "#/components/responses/Problem"}
components:
  responses:
    Report:
      description: A saved report
      content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}
  schemas:
    Finding:
      type: object
      required: [rule, subject, verdict, message]
      properties:
        rule: {type: string}
        subject: {type: string}
        verdict: {$ref: "#/components/schemas/Verdict"}
        effect: {enum: [breaks, risks], description: "Of a failure, where a source shows how bad it is"}
        message: {type: string}
        found: {type: [number, string]}
        limit: {$ref: "#/components/schemas/Bounds"}
        margin: {type: number, description: Negative outside the limit}
        unit: {type: string}
        fix: {type: string}
        refs: {type: array, items: {type: string}, description: The designators that it is about}
        missing: {$ref: "#/components/schemas/Missing"}
        waiver: {$ref: "#/components/schemas/Waiver"}
        location: {type: object, description: In the checked input, properties: {file: {type: string}, line: {type: integer}}}
        evidence: {$ref: "#/components/schemas/Evidence"}
    Missing:
      type: object
      description: What an unknown finding waits for
      required: [kind, name]
      properties:
        kind: {enum: [option, value, reading, sheet, measurement, input]}
        name: {type: string}
        of: {type: string, description: "The part whose key it is, or the net or value that an option is for"}
        within: {$ref: "#/components/schemas/Bounds", description: An answer within these would pass}
        allows: {$ref: "#/components/schemas/Bounds", description: A limit that allows these would pass}
        unit: {type: string}
    ReportQuestion:
      type: object
      required: [text, findings, asks]
      properties:
        text: {type: string}
        findings: {type: array, items: {type: integer}, description: "The positions, from 0, of those that wait for it"}
        passes: {type: string, description: "The answer that would pass, where a rule can tell"}
        fix: {type: string, description: How to supply the answer}
        asks:
          type: array
          items:
            allOf: [{$ref: "#/components/schemas/Missing"}]
            required: [finding]
            properties: {finding: {type: integer, description: The first that waits for it. An answer names this number}}
    Judgement:
      type: object
      required: [verdict, parts, findings, questions]
      properties:
        verdict: {$ref: "#/components/schemas/Verdict"}
        parts: {type: array, items: {type: string}}
        findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
        questions: {type: array, items: {$ref: "#/components/schemas/ReportQuestion"}, description: The most useful first}
    ReportSummary:
      allOf: [{$ref: "#/components/schemas/Stamp"}]
      required: [id, kind, verdict, parts, options, inputs]
      properties:
        id: {type: integer}
        kind: {enum: [controller, bom, quote, board, reflow, msl, capture, bench]}
        verdict: {$ref: "#/components/schemas/Verdict"}
        parts: {type: array, items: {type: string}}
        options: {$ref: "#/components/schemas/Texts"}
        waived: {type: integer, description: Absent if no finding is waived}
        verdict_after_waivers: {$ref: "#/components/schemas/Verdict"}
        inputs: {type: array, items: {$ref: "#/components/schemas/Document"}}
    Report:
      allOf: [{$ref: "#/components/schemas/ReportSummary"}, {$ref: "#/components/schemas/Judgement"}]
      required: [read]
      properties:
        read:
          description: What the input was understood to say. A board's has the fields of its BOM and controller too
          properties:
            encoding: {type: string, description: "What its text files were read in, unless that was UTF-8"}
          anyOf:
            - {$ref: "#/components/schemas/ControllerRead"}
            - {$ref: "#/components/schemas/BomRead"}
            - {$ref: "#/components/schemas/BoardRead"}
            - {$ref: "#/components/schemas/ReflowRead"}
            - {$ref: "#/components/schemas/MoistureRead"}
            - {$ref: "#/components/schemas/CaptureRead"}
            - {$ref: "#/components/schemas/BenchRead"}
            - {$ref: "#/components/schemas/QuoteRead"}
    Waiver: {x-record: report.Waiver}
    SavedWaiver:
      allOf: [{$ref: "#/components/schemas/Waiver"}, {$ref: "#/components/schemas/Stamp"}]
      required: [id, finding, rule, subject, state]
      properties:
        id: {type: integer}
        finding: {type: integer, description: "Its position in the report's findings, from 0"}
        rule: {type: string}
        subject: {type: string}
        state: {enum: [standing, expired, withdrawn]}
        withdrawn: {$ref: "#/components/schemas/Signature"}
