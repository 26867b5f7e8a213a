# The paths and components of the files beside this one are merged into it; see ApiDescription.
openapi: 3.1.0
info:
  title: Partproof
  version: "1"
  description: >-
    A component datasheet database and compliance checker. Answers may gain fields. A request's body is a form,
    multipart or URL-encoded, and never JSON. A field or parameter that is not described here is refused.
    Every list is a List, and every error a Problem.
servers: [{url: /, description: The server that sent this document}]
security: [{token: []}, {}]
paths:
  /health:
    get:
      summary: Whether the server is ready and can read its database
      security: []
      responses:
        "200":
          description: Ready
          content: {application/json: {schema: {$ref: "#/components/schemas/Health"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/openapi.json:
    get:
      summary: This description
      responses:
        "200":
          description: An OpenAPI document
          content: {application/json: {schema: {type: object, additionalProperties: true}}}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: "An API token, made on the page /account. It is needed once there is a user, and acts with that user's role"}
  parameters:
    Part: {name: part, in: path, required: true, schema: {type: string}, description: NUMBER or NUMBER@REVISION}
    Offset: {name: offset, in: query, schema: {type: integer, minimum: 0, maximum: 1000000000, default: 0}, description: How many items to skip}
    Limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 500, default: 50}, description: The most items to give}
  responses:
    File:
      description: A file, whose name is in Content-Disposition
      content: {"*/*": {}}
    Problem:
      description: >-
        The request was not served. The status and code are 400 bad_input or unknown_field; 401 unauthorized; 403 forbidden;
        404 not_found or unknown_part; 405 method_not_allowed; 409 conflict or waiver_needed; 413 content_too_large;
        422 missing_mpn or implausible; 429 too_many_requests; 500 internal_server_error; 503 service_unavailable;
        or another status, with its name as the code.
      content: {application/json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    Health: {type: object, required: [status], properties: {status: {const: ok}}}
    List:
      type: object
      required: [items, total, offset, limit]
      properties:
        items: {type: array}
        total: {type: integer, description: In the whole list}
        offset: {type: integer}
        limit: {type: integer}
    Problem:
      type: object
      required: [error, code]
      properties:
        error: {type: string, description: One line that names the cause}
        code: {type: string, examples: [bad_input, missing_mpn, unknown_part, not_found, forbidden]}
        suggestions: {type: array, items: {type: string}}
    Stamp:
      type: object
      required: [by, at]
      properties:
        by: {type: string, description: The user who stored it}
        at: {type: string, format: date-time}
    Signature:
      x-record: sourcing.bom.DesignJson$Signed
      properties:
        by: {description: The user who stored it}
    Version: {type: string, description: Send it back with a change}
    Texts: {type: object, additionalProperties: {type: string}}
    Verdict: {x-record: report.Verdict}
    Range: {x-record: reflow.Paste$Range}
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
        box: {type: array, items: {type: number}, description: "Left, top, right, bottom, in points"}
        cell: {type: string}
        method: {enum: [picture], description: Where the text was recognised in an image or in outlines}
        origin: {enum: [field, typed, bench, table, number, text, standard], description: Absent for the part's own sheet}
        source: {type: string, description: "Who says it, if not the sheet"}
