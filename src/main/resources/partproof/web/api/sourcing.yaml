paths:
  /api/v1/aliases/{part}:
    get:
      summary: A part's aliases
      parameters:
        - {$ref: "#/components/parameters/Part"}
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: In order of code
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Alias"}}
                  mpn: {type: string}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Add or remove an alias
      parameters: [{$ref: "#/components/parameters/Part"}]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                alias: {type: string, description: "The alias to add"}
                remove: {type: string, description: "The alias to remove"}
      responses:
        "201":
          description: The new alias
          content: {application/json: {schema: {$ref: "#/components/schemas/Alias"}}}
        "200":
          description: The alias that was removed or was there already
          content: {application/json: {schema: {$ref: "#/components/schemas/Alias"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/offers/{part}:
    get:
      summary: A part's offers, each with its cost if a quantity is given
      parameters:
        - {$ref: "#/components/parameters/Part"}
        - {name: quantity, in: query, schema: {type: integer, minimum: 1}}
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: In order of supplier
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/SavedOffer"}}
                  warnings: {type: array, items: {type: string}, description: Of order codes that mean another part too}
                  removed:
                    type: array
                    description: Those that can be restored, with who removed each and when
                    items:
                      allOf: [{$ref: "#/components/schemas/Offer"}, {$ref: "#/components/schemas/Stamp"}]
                      required: [id]
                      properties: {id: {type: integer}}
                  mpn: {type: string}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Add, replace, remove or restore an offer. The number needs no datasheet
      parameters: [{$ref: "#/components/parameters/Part"}]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                supplier: {type: string, description: "Its name"}
                code: {type: string, description: "Its order code"}
                currency: {type: string, description: "An ISO 4217 code"}
                prices: {type: string, description: "Such as 1: 0.08; 100: 0.05"}
                moq: {type: string, description: "The minimum order"}
                multiple: {type: string, description: "The order multiple"}
                number: {type: string, description: "The variant that it sells, if the path names its family"}
                lead: {type: string, description: "Such as 6 weeks"}
                remove: {type: string, description: "The id of the offer to remove"}
                restore: {type: string, description: "The id of a removed offer. It comes back under a new id"}
                version: {type: string, description: "Needed to replace the offer of the same supplier, code and currency"}
      responses:
        "201":
          description: The offer. One that replaces another has a new id
          content: {application/json: {schema: {$ref: "#/components/schemas/SavedOffer"}}}
        "200":
          description: The offer that was removed or restored
          content: {application/json: {schema: {$ref: "#/components/schemas/SavedOffer"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reports/{id}/orders:
    get:
      summary: The order list of a filed quote for one supplier
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: supplier, in: query, required: true, schema: {type: string}}
        - {name: format, in: query, schema: {enum: [xlsx, csv], default: xlsx}}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/rates:
    get:
      summary: The exchange rates that were entered
      parameters:
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: The latest date first
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/SavedRate"}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Enter or remove an exchange rate
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                from: {type: string, description: "An ISO 4217 code"}
                to: {type: string, description: "An ISO 4217 code"}
                rate: {type: string, description: "What one of the first is worth in the second"}
                date: {type: string, format: date, description: "Default: today"}
                remove: {type: string, description: "The id of the rate to remove"}
      responses:
        "201":
          description: The new rate
          content: {application/json: {schema: {$ref: "#/components/schemas/SavedRate"}}}
        "200":
          description: The rate that was removed
          content: {application/json: {schema: {$ref: "#/components/schemas/SavedRate"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/comparison:
    get:
      summary: Parts side by side, each later one judged as a substitute for the first
      parameters:
        - {name: part, in: query, required: true, schema: {type: array, minItems: 2, maxItems: 12, items: {type: string}}}
        - {name: quantity, in: query, description: "Adds quantity, and costs with each part's mpn and its cheapest offer in each currency", schema: {type: integer, minimum: 1}}
        - {name: currency, in: query, description: What the costs are converted to, schema: {type: string}}
        - {name: format, in: query, schema: {enum: [xlsx, csv]}, description: "A file, in place of JSON"}
      responses:
        "200":
          description: A report with the values side by side
          content: {application/json: {schema: {$ref: "#/components/schemas/Comparison"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/comparison/pdf:
    get:
      summary: A comparison as a PDF
      parameters:
        - {name: part, in: query, required: true, schema: {type: array, minItems: 2, maxItems: 12, items: {type: string}}}
        - {name: quantity, in: query, description: Adds the costs, schema: {type: integer, minimum: 1}}
        - {name: currency, in: query, description: What the costs are converted to, schema: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/substitutes/{part}:
    get:
      summary: The catalogue ranked as substitutes for a part
      parameters:
        - {$ref: "#/components/parameters/Part"}
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: The 200 likeliest parts at most. The best are first
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Substitute"}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/changes/{part}:
    get:
      summary: What changed from this revision to a later one, and the reports that it touches
      parameters:
        - {$ref: "#/components/parameters/Part"}
        - {name: to, in: query, description: A revision's label; else the part's default, schema: {type: string}}
      responses:
        "200":
          description: The changes
          content: {application/json: {schema: {$ref: "#/components/schemas/RevisionChanges"}}}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    ColumnMap:
      type: array
      items: {type: string}
      description: "HEADING=COLUMN says what a column holds, and HEADING=ignore leaves it out. Repeat the field for each"
    Columns:
      type: array
      description: How each column of a table was taken
      items: {$ref: "#/components/schemas/Column"}
    Column:
      x-record: input.table.Columns$Taken
      properties:
        column: {description: What it was read as; empty unless it was read}
        unit: {description: The unit or multiplier in its heading}
    Alias:
      x-record: sourcing.BuyingJson$AliasItem
      properties:
        by: {description: The user who stored it}
    Offer: {x-record: sourcing.BuyingJson$Terms}
    SavedOffer:
      x-record: sourcing.BuyingJson$OfferItem
      required: [id, by, at, version]
      properties:
        by: {description: The user who stored it}
        version: {$ref: "#/components/schemas/Version"}
    Cost:
      x-record: sourcing.BuyingJson$Quote
      properties:
        ordered: {description: It may be more than the quantity}
    QuoteRead:
      x-record: sourcing.quote.Quote
      properties:
        complete: {description: False if the totals leave out a line that has no price}
        totals: {description: What is paid in each currency}
        total: {$ref: "#/components/schemas/Money"}
        rates: {type: array, items: {$ref: "#/components/schemas/Rate"}, description: Those that were used}
        variant: {type: string}
        unread_bom_columns: {type: array, items: {type: string}}
    Money: {x-record: sourcing.Money}
    Rate: {x-record: sourcing.ExchangeRate}
    SavedRate: {x-record: sourcing.BuyingJson$RateItem}
    Substitute: {x-record: sourcing.compare.ComparisonJson$Substitute}
    Comparison:
      allOf: [{$ref: "#/components/schemas/Judgement"}]
      required: [read, rows]
      properties:
        read:
          type: object
          required: [parts, substitutes]
          properties:
            parts: {type: array, items: {type: string}}
            substitutes: {type: array, items: {$ref: "#/components/schemas/Substitute"}}
        quantity: {type: integer}
        costs:
          type: array
          items:
            type: object
            required: [mpn, cheapest]
            properties:
              mpn: {type: string}
              cheapest: {type: array, items: {$ref: "#/components/schemas/Cost"}, description: One for each currency}
              total: {$ref: "#/components/schemas/Money"}
        rates: {type: array, items: {$ref: "#/components/schemas/Rate"}, description: Those that the totals were converted at}
        rows:
          type: array
          items:
            type: object
            required: [key, state, values]
            properties:
              key: {type: string}
              state: {enum: [same, different, not_comparable]}
              note: {type: string}
              values:
                type: array
                description: One for each part, which is null if its sheet does not say
                items: {anyOf: [{$ref: "#/components/schemas/Parameter"}, {type: "null"}]}
    RevisionChanges:
      x-record: sourcing.compare.ComparisonJson$Changes
      properties:
        changes:
          items:
            properties:
              from: {$ref: "#/components/schemas/Parameter"}
              to: {$ref: "#/components/schemas/Parameter"}
