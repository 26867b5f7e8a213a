paths:
  # The rest of this route comes from the check's declaration.
  /api/v1/checks/board:
    post:
      requestBody:
        content:
          multipart/form-data:
            schema:
              properties:
                report: {type: integer, description: "An earlier report, whose files stand in for those not sent"}
  /api/v1/designs/{id}/check:
    post:
      summary: File one report for a design's files, with the revisions that it keeps
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "201": {$ref: "#/components/responses/Report"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/designs/{id}/move:
    post:
      summary: Move a design to each part's default revision, and file a report
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "201": {$ref: "#/components/responses/Report"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/designs:
    get:
      summary: The saved designs
      parameters:
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: "In order of name"
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties: {items: {type: array, items: {$ref: "#/components/schemas/Design"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/designs/{id}:
    get:
      summary: A design with its approvals
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200": {$ref: "#/components/responses/Design"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/approvals:
    post:
      summary: Approve a substitute for one design
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [design, original, substitute, reason]
              properties:
                design: {type: string, description: Its name}
                original: {type: string, description: "A part on its BOM, with @REVISION if another one was compared"}
                substitute: {type: string, description: NUMBER or NUMBER@REVISION}
                name: {type: string, description: "Who signs. Needed without logins, and ignored with them"}
                reason: {type: string}
      responses:
        "201":
          description: The approval
          content: {application/json: {schema: {$ref: "#/components/schemas/DesignApproval"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/approvals/{id}/withdrawal:
    post:
      summary: Withdraw an approval, which stays on record
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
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
          description: The approval
          content: {application/json: {schema: {$ref: "#/components/schemas/DesignApproval"}}}
        default: {$ref: "#/components/responses/Problem"}
components:
  responses:
    Design:
      description: The design
      content: {application/json: {schema: {$ref: "#/components/schemas/Design"}}}
  schemas:
    Design:
      allOf: [{$ref: "#/components/schemas/Stamp"}]
      required: [id, name, options, approvals, reports, changed_sheets]
      properties:
        id: {type: integer}
        name: {type: string}
        bom: {$ref: "#/components/schemas/DesignFile"}
        board: {$ref: "#/components/schemas/DesignFile"}
        controller: {$ref: "#/components/schemas/DesignFile"}
        options: {$ref: "#/components/schemas/Texts"}
        approvals: {type: array, items: {$ref: "#/components/schemas/Approval"}}
        reports: {type: array, items: {type: integer}}
        changed_sheets: {type: array, items: {type: string}, description: Since its last report}
    DesignFile:
      type: object
      required: [file, sha256]
      properties: {file: {type: string}, sha256: {type: string}}
    Approval:
      allOf: [{$ref: "#/components/schemas/Signature"}]
      required: [id, original, substitute]
      properties:
        id: {type: integer}
        original: {type: string}
        substitute: {type: string}
        comparison:
          type: object
          description: As it stood when the approval was given; an older approval may have none
          required: [original, outcome, summary]
          properties:
            original: {type: string, description: NUMBER@REVISION}
            outcome: {enum: [drop_in, cannot_tell, process_change, firmware_change, new_board]}
            summary: {type: string}
        withdrawn: {$ref: "#/components/schemas/Signature"}
    DesignApproval:
      allOf: [{$ref: "#/components/schemas/Approval"}]
      required: [design]
      properties:
        design: {type: string, description: Its name}
    Coverage:
      type: object
      required: [judged, left_out]
      properties:
        judged: {type: integer, description: How many fitted parts the verdict speaks for}
        left_out: {type: array, items: {type: string}, description: The designators of the other fitted parts}
    BomRead:
      type: object
      required: [lines, placements]
      properties:
        lines: {type: integer}
        placements: {type: integer}
        coverage: {$ref: "#/components/schemas/Coverage"}
        variant: {type: string, description: "The BOM's variant that was followed"}
        unread_bom_columns: {type: array, items: {type: string}}
        sheet: {type: string}
        columns: {$ref: "#/components/schemas/Columns"}
        skipped_sheets: {type: array, items: {type: string}}
        items:
          type: array
          description: The lines. A board's report leaves them out
          items:
            type: object
            required: [place, designators, name, footprint, match, order_codes, offered]
            properties:
              place: {type: string}
              designators: {type: string}
              quantity: {type: integer}
              name: {type: string}
              footprint: {type: string}
              match: {enum: [matched, doubtful, conflict, unknown, not fitted]}
              order_codes: {type: array, items: {type: string}}
              offered: {type: array, items: {type: string}}
              part: {type: string}
    BoardRead:
      type: object
      required: [format, components, leds, chains]
      properties:
        format: {type: string}
        components: {type: integer, description: Those with a pad on a net}
        leds: {type: integer}
        chains: {type: array, items: {type: integer}, description: Their lengths from the longest on}
        coverage: {$ref: "#/components/schemas/Coverage"}
        variant: {type: string, description: "The BOM's variant that was followed"}
        unread_bom_columns: {type: array, items: {type: string}}
        bom_file: {type: string}
        controller_file: {type: string}
