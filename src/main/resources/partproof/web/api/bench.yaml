paths:
  /api/v1/reports/{id}/frames:
    get:
      summary: A filed capture, read again for one of its frames; nothing is stored
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: frame, in: query, description: By default the first that is lit, schema: {type: integer, minimum: 1}}
      responses:
        "200":
          description: The report's read, with that frame
          content: {application/json: {schema: {$ref: "#/components/schemas/CaptureRead"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/bench/rigs:
    get:
      summary: The rigs that the servers on this database may drive
      parameters:
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: The rigs
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Rig"}}
                  running: {type: array, items: {$ref: "#/components/schemas/LiveRun"}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/bench/live:
    post:
      summary: Start a bench run; 409 if the rig is busy
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [part, rig]
              properties:
                part: {type: string}
                rig: {type: string, description: "One that /api/v1/bench/rigs lists"}
                pixels: {type: integer}
                lot: {type: string}
                operator: {type: string}
                budget: {type: string, description: "For WLED and Adalight: the most that the strip may draw, in mA"}
                soak: {type: string, description: "For WLED and Adalight: the soak's seconds, up to 300"}
                file: {type: string, contentMediaType: application/octet-stream, description: "A controller's configuration, whose timing is replayed"}
                encoding: {type: string, description: "Of a text file, such as GB18030; detected if it is empty"}
                chip: {type: string}
                library-version: {type: string}
      responses:
        "202": {$ref: "#/components/responses/LiveRun"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/bench/live/{id}:
    get:
      summary: A bench run as it stands
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/LiveRun"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/bench/live/{id}/answer:
    post:
      summary: Answer the open question; 409 if it is no longer asked
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [question, answer]
              properties:
                question: {type: integer, description: Its number}
                answer: {type: string, description: One of its choices}
      responses:
        "200": {$ref: "#/components/responses/LiveRun"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/bench/live/{id}/cancel:
    post:
      summary: Stop a bench run, leave the strip dark and file nothing
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/LiveRun"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/bench/runs:
    get:
      summary: Filed bench runs, the newest first
      parameters:
        - {name: part, in: query, schema: {type: string}}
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
                  items: {type: array, items: {$ref: "#/components/schemas/BenchRunSummary"}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/bench/runs/{id}:
    get:
      summary: A filed bench run, beside the part's values
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/BenchRun"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/bench/runs/{id}/accept:
    post:
      summary: Accept one measured value; a simulated run is refused
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [key]
              properties:
                key: {enum: [protocol.color_order, protocol.bits_per_pixel, timing.reset]}
      responses:
        "200": {$ref: "#/components/responses/BenchRun"}
        default: {$ref: "#/components/responses/Problem"}
components:
  responses:
    LiveRun:
      description: A bench run in progress
      content: {application/json: {schema: {$ref: "#/components/schemas/LiveRun"}}}
    BenchRun:
      description: A filed bench run
      content: {application/json: {schema: {$ref: "#/components/schemas/BenchRun"}}}
  schemas:
    CaptureRead:
      x-record: pixel.bench.capture.CaptureRead
      description: Times are in ns
      properties:
        drawing: null
        bits_per_frame: {description: The commonest}
        first_bytes: {description: In hex and in wire order}
        speed: {description: "Of a part with several, the one that was captured"}
        frame:
          description: The one that was asked for, or else the first that is lit
          properties:
            number: {description: From 1}
            at: {description: In ns since the recording began}
            bytes: {description: "The first 12,288, in hex and in wire order"}
    Rig: {x-record: app.bench.LiveRuns$Offered}
    LiveRun:
      x-record: web.bench.LivePage$Status
      properties:
        question: {description: While it is asking}
        run: {description: "Once it is finished, the id of the filed run and of its report"}
    BenchRead: {x-record: pixel.bench.BenchRead}
    BenchRunSummary:
      x-record: pixel.bench.BenchRun$Summary
      properties:
        by: {description: The user who stored it}
        id: {description: That of its report too}
    BenchRun:
      x-record: pixel.bench.BenchRun$Results
      required: [values, raw]
      properties:
        raw: {$ref: "#/components/schemas/Measurement"}
    Measurement:
      type: object
      description: All that the run saw, in ns. What could not be measured is null or empty
      properties:
        rig: {type: string}
        simulated: {type: boolean}
        sets_timing: {type: boolean}
        pixels: {type: [integer, "null"]}
        bits_consumed: {type: [integer, "null"]}
        sweep:
          type: array
          description: The widths at DOUT for each high time at DIN
          items: {type: object, properties: {high: {type: number}, widths: {type: array, items: {type: number}}}}
        threshold: {anyOf: [{$ref: "#/components/schemas/Range"}, {type: "null"}]}
        reset: {anyOf: [{$ref: "#/components/schemas/Range"}, {type: "null"}]}
        corners: {type: array, items: {$ref: "#/components/schemas/Trial"}}
        replays:
          type: array
          items:
            type: object
            properties:
              replay:
                type: object
                properties:
                  name: {type: string}
                  timing: {$ref: "#/components/schemas/Pulses"}
                  reset: {type: [number, "null"]}
              harder: {$ref: "#/components/schemas/Trial"}
              easier: {$ref: "#/components/schemas/Trial"}
        color_order: {type: string}
        watched:
          type: [object, "null"]
          description: What a person saw, with a rig that reads nothing back
          properties:
            apparent_order: {type: string}
            expected: {type: [integer, "null"]}
            counted: {type: [integer, "null"]}
            soak:
              type: [object, "null"]
              properties:
                seconds: {type: number}
                peak_milliamps: {type: number, description: "By the sheet, of the frames as they reached the strip"}
                asked_milliamps: {type: [number, "null"], description: "The same before the controller's brightness and limiter"}
                budget_milliamps: {type: number}
                steady: {type: [boolean, "null"]}
    Trial:
      type: object
      required: [name, wanted, sent, forwarded]
      properties:
        name: {type: string}
        wanted: {$ref: "#/components/schemas/Pulses"}
        sent: {$ref: "#/components/schemas/Pulses"}
        forwarded: {enum: [RIGHT, MISCOUNTED, MISREAD, UNREADABLE, NOT_SENT]}
