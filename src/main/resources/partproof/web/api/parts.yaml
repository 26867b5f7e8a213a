paths:
  /api/v1/parts:
    get:
      summary: Search the parts
      parameters:
        - {name: q, in: query, schema: {type: string}, description: "Words and conditions, such as: regulator 3.3 V >= 500 mA SOT-23-5"}
        - {name: columns, in: query, schema: {type: string}, description: "Parameters to include, with commas between them"}
        - {name: sort, in: query, schema: {type: string}, description: "A parameter, after a minus sign for descending order"}
        - {name: format, in: query, schema: {type: string, enum: [xlsx, csv]}, description: "The whole result as a file, in place of JSON"}
        - {name: unjudged, in: query, schema: {type: boolean}, description: "Lists the parts that cannot be judged, in place of the matches"}
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: One stretch of the list
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/FoundPart"}}
                  unjudged: {type: integer, description: Parts that fail no condition but cannot be judged on all}
                  conditions: {type: array, items: {type: string}, description: How each term was understood}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/parts/{part}:
    get:
      summary: One revision of a part, with every value and its evidence
      parameters:
        - {$ref: "#/components/parameters/Part"}
      responses:
        "200": {$ref: "#/components/responses/Part"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/revisions/{part}:
    get:
      summary: A part's revisions, which is the default, and who decided so
      parameters: [{$ref: "#/components/parameters/Part"}]
      responses:
        "200": {$ref: "#/components/responses/Revisions"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Choose the default revision, withdraw one, or bring one back
      parameters: [{$ref: "#/components/parameters/Part"}]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                default: {type: string, description: A revision's label}
                withdraw: {type: string, description: A revision's label}
                restore: {type: string, description: A withdrawn revision's label}
                reason: {type: string}
      responses:
        "200": {$ref: "#/components/responses/Revisions"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/originals/{part}:
    get:
      summary: The file that a revision was read from; 404 if it was never imported
      parameters:
        - {$ref: "#/components/parameters/Part"}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/records/{part}:
    get:
      summary: A revision as a YAML part record, which can be imported again
      parameters:
        - {$ref: "#/components/parameters/Part"}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/pages/{part}:
    get:
      summary: One page of an original PDF, as a picture
      parameters:
        - {$ref: "#/components/parameters/Part"}
        - {name: page, in: query, schema: {type: integer, minimum: 1, default: 1}}
      responses:
        "200": {description: The page, content: {image/png: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reviews/{part}:
    get:
      summary: A revision with what it lacks, its history, and the version that a decision must name
      parameters: [{$ref: "#/components/parameters/Part"}]
      responses:
        "200": {$ref: "#/components/responses/Review"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Confirm, pick, correct, type or reject a value, or undo a change
      description: Answers 409 if the value changed since `version`, and 422 if an implausible figure lacks `sure`.
      parameters: [{$ref: "#/components/parameters/Part"}]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [action]
              properties:
                action: {enum: [confirm, confirm_all, confirm_pinout, pick, correct, reject, undo]}
                version: {type: string, description: From the review; needed by all but undo}
                key: {type: string, description: "Needed by all but confirm_all, confirm_pinout and undo"}
                value: {type: string, description: To correct, examples: ["0.3 ±0.05 us"]}
                conditions: {type: string, description: To correct}
                variant: {type: string, description: "To correct: the one orderable number or package that the value is for"}
                reading: {type: integer, description: "1 is the preferred reading, 2 the first alternative: the one to pick, or whose variants are meant. For confirm_pinout, a place in `pinouts`"}
                sure: {type: boolean}
                reason: {type: string}
                change: {type: integer, description: "To undo: an id from the history"}
      responses:
        "200": {$ref: "#/components/responses/Review"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/extractions/{part}:
    post:
      summary: Read the stored original again, keeping people's decisions
      parameters: [{$ref: "#/components/parameters/Part"}]
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                no-pictures: {type: boolean, description: "Leaves curves, drawings and scans unread"}
      responses:
        "200":
          description: The values that are now read otherwise
          content: {application/json: {schema: {$ref: "#/components/schemas/Extraction"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/questions/{part}:
    get:
      summary: The sheet's open contradictions and gaps, as a letter to the vendor
      parameters: [{$ref: "#/components/parameters/Part"}]
      responses:
        "200":
          description: Both texts are empty if nothing is open
          content: {application/json: {schema: {$ref: "#/components/schemas/Questions"}}}
        default: {$ref: "#/components/responses/Problem"}
components:
  responses:
    Part:
      description: A revision of a part
      content: {application/json: {schema: {$ref: "#/components/schemas/Part"}}}
    Review:
      description: A revision under review
      content: {application/json: {schema: {$ref: "#/components/schemas/Review"}}}
    Revisions:
      description: A part's revisions
      content: {application/json: {schema: {$ref: "#/components/schemas/Revisions"}}}
  schemas:
    Revisions:
      x-record: app.part.PartRevisions$Standing
      properties:
        default: {description: The label of the revision that the bare number means}
        revisions: {items: {properties: {date: {description: The sheet's own}}}}
        history:
          description: Oldest first
          items: {properties: {action: {description: "An import's revision succeeded the default, or was added beside it"}}}
        to_review: {description: Corrections to other revisions that the default lacks}
        effect: {$ref: "#/components/schemas/RevisionEffect"}
    RevisionEffect:
      x-record: app.part.RevisionEffect$Told
      description: After the import of a new revision, or a change of default
      properties:
        changes: {description: The values that differ from the previous default's}
        designs: {description: Those last checked with the part}
        reels: {description: The first 20 that follow the part's default}
        carried: {description: The values whose corrections were carried over}
        to_review: {description: The corrections that were not}
        notes: {description: All of it in sentences}
    PartName:
      type: object
      required: [mpn, revision]
      properties: {mpn: {type: string}, revision: {type: string}}
    Document: {x-record: part.Source}
    PartSummary:
      allOf: [{$ref: "#/components/schemas/PartName"}]
      required: [source]
      properties:
        vendor: {type: string}
        revisions: {type: array, items: {type: string}}
        source: {$ref: "#/components/schemas/Document"}
    FoundPart:
      allOf: [{$ref: "#/components/schemas/PartSummary"}]
      properties:
        parameters: {type: array, items: {$ref: "#/components/schemas/Parameter"}, description: Those that the search names}
        category: {type: string}
        variant_of: {type: string, description: "The family, where `mpn` is one of its orderable numbers"}
    Part:
      allOf: [{$ref: "#/components/schemas/PartSummary"}]
      required: [parameters, findings]
      properties:
        outcome: {enum: [new_part, new_revision, attached, unchanged], description: After an import}
        effect: {$ref: "#/components/schemas/RevisionEffect"}
        parameters: {type: array, items: {$ref: "#/components/schemas/Parameter"}}
        findings: {type: array, items: {$ref: "#/components/schemas/SheetFinding"}}
        variants:
          type: array
          description: What the number may mean, if the sheet covers several orderable parts
          items: {type: object, required: [mpn], properties: {mpn: {type: string}, package: {type: string}}}
        other_rows: {type: array, items: {$ref: "#/components/schemas/Evidence"}}
        field_reports:
          type: array
          description: What others have published about the real part
          items:
            allOf: [{$ref: "#/components/schemas/Reading"}]
            required: [key, claim]
            properties: {key: {type: string}, claim: {enum: [has, takes]}}
    Review:
      x-record: review.ReviewJson$Progress
      allOf: [{$ref: "#/components/schemas/Part"}]
      properties:
        version: {$ref: "#/components/schemas/Version"}
        lacking: {description: Keys that checks need}
        history: {description: Newest first}
    Parameter:
      allOf: [{$ref: "#/components/schemas/Reading"}]
      required: [key, status]
      properties:
        key: {type: string, examples: [timing.t0h]}
        status: {enum: [extracted, confirmed, corrected, measured]}
        by: {type: string, description: Who last decided on it}
        at: {type: string, format: date-time}
        alternatives: {type: array, items: {$ref: "#/components/schemas/Reading"}}
        superseded: {type: array, items: {$ref: "#/components/schemas/Reading"}}
    Reading:
      allOf: [{$ref: "#/components/schemas/Bounds"}]
      required: [evidence]
      properties:
        value: {type: string}
        unit: {type: string}
        conditions: {type: string}
        applies_to: {type: array, items: {type: string}, description: "The numbers or packages of the variants that it holds for, unless it holds for all"}
        method: {enum: [picture, derived], description: Unless its source states it in words or figures}
        implausible: {type: boolean}
        evidence: {$ref: "#/components/schemas/Evidence"}
        more_evidence: {type: array, items: {$ref: "#/components/schemas/Evidence"}}
    SheetFinding:
      type: object
      required: [rule, subject, verdict, message]
      properties:
        rule: {type: string}
        subject: {type: string}
        verdict: {$ref: "#/components/schemas/Verdict"}
        message: {type: string}
        settled_by: {type: string, description: Once a person has dealt with it}
        settled_at: {type: string, format: date-time}
        places: {type: array, items: {$ref: "#/components/schemas/Evidence"}}
    Extraction:
      allOf: [{$ref: "#/components/schemas/PartName"}]
      required: [changes]
      properties:
        changes:
          type: array
          items:
            type: object
            required: [key, before, after, kept, summary]
            properties:
              key: {type: string}
              before: {type: string}
              after: {type: string}
              kept: {type: boolean, description: A person's decision stands over it}
              summary: {type: string}
    Questions:
      x-record: review.Questions
      allOf: [{$ref: "#/components/schemas/PartName"}]
