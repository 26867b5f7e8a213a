paths:
  /api/v1/builds:
    get:
      summary: The builds still to be signed, then the newest edition of each signed one
      parameters:
        - {name: design, in: query, schema: {type: string}}
        - {name: lot, in: query, description: Only the builds to hold if this lot is bad, schema: {type: string}}
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: The builds
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Build"}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Sign a build's record
      description: Send the fields that the draft was read with. The record can never be changed or removed.
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [version, decision]
              properties:
                design: {type: string}
                from: {type: string}
                to: {type: string}
                run: {type: string}
                replaces: {type: string}
                version: {type: string, description: That of the draft which the signer read}
                build: {type: string, description: "Its name, such as the work order; a new edition needs none"}
                boards: {type: string}
                decision: {type: string, enum: [release, hold]}
                reason: {type: string, description: "Needed to hold, to release what fails or is unknown, and for a new edition"}
                name: {type: string, description: "The signer, where there are no accounts"}
                password: {type: string, description: "The caller's own, where there are accounts; a token alone cannot sign"}
      responses:
        "201": {$ref: "#/components/responses/SignedBuild"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/builds/pick:
    get:
      summary: Which reels may be used for a build, and which need a bake first
      parameters:
        - {name: design, in: query, required: true, schema: {type: string}}
        - {name: boards, in: query, schema: {type: string}}
        - {name: start, in: query, description: By default now, schema: {type: string}}
        - {name: hours, in: query, description: "From taking a reel out to its last reflow; by default the site's warning time", schema: {type: string}}
        - {name: format, in: query, schema: {type: string, enum: [xlsx, csv, pdf]}}
      responses:
        "200":
          description: The pick list, or with a format a file
          content: {application/json: {schema: {$ref: "#/components/schemas/PickList"}}, "*/*": {}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/builds/draft:
    get:
      summary: A build's record as it would be signed now
      parameters:
        - {name: design, in: query, schema: {type: string}}
        - {name: from, in: query, description: "Boards first placed from this day or time on", schema: {type: string}}
        - {name: to, in: query, description: "Boards first placed up to the end of this day or minute", schema: {type: string}}
        - {name: run, in: query, description: "A saved reflow report, besides those that the reels name", schema: {type: string}}
        - {name: replaces, in: query, description: "The name of a signed build, for its next edition", schema: {type: string}}
        - {name: format, in: query, schema: {type: string, enum: [xlsx, csv, pdf]}}
      responses:
        "200":
          description: The draft, or with a format a file
          content: {application/json: {schema: {$ref: "#/components/schemas/BuildDraft"}}, "*/*": {}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/builds/{id}:
    get:
      summary: A signed record, and what has come to light since
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200": {$ref: "#/components/responses/SignedBuild"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/builds/{id}/record:
    get:
      summary: A signed record's file, byte for byte as it was written at signing
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: format, in: query, schema: {type: string, enum: [pdf, xlsx, json], default: pdf}}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
components:
  responses:
    SignedBuild:
      description: A signed record
      content: {application/json: {schema: {$ref: "#/components/schemas/SignedBuild"}}}
  schemas:
    Build:
      x-record: production.Build
      properties:
        id: {description: Absent until it is signed}
        verdict: {description: "As signed, after waivers"}
        lot_verdict: {description: What is known today of its boards from the lot that was asked for}
    BuildRecord: {x-record: production.BuildRecord}
    BuildFinding: {x-record: production.BuildRecord$Found}
    SignOff: {x-record: production.SignOff}
    BuildDraft: {x-record: view.production.BuildList$Drafted}
    SignedBuild:
      x-record: view.production.BuildList$Shown
      properties:
        replaced_by: {description: "The id of its newest edition, unless it is that"}
        since: {description: "What has come to light since it was signed, which is no part of the record"}
    PickList: {x-record: production.PickList}
