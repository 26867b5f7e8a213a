openapi: 3.1.0
info:
  title: Partproof
  version: "1"
  description: A component datasheet database and compliance checker. Answers may gain fields.
paths:
  /health:
    get:
      summary: Answers once the server is ready
      responses:
        "200": {description: Ready}
  /api/v1/openapi.json:
    get:
      summary: This description
      responses:
        "200": {description: An OpenAPI document}
  /api/v1/parts:
    get:
      summary: List parts in order of number
      parameters:
        - {name: q, in: query, schema: {type: string}, description: "Words of a number, vendor or kind"}
        - {name: offset, in: query, schema: {type: integer, minimum: 0, default: 0}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 500, default: 50}}
      responses:
        "200":
          description: One stretch of the list
          content:
            application/json:
              schema:
                type: object
                required: [items, total, offset, limit]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/PartSummary"}}
                  total: {type: integer}
                  offset: {type: integer}
                  limit: {type: integer}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/parts/{part}:
    get:
      summary: One revision of a part, with every value and its evidence
      parameters:
        - {name: part, in: path, required: true, schema: {type: string}, description: NUMBER or NUMBER@REVISION}
      responses:
        "200": {$ref: "#/components/responses/Part"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/datasheets:
    post:
      summary: Import a datasheet or a part record
      description: Answers 201 if something was stored, and 200 if the file was already there.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: {type: string, contentMediaType: application/octet-stream}
                mpn: {type: string, description: Needed if the sheet gives no part number}
                revision: {type: string}
      responses:
        "200": {$ref: "#/components/responses/Part"}
        "201": {$ref: "#/components/responses/Part"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/checks/controller:
    post:
      summary: Check a controller's configuration against a part, and file the report
      description: Answers 201 whatever the verdict.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: {type: string, contentMediaType: application/octet-stream}
                part: {type: string, description: NUMBER or NUMBER@REVISION}
                supply: {type: number, description: "The LEDs' supply, in volts"}
                logic: {type: number, description: "The data line's high level, in volts"}
                chip: {type: string, description: "The controller's chip, where the file does not show it"}
                library-version: {type: string, description: "The firmware's version, likewise"}
      responses:
        "201": {$ref: "#/components/responses/Report"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reports/{id}:
    get:
      summary: A saved report
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200": {$ref: "#/components/responses/Report"}
        default: {$ref: "#/components/responses/Problem"}
components:
  responses:
    Part:
      description: A revision of a part
      content: {application/json: {schema: {$ref: "#/components/schemas/Part"}}}
    Report:
      description: A saved report
      content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}
    Problem:
      description: The request was not served
      content: {application/json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    Problem:
      type: object
      required: [error, code]
      properties:
        error: {type: string, description: One line that names the cause}
        code: {type: string, examples: [bad_input, missing_mpn, unknown_part, not_found, forbidden]}
        suggestions: {type: array, items: {type: string}}
    PartSummary:
      type: object
      required: [mpn, revision, source]
      properties:
        mpn: {type: string}
        revision: {type: string}
        vendor: {type: string}
        revisions: {type: array, items: {type: string}}
        source: {type: object, properties: {name: {type: string}, sha256: {type: string}}}
    Part:
      allOf: [{$ref: "#/components/schemas/PartSummary"}]
      required: [parameters, findings]
      properties:
        outcome: {enum: [new_part, new_revision, attached, unchanged], description: After an import}
        parameters: {type: array, items: {$ref: "#/components/schemas/Parameter"}}
        findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
        other_rows: {type: array, items: {$ref: "#/components/schemas/Evidence"}}
    Parameter:
      allOf: [{$ref: "#/components/schemas/Reading"}]
      required: [key, status]
      properties:
        key: {type: string, examples: [timing.t0h]}
        status: {enum: [extracted, confirmed, corrected, measured]}
        alternatives: {type: array, items: {$ref: "#/components/schemas/Reading"}}
        superseded: {type: array, items: {$ref: "#/components/schemas/Reading"}}
    Reading:
      allOf: [{$ref: "#/components/schemas/Bounds"}]
      required: [evidence]
      properties:
        value: {type: string}
        unit: {type: string}
        conditions: {type: string}
        implausible: {type: boolean}
        evidence: {$ref: "#/components/schemas/Evidence"}
        more_evidence: {type: array, items: {$ref: "#/components/schemas/Evidence"}}
    Bounds:
      type: object
      description: A limit that follows the supply is text, such as 0.7*VDD.
      properties:
        min: {type: [number, string]}
        typ: {type: [number, string]}
        max: {type: [number, string]}
    Evidence:
      type: object
      required: [text]
      properties:
        text: {type: string}
        line: {type: integer}
        page: {type: integer}
        cell: {type: string}
    Verdict: {enum: [pass, warn, unknown, fail]}
    Finding:
      type: object
      required: [rule, subject, verdict, message]
      properties:
        rule: {type: string}
        subject: {type: string}
        verdict: {$ref: "#/components/schemas/Verdict"}
        message: {type: string}
        found: {type: [number, string]}
        limit: {$ref: "#/components/schemas/Bounds"}
        margin: {type: number, description: Negative outside the limit}
        unit: {type: string}
        fix: {type: string}
        evidence: {$ref: "#/components/schemas/Evidence"}
    Report:
      type: object
      required: [id, kind, verdict, parts, read, findings, by, at]
      properties:
        id: {type: integer}
        kind: {type: string}
        verdict: {$ref: "#/components/schemas/Verdict"}
        parts: {type: array, items: {type: string}}
        options: {type: object, additionalProperties: {type: string}}
        read: {type: object, description: What the input was understood to say}
        findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
        by: {type: string}
        at: {type: string, format: date-time}
