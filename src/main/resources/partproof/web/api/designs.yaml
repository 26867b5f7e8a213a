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
      x-record: sourcing.bom.DesignJson$DesignItem
      properties:
        by: {description: The user who stored it}
        changed_sheets: {description: Since its last report}
    DesignFile: {x-record: sourcing.bom.DesignJson$FileItem}
    Approval:
      x-record: sourcing.bom.DesignJson$ApprovalItem
      properties:
        design: null
        comparison:
          description: As it stood when the approval was given; an older approval may have none
          properties: {original: {description: NUMBER@REVISION}}
    DesignApproval:
      allOf: [{$ref: "#/components/schemas/Approval"}]
      required: [design]
      properties:
        design: {type: string, description: Its name}
    Coverage:
      x-record: report.Coverage
      properties:
        judged: {description: How many fitted parts the verdict speaks for}
        left_out: {description: The designators of the other fitted parts}
    Assembly:
      x-record: report.AssemblyList
      description: How each fitted part meets the oven and the air
      properties:
        window: {type: array, items: {type: object, additionalProperties: true}, description: "The lead-free window, as a reflow report has it"}
        parts:
          items:
            description: What is not known is absent
            properties:
              peak: {description: In °C}
              peak_from: {description: "`sheet`, another origin of the part's own figure, or `J-STD-020`"}
              floor_life_hours: {description: Absent also where it is unlimited}
    BomRead:
      x-record: sourcing.bom.BomRead
      required: [lines, placements] # A board's report and an older one have no more
      properties:
        variant: {description: "The BOM's variant that was followed"}
        columns: {$ref: "#/components/schemas/Columns"}
        assembly: {$ref: "#/components/schemas/Assembly"}
        items:
          description: The lines. A board's report leaves them out
          items: {required: [place, designators, name, footprint, match, order_codes, offered]}
    BoardRead:
      x-record: pixel.board.PixelBoardCheck$Read
      required: [format, components, leds, chains] # An older report has no coverage
      properties:
        components: {description: Those with a pad on a net}
        chains: {description: Their lengths from the longest on}
        rails: {description: "The volts of each net that carries power, by its name in the file. A net in doubt is left out"}
        power: {description: "The power tree, from the top down. A rail hangs from the last one whose depth is one less"}
        variant: {type: string, description: "The BOM's variant that was followed"}
        unread_bom_columns: {type: array, items: {type: string}}
        board: {type: string, description: "A project's board, by its path in the project"}
        bom: {type: string, description: "Its BOM, likewise"}
        sheets: {type: object, additionalProperties: {type: string}, description: "The paths of its own datasheets, by designator"}
        assembly: {$ref: "#/components/schemas/Assembly"}
        bom_file: {type: string}
        controller_file: {type: string}
