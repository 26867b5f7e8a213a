paths:
  /api/v1/reels:
    get:
      summary: The live board; reels that fail, then unknown ones, then the rest, each by deadline
      description: The place is sealed, floor, cabinet, resealed, oven or finished. Finished reels are listed only on request. Each word of q must be in the name, part, lot or date code.
      parameters:
        - {name: place, in: query, schema: {type: string}}
        - {name: part, in: query, schema: {type: string}}
        - {name: lot, in: query, schema: {type: string}}
        - {name: q, in: query, schema: {type: string}}
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: The reels
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/ReelSummary"}}
                  at: {type: string, format: date-time}
                  zone: {type: string}
                  counts: {type: object, properties: {pass: {type: integer}, warn: {type: integer}, unknown: {type: integer}, fail: {type: integer}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Receive a reel
      parameters:
        - {name: Idempotency-Key, in: header, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [part]
              properties:
                name: {type: string, description: "Numbered if a new reel has none"}
                part: {type: string}
                lot: {type: string}
                date_code: {type: string}
                quantity: {type: string}
                level: {type: string, description: "On the bag"}
                floor_life: {type: string, description: "On the bag, in hours"}
                sealed: {type: string, description: "The date on the bag"}
                key: {type: string, description: "Unique to this request, so that a repeat adds nothing. The header Idempotency-Key does the same"}
      responses:
        "201": {$ref: "#/components/responses/Reel"}
        "200": {$ref: "#/components/responses/Reel"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reels/{id}:
    get:
      summary: A reel as it is now, with its history
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200": {$ref: "#/components/responses/Reel"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reels/{id}/events:
    post:
      summary: Record an event, now or earlier
      description: Building from a reel that fails or is unknown without a waiver answers 409 with the code waiver_needed. A repeat answers 200.
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: Idempotency-Key, in: header, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [event]
              properties:
                event: {type: string, description: "sealed, opened, card, dry, resealed, floor, bake_start, bake_end, placed, reflowed or finished"}
                time: {type: string, description: "In the site's zone unless it has an offset; not in the future"}
                temperature: {type: string}
                humidity: {type: string}
                design: {type: string}
                run: {type: string, description: "The id of a saved reflow report"}
                note: {type: string}
                waiver_name: {type: string}
                waiver_reason: {type: string}
                key: {type: string, description: "Unique to this request, so that a repeat adds nothing. The header Idempotency-Key does the same"}
      responses:
        "201": {$ref: "#/components/responses/Reel"}
        "200": {$ref: "#/components/responses/Reel"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reels/{id}/corrections:
    post:
      summary: Correct or strike out an event, or correct the reel's own data
      description: A field that is not sent stays, and an empty one is cleared. The history keeps both entries.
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
                reason: {type: string}
                entry: {type: string, description: "The id of the event; without it, the reel's data is corrected"}
                strike: {type: boolean, description: Strikes the event out}
                event: {type: string, description: "sealed, opened, card, dry, resealed, floor, bake_start, bake_end, placed, reflowed or finished"}
                time: {type: string, description: "In the site's zone unless it has an offset; not in the future"}
                temperature: {type: string}
                humidity: {type: string}
                design: {type: string}
                run: {type: string, description: "The id of a saved reflow report"}
                note: {type: string}
                waiver_name: {type: string}
                waiver_reason: {type: string}
                name: {type: string}
                part: {type: string}
                lot: {type: string}
                date_code: {type: string}
                quantity: {type: string}
                level: {type: string, description: "On the bag"}
                floor_life: {type: string, description: "On the bag, in hours"}
      responses:
        "201": {$ref: "#/components/responses/Reel"}
        "200": {$ref: "#/components/responses/Reel"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reel-logs:
    post:
      summary: Import a moisture log, all or nothing. Events that are there already are left out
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
                zone: {type: string, description: "Default: the site's"}
                date-order: {type: string, description: "dmy, mdy or ymd"}
                map: {type: array, items: {type: string}, description: "HEADING=COLUMN or HEADING=ignore; repeatable"}
      responses:
        "200":
          description: What was added
          content: {application/json: {schema: {$ref: "#/components/schemas/LogImport"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/lot-uses:
    get:
      summary: The builds that used a lot
      parameters:
        - {name: lot, in: query, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: The placed and reflowed entries from the oldest on
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/LotUse"}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reel-settings:
    get:
      summary: The site's settings for reels
      responses:
        "200":
          description: The settings
          content: {application/json: {schema: {$ref: "#/components/schemas/ReelSettings"}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Change the settings that are sent
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [version]
              properties:
                zone: {type: string}
                pause_after_long_exposure: {type: boolean}
                trust_unverified: {type: boolean}
                warning_minutes: {type: string}
                room_temperature: {type: string}
                room_humidity: {type: string}
                cabinet_temperature: {type: string}
                cabinet_humidity: {type: string}
                version: {type: string, description: As last read}
      responses:
        "200":
          description: The settings
          content: {application/json: {schema: {$ref: "#/components/schemas/ReelSettings"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/scan:
    get:
      summary: What a scanned label, a reel's name or a part number stands for
      parameters: [{name: code, in: query, required: true, schema: {type: string}}]
      responses:
        "200":
          description: The reel or else the fields to receive one with
          content: {application/json: {schema: {$ref: "#/components/schemas/Scan"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reels/{id}/bake:
    get:
      summary: Whether a bake would melt the reel, or not count
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: temperature, in: query, required: true, schema: {type: number}}
      responses:
        "200":
          description: The advice
          content: {application/json: {schema: {$ref: "#/components/schemas/BakeAdvice"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reels/{id}/record:
    get:
      summary: A reel's record to file
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: format, in: query, schema: {type: string, enum: [xlsx, csv, pdf], default: xlsx}}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
components:
  responses:
    Reel:
      description: A tracked reel
      content: {application/json: {schema: {$ref: "#/components/schemas/Reel"}}}
  schemas:
    Place: {x-record: moisture.Whereabouts}
    Event: {x-record: moisture.EventKind}
    MoistureRead:
      x-record: moisture.MoistureRead
      properties:
        drawing: null
        reels:
          items:
            properties:
              exposure_h: {description: On the clock now or at its last reflow}
              as_of: {format: date-time}
              deadline: {format: date-time}
              next_pass_by: {format: date-time, description: Absent if no further pass is allowed}
              cool_to_c: {description: What the boards must cool to before they are powered}
    ReelData:
      x-record: tracking.ReelJson$Data
      required: [name, part]
      properties:
        level: {description: On the bag}
        floor_life: {description: "On the bag, in hours"}
    ReelSummary:
      x-record: tracking.ReelJson$Summary
      properties:
        judged_by: {description: The revision; absent if the part is not in the catalogue}
        verdict: {description: Whether it may go on the line now}
        floor_life_h: {description: Absent if unknown or unlimited}
    Reel:
      x-record: tracking.ReelJson$Whole
      properties:
        possible: {description: The events that can come next}
        findings: {type: array, items: {$ref: "#/components/schemas/Finding"}, description: On its whole life}
        added: {description: "After a write: false if the request was a repeat"}
    ReelEntry:
      x-record: tracking.ReelJson$Entry
      description: It has data, or an event, or neither if it strikes an event out
      required: [id, by, at]
      properties:
        by: {description: The user who stored it}
        run: {description: A reflow report}
        waived: {description: What stood against the build}
        corrected_by: {description: The later entry}
    LotUse:
      x-record: tracking.ReelJson$Use
      properties:
        verdict: {description: Of the boards that it built}
        reasons: {description: "Why it is no pass, worst first"}
    LogImport: {x-record: tracking.ReelJson$Imported}
    ReelSettings:
      x-record: tracking.ReelJson$Settings
      required: [zone, pause_after_long_exposure, trust_unverified, warning_minutes, version]
      properties:
        version: {$ref: "#/components/schemas/Version"}
    Scan:
      x-record: web.floor.ReceiveRoutes$Scanned
      properties:
        reel: {description: If the code is a reel's}
        alike: {description: The reels that it may be}
    BakeAdvice:
      x-record: web.floor.EventRoutes$Warnings
      properties:
        warnings: {description: Empty if all is well}
