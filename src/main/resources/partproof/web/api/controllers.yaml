paths:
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
