paths:
  /api/v1/choice:
    get:
      summary: A ranked choice for a search, or in the place of a part. Nothing is stored
      parameters:
        - {name: q, in: query, description: A search that the part must meet, schema: {type: string}}
        - {name: part, in: query, description: "The part to replace. With a design, it may be a designator", schema: {type: string}}
        - {name: design, in: query, description: The name of the design whose checks judge each part, schema: {type: string}}
        - {name: quantity, in: query, required: true, description: In pieces, schema: {type: integer, minimum: 1}}
        - {name: currency, in: query, description: What the costs are converted to, schema: {type: string}}
        - {name: for, in: query, description: The firmware to give a pixel's settings for, schema: {type: string}}
        - {name: format, in: query, schema: {enum: [pdf, xlsx, csv]}, description: "A file, in place of JSON"}
      responses:
        "200":
          description: The choice
          content: {application/json: {schema: {$ref: "#/components/schemas/Choice"}}}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    Choice:
      x-record: sourcing.choice.ChoiceJson$Whole
      properties:
        recommended: {description: Absent unless a part surely fits}
        candidates: {description: The best first}
    PartInUse: {x-record: sourcing.choice.ChoiceJson$Priced}
    ChoiceCandidate:
      x-record: sourcing.choice.ChoiceJson$Ranked
      properties:
        total: {description: In the one currency. Absent without an offer or a rate}
    ChoicePoint:
      x-record: sourcing.choice.ChoiceJson$Said
      properties:
        area: {enum: [other_job, board, shortfall, unknown, firmware, oven, caution, looks, as_today]}
    ChoiceSettings: {x-record: sourcing.choice.Candidate$Settings}
