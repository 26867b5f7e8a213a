paths:
  /api/v1/imports/offers:
    post:
      summary: Store or preview a price list, whole or not at all
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: {type: string, contentMediaType: application/octet-stream}
                encoding: {type: string, description: "Of a text file, such as GB18030; detected if it is empty"}
                preview: {type: boolean, description: Stores nothing}
                map: {$ref: "#/components/schemas/ColumnMap"}
                supplier: {type: string, description: Where the file names none}
                currency: {type: string, description: Where the file names none}
                replace: {type: boolean, description: "Drops an offer's breaks, MOQ and lead time that the file leaves out"}
                skip-unknown: {type: boolean, description: Leaves out parts that are not in the catalogue}
      responses:
        "200":
          description: What was stored or would be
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
                encoding: {type: string, description: "Of a text file, such as GB18030; detected if it is empty"}
                preview: {type: boolean, description: Stores nothing}
                map: {$ref: "#/components/schemas/ColumnMap"}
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
                encoding: {type: string, description: "Of a text file, such as GB18030; detected if it is empty"}
                mpn: {type: string, description: Needed if the sheet gives no part number}
                revision: {type: string}
                no-pictures: {type: boolean, description: "Leaves curves, drawings and scans unread"}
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
                encoding: {type: string, description: "Of a text file, such as GB18030; detected if it is empty"}
                mpn: {type: string, description: Stores every file as a revision of this part}
                revision: {type: string, description: Only if there is one file}
                no-pictures: {type: boolean, description: "Leaves curves, drawings and scans unread"}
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
              picture_page: {type: integer, description: "While it waits, the page whose pictures are being read. Only the server that reads it can say"}
              error: {type: string}
              mpn: {type: string}
              revision: {type: string}
              outcome: {enum: [new_part, new_revision, attached, unchanged]}
              parameter_count: {type: integer}
              finding_count: {type: integer}
              notes: {type: array, items: {type: string}, description: What a new revision means for its part}
    PriceList:
      x-record: sourcing.BuyingJson$Imported
      properties:
        stored: {description: False for a preview}
        columns: {$ref: "#/components/schemas/Columns"}
        ignored: {description: "The columns, rows and sheets that were not read"}
        warnings: {description: Of order codes that mean several parts}
    PartTable:
      x-record: bulk.BulkImport$ResultJson
      properties:
        stored: {description: False for a preview}
        columns: {$ref: "#/components/schemas/Columns"}
        ignored: {description: The columns that were not understood}
