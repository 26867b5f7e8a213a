paths:
  /api/v1/checks/controller:
    post:
      summary: Check a controller's configuration against a part, and file the report
      description: Answers 201 whatever the verdict.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {type: string, contentMediaType: application/octet-stream, description: "One file, several, or a ZIP; none if the times are given"}
                part: {type: string, description: "NUMBER or NUMBER@REVISION, then \", 2=PART\" for each output with another"}
                psu: {type: string, description: "The power supply's rating, in A"}
                fps: {type: string, description: "The most frames a second that the firmware sends"}
                main: {type: string, description: "The file to start from, in a ZIP with several"}
                define: {type: string, description: "Macros that the build defines, each NAME or NAME=VALUE, with spaces between"}
                lot: {type: string, description: "The parts' lot, so that a bench run on that lot decides the timing"}
                t0h: {type: string, description: "The high time of a 0. Typed times outrank those of the file; in ns"}
                t0l: {type: string, description: "The low time of a 0, in ns"}
                t1h: {type: string, description: "The high time of a 1, in ns"}
                t1l: {type: string, description: "The low time of a 1, in ns"}
                reset: {type: string, description: "The gap between frames, in µs"}
                order: {type: string, description: "The colours as they are sent, such as GRB"}
                spi-clock: {type: string, description: "The clock, if bits are made with SPI, in MHz"}
                spi-zero: {type: string, description: "The SPI pattern of a 0, such as 1000 or 0x40"}
                spi-one: {type: string, description: "The SPI pattern of a 1"}
                strip-order: {type: string, description: "The strip's own colour order. It outranks the sheet's"}
                pixels: {type: string, description: "The number of pixels"}
                supply: {type: number, description: "The LEDs' supply, in volts"}
                logic: {type: number, description: "The data line's high level, in volts"}
                chip: {type: string, description: "The controller's chip, where the file does not show it"}
                library-version: {type: string, description: "The firmware's version, likewise"}
      responses:
        "201": {$ref: "#/components/responses/Report"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/suggestion:
    get:
      summary: Settings of one firmware that serve all the parts
      parameters:
        - {name: part, in: query, required: true, schema: {type: array, items: {type: string}}}
        - {name: for, in: query, required: true, schema: {type: string}, description: "The firmware, such as esphome"}
        - {name: chip, in: query, schema: {type: string}}
        - {name: library-version, in: query, schema: {type: string}}
        - {name: strip-order, in: query, schema: {type: string}}
        - {name: pixels, in: query, schema: {type: integer}}
      responses:
        "200":
          description: The settings
          content: {application/json: {schema: {$ref: "#/components/schemas/Suggestion"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/presets/{part}:
    get:
      summary: Every known controller preset, with its verdict and margin for a part
      parameters:
        - {$ref: "#/components/parameters/Part"}
        - {name: chip, in: query, schema: {type: string}, description: Only the presets of this chip}
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: The best first
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Preset"}}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    Pulses:
      type: object
      description: In ns
      properties: {t0h: {type: number}, t0l: {type: number}, t1h: {type: number}, t1l: {type: number}}
    Driver:
      allOf: [{$ref: "#/components/schemas/Pulses"}]
      properties:
        driver: {type: string}
        reset: {type: number, description: In ns}
    ControllerRead:
      type: object
      required: [outputs]
      properties:
        firmware: {type: string}
        outputs:
          type: array
          description: What the file leaves open is absent
          items:
            allOf: [{$ref: "#/components/schemas/Driver"}]
            properties:
              pixels: {type: integer}
              color_order: {type: string}
              bits_per_pixel: {type: integer}
              part: {type: string}
              chip: {type: string, description: "The controller's chip, or its family"}
              version: {type: string, description: The version of the firmware that it is judged as}
              candidates: {type: array, items: {$ref: "#/components/schemas/Driver"}, description: Where the file does not settle the driver}
    Suggestion:
      type: object
      required: [for, verdict, options, notes]
      properties:
        for: {type: string}
        verdict: {$ref: "#/components/schemas/Verdict"}
        settings: {type: string, description: Absent if the firmware cannot do it}
        options: {$ref: "#/components/schemas/Texts"}
        notes: {type: array, items: {type: string}}
    Preset:
      type: object
      required: [preset, "on", pulses, bits, reset]
      properties:
        preset: {type: string}
        "on": {type: string}
        pulses: {type: string}
        bits: {$ref: "#/components/schemas/Verdict"}
        margin: {type: number, description: In ns}
        reset: {$ref: "#/components/schemas/Verdict"}
