paths:
  /api/v1/reflow/preview:
    post:
      summary: The start of a log, and what each column seems to be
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
                column: {type: string, description: "The probes, by name or number, with commas between"}
                map: {type: array, items: {type: string}, description: "HEADING=COLUMN or HEADING=ignore; repeatable"}
                time-column: {type: string}
                unit: {type: string, description: "Of the times"}
                scale: {type: string, description: "C, F or K, or such as C/100"}
                interval: {type: string, description: "Seconds between rows"}
      responses:
        "200":
          description: The columns and the first rows
          content: {application/json: {schema: {$ref: "#/components/schemas/LogPreview"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reflow/window:
    get:
      summary: What all parts and the paste allow, and which sets each edge
      parameters:
        - {name: part, in: query, schema: {type: string}}
        - {name: design, in: query, schema: {type: string}}
        - {name: paste, in: query, schema: {type: string}}
        - {name: alloy, in: query, schema: {type: string}}
        - {name: format, in: query, description: A PDF in place of JSON, schema: {enum: [pdf]}}
      responses:
        "200":
          description: The limits. Nothing is stored
          content: {application/json: {schema: {$ref: "#/components/schemas/ReflowWindow"}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: The same, for a BOM that is not saved
      parameters:
        - {name: format, in: query, description: A PDF in place of JSON, schema: {enum: [pdf]}}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                bom: {type: string, contentMediaType: application/octet-stream}
                encoding: {type: string, description: "Of a text file, such as GB18030; detected if it is empty"}
                variant: {type: string, description: "The BOM's variant, if it describes several"}
                bom-map: {$ref: "#/components/schemas/ColumnMap"}
                part: {type: string, description: "Several are separated by semicolons"}
                design: {type: string}
                paste: {type: string}
                alloy: {enum: [lead-free, tin-lead]}
      responses:
        "200":
          description: The limits. Nothing is stored
          content: {application/json: {schema: {$ref: "#/components/schemas/ReflowWindow"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reflow/runs:
    get:
      summary: The filed runs, the newest first
      parameters:
        - {name: oven, in: query, schema: {type: string}}
        - {name: design, in: query, schema: {type: string}}
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: The runs
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/OvenRun"}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reports/{id}/plot:
    get:
      summary: What the plot of a reflow report is drawn from
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200":
          description: The plot
          content: {application/json: {schema: {$ref: "#/components/schemas/Plot"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/pastes:
    get:
      summary: The stored solder pastes
      parameters:
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: In order of name
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/SavedPaste"}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Store, change or remove a paste
      description: A limit is MIN..MAX, MIN.. or ..MAX. One that is not sent stays, and an empty one is removed.
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                name: {type: string}
                alloy: {type: string}
                liquidus: {type: string}
                peak: {type: string}
                time_at_peak: {type: string}
                time_above_liquidus: {type: string}
                soak_temp: {type: string}
                soak_time: {type: string}
                ramp_up: {type: string}
                ramp_down: {type: string}
                time_to_peak: {type: string}
                remove: {type: string, description: "The name of a paste to remove"}
                version: {type: string, description: "Needed to change or remove a paste"}
      responses:
        "201":
          description: The new paste
          content: {application/json: {schema: {$ref: "#/components/schemas/SavedPaste"}}}
        "200":
          description: The paste that was changed or removed
          content: {application/json: {schema: {$ref: "#/components/schemas/SavedPaste"}}}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    WindowRead:
      x-record: reflow.ReflowRead$Window
      properties:
        coverage: {$ref: "#/components/schemas/Coverage"}
        variant: {type: string, description: "The BOM's variant that was followed"}
        unread_bom_columns: {type: array, items: {type: string}}
        assembly: {$ref: "#/components/schemas/Assembly"}
        window: {items: {properties: {min_part: {description: The part or paste that sets the minimum}}}}
        paste: {$ref: "#/components/schemas/Paste"}
    ReflowWindow:
      allOf: [{$ref: "#/components/schemas/Judgement"}]
      required: [read]
      properties:
        read: {$ref: "#/components/schemas/WindowRead"}
    ReflowRead:
      x-record: reflow.ReflowRead
      allOf: [{$ref: "#/components/schemas/WindowRead"}]
      properties:
        window: null
        probes:
          items:
            description: In °C, s and °C/s. A figure that the log does not wholly cover is absent
            properties:
              time_above_183: {description: For tin-lead}
              time_100_to_150: {description: For tin-lead}
        spread: {description: Between the peaks}
        pwi: {description: The process window index in percent}
        log: {description: How the log was understood}
    LogPreview: {x-record: web.reflow.ReflowRoutes$Preview}
    OvenRun:
      x-record: reflow.OvenRun$Row
      properties:
        by: {description: The user who stored it}
    Plot:
      type: object
      required: [probes, bands, levels, marks]
      properties:
        probes:
          type: array
          items:
            type: object
            properties:
              name: {type: string}
              points:
                type: array
                description: Thinned pairs of seconds and °C, which is null in a gap
                items: {type: array, items: {type: [number, "null"]}}
        bands:
          type: array
          items: {type: object, properties: {low: {type: number}, high: {type: number}, text: {type: string}}}
        levels:
          type: array
          items: {type: object, properties: {kind: {enum: [liquidus, limit]}, celsius: {type: number}, text: {type: string}}}
        marks:
          type: array
          items:
            type: object
            properties:
              from: {type: number}
              to: {type: number}
              low: {type: number}
              high: {type: number}
              label_at: {type: number}
              finding: {type: integer, description: Its number on the report's page}
              verdict: {$ref: "#/components/schemas/Verdict"}
              text: {type: string}
    Paste:
      x-record: reflow.Paste$Summary
      properties:
        alloy: {enum: [lead-free, tin-lead]}
    SavedPaste:
      allOf: [{$ref: "#/components/schemas/Paste"}]
      required: [version]
      properties:
        version: {$ref: "#/components/schemas/Version"}
