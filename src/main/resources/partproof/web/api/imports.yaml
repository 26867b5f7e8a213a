paths:
  /api/v1/imports/offers:
    post:
      summary: Store a price list, whole or not at all
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: {type: string, contentMediaType: application/octet-stream}
      responses:
        "200":
          description: What was stored
          content: {application/json: {schema: {$ref: "#/components/schemas/PriceList"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/imports/parts:
    post:
      summary: Store or preview a table of parts
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: {type: string, contentMediaType: application/octet-stream}
                preview: {type: boolean, description: Stores nothing}
      responses:
        "200":
          description: What was stored or would be
          content: {application/json: {schema: {$ref: "#/components/schemas/PartTable"}}}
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
  /api/v1/imports:
    post:
      summary: Start importing several files or ZIPs in the background
      description: Ask the address in Location until the import is finished. One bad file does not stop the rest.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: {type: array, items: {type: string, contentMediaType: application/octet-stream}}
                mpn: {type: string, description: Stores every file as a revision of this part}
                revision: {type: string, description: Only if there is one file}
      responses:
        "202": {$ref: "#/components/responses/Import"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/imports/{id}:
    get:
      summary: The progress of an import, and the result for each file
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/Import"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/imports/{id}/files/{index}:
    post:
      summary: Store a file whose state is missing_mpn, without sending it again
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: index, in: path, required: true, schema: {type: integer}}
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {type: object, required: [mpn], properties: {mpn: {type: string}}}
      responses:
        "200": {$ref: "#/components/responses/Import"}
        default: {$ref: "#/components/responses/Problem"}
components:
  responses:
    Import:
      description: A background import
      content: {application/json: {schema: {$ref: "#/components/schemas/Import"}}}
  schemas:
    Import:
      type: object
      required: [id, finished, done, total, files]
      properties:
        id: {type: string}
        finished: {type: boolean}
        done: {type: integer}
        total: {type: integer}
        files:
          type: array
          items:
            type: object
            required: [index, file, state]
            properties:
              index: {type: integer}
              file: {type: string}
              state: {enum: [waiting, stored, missing_mpn, refused]}
              error: {type: string}
              mpn: {type: string}
              revision: {type: string}
              outcome: {enum: [new_part, new_revision, attached, unchanged]}
              parameter_count: {type: integer}
              finding_count: {type: integer}
              notes: {type: array, items: {type: string}, description: What a new revision means for its part}
    PriceList:
      type: object
      required: [offers]
      properties:
        offers:
          type: array
          items:
            allOf: [{$ref: "#/components/schemas/Offer"}]
            required: [mpn]
            properties: {mpn: {type: string}}
    PartTable:
      type: object
      required: [stored, ignored, rows]
      properties:
        stored: {type: boolean, description: False for a preview}
        ignored: {type: array, items: {type: string}, description: The columns that were not understood}
        rows:
          type: array
          items:
            type: object
            required: [place, mpn, revision, action, why, values]
            properties:
              place: {type: string}
              mpn: {type: string}
              revision: {type: string}
              action: {enum: [new_part, new_revision, skipped, bad]}
              why: {type: string}
              values: {type: string}
