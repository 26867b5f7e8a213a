paths:
  /api/v1/account:
    get:
      summary: Who the caller is
      responses:
        "200":
          description: The caller
          content: {application/json: {schema: {$ref: "#/components/schemas/Account"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/account/password:
    post:
      summary: Change one's own password, which ends one's sessions
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [current, password]
              properties:
                current: {type: string}
                password: {type: string}
      responses:
        "200":
          description: The caller
          content: {application/json: {schema: {$ref: "#/components/schemas/User"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/tokens:
    get:
      summary: One's own API tokens; for an admin, everyone's
      parameters:
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: The oldest first
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Token"}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Make an API token. A token cannot make another
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [label]
              properties:
                label: {type: string}
      responses:
        "201":
          description: The token
          content: {application/json: {schema: {$ref: "#/components/schemas/IssuedToken"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/tokens/{id}/revocation:
    post:
      summary: Revoke an API token
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200":
          description: The token as it was
          content: {application/json: {schema: {$ref: "#/components/schemas/Token"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/users:
    get:
      summary: The users, for an admin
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
                  items: {type: array, items: {$ref: "#/components/schemas/User"}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Add a user
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [name, role, password]
              properties:
                name: {type: string}
                role: {$ref: "#/components/schemas/Role"}
                password: {type: string}
      responses:
        "201":
          description: The new user
          content: {application/json: {schema: {$ref: "#/components/schemas/User"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/users/{name}:
    post:
      summary: Change one of a user's role, password and state
      description: A new password ends the user's sessions and tokens.
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                role: {$ref: "#/components/schemas/Role"}
                password: {type: string}
                disabled: {type: boolean}
      responses:
        "200":
          description: The user
          content: {application/json: {schema: {$ref: "#/components/schemas/User"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/backup:
    post:
      summary: A backup of the whole database, for an admin
      responses:
        "200":
          description: The file that `partproof restore` takes
          content:
            application/zip: {schema: {type: string, format: binary}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/audit:
    get:
      summary: The audit log, newest first, for an admin
      parameters:
        - {name: user, in: query, schema: {type: string}}
        - {name: kind, in: query, schema: {$ref: "#/components/schemas/AuditKind"}}
        - {name: text, in: query, schema: {type: string}, description: A part of the detail}
        - {name: from, in: query, schema: {type: string, format: date}}
        - {name: to, in: query, schema: {type: string, format: date}}
        - {$ref: "#/components/parameters/Offset"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200":
          description: The newest first
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/List"}]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/AuditEntry"}}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    Role: {enum: [viewer, procurement, qa, engineer, admin]}
    Account: {x-record: web.account.AccountRoutes$Account, description: "login is false while there are no users"}
    User: {x-record: account.User}
    Token: {x-record: account.Token}
    IssuedToken: {x-record: account.Token$Issued, description: The token is not shown again}
    AuditKind: {enum: [login, login_failed, logout, account, write, backup, denied]}
    AuditEntry: {x-record: account.AuditEntry}
