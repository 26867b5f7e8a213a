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
    ControllerRead:
      x-record: pixel.controller.ControllerRead
      description: Times are in ns. What the file leaves open is absent, and candidates lists the drivers if it does not settle one
    Suggestion: {x-record: pixel.controller.advice.Suggestion, description: settings is absent if the firmware cannot do it}
    Preset: {x-record: pixel.controller.advice.Compatibility, description: The margin is in ns}
