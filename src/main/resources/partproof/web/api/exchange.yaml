paths:
  /api/v1/export/parts:
    get:
      summary: The parts that a search finds, as a KiCad symbol library, Part-DB's JSON, or a ZIP of InvenTree's CSV files
      parameters:
        - {name: for, in: query, required: true, schema: {type: string, enum: [kicad, partdb, inventree]}}
        - {name: q, in: query, schema: {type: string}, description: "A search; without one, the whole catalogue"}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/export/inventree:
    post:
      summary: The ZIP for InvenTree, whose parameters have the IDs of that InvenTree. Stores nothing
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [parts, templates]
              properties:
                parts: {type: string, format: binary, description: InvenTree's export of its parts}
                templates: {type: string, format: binary, description: InvenTree's export of its parameter templates}
                q: {type: string, description: "A search; without one, the whole catalogue"}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/export/kicad-library:
    get:
      summary: The .kicad_httplib file that points KiCad at /kicad/v1/ on this server. Its token is empty
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/symbols/{part}:
    get:
      summary: A part's KiCad symbol; 400 unless all its pins are known
      parameters:
        - {$ref: "#/components/parameters/Part"}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
