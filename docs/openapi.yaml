openapi: 3.0.3
info: {title: Clearhouse API, version: '1'}
paths:
  /api/v1/acceptances/:
    get:
      operationId: acceptances_list
      description: Clients' trades and their clearing members' answers. Poll for those that are `waiting`.
      parameters:
      - in: query
        name: account
        schema: {type: string}
        description: Account
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 8df28cd925c6e7d6
          enum: [accepted, expired, explained, overdue, pre-approved, refused, void, waiting]
        description: 'State


          * `waiting` - Waiting

          * `overdue` - Overdue

          * `explained` - Late, with reasons

          * `pre-approved` - Accepted by token

          * `accepted` - Accepted

          * `refused` - Refused

          * `expired` - Expired

          * `void` - No longer needed'
      - in: query
        name: trade_id
        schema: {type: string}
        description: Trade id
      tags: [novation]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedAcceptanceList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/acceptances/{id}/:
    get:
      operationId: acceptances_retrieve
      description: One side of a client's trade, with its deadline and its answer.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [novation]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acceptance'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/acceptances/{id}/accept/:
    post:
      operationId: acceptances_accept_create
      description: Accept your client's trade. Margin is judged next, so poll the trade for the decision.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [novation]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/LateNoteRequest'}
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acceptance'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/acceptances/{id}/dismiss/:
    post:
      operationId: acceptances_dismiss_create
      description: Reject a trade that was accepted late, since the member's reasons do not satisfy the house.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [novation]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NoteRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acceptance'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate]
  /api/v1/acceptances/{id}/excuse/:
    post:
      operationId: acceptances_excuse_create
      description: Let a late acceptance stand, since the member's reasons satisfy the house.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [novation]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NoteRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acceptance'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate]
  /api/v1/acceptances/{id}/refuse/:
    post:
      operationId: acceptances_refuse_create
      description: Refuse your client's trade, and say why. It is rejected, with any package that it is in.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [novation]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NoteRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acceptance'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/alerts/:
    get:
      operationId: alerts_list
      description: What needs, or needed, an operator.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
        description: Raised on
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: open
        schema: {type: boolean}
        description: State
      - in: query
        name: q
        schema: {type: string}
        description: Search
      tags: [notices]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedAlertList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/alerts/{id}/dismiss/:
    post:
      operationId: alerts_dismiss_create
      description: Dismiss an alert, and say what was done about it.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [notices]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NoteRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Alert'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate]
  /api/v1/applications/:
    get:
      operationId: applications_list
      description: Applications for licences.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 8d94a8fdcdc37f4b
          enum: [closed, granted, open]
        description: '* `open` - Open

          * `granted` - Granted

          * `closed` - Closed'
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedApplicationList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/applications/{id}/:
    get:
      operationId: applications_retrieve
      description: One application.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Application'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/applications/{id}/checklist/:
    get:
      operationId: applications_checklist_retrieve
      description: The prerequisites. One is met when nothing is `missing`.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Checklist'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/applications/{id}/close/:
    post:
      operationId: applications_close_create
      description: Withdraw or decline an application.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [members]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ReasonRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Application'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members, act-for-firm]
  /api/v1/applications/{id}/evidence/:
    post:
      operationId: applications_evidence_create
      description: Hand in a document for the prerequisite whose code is in the query.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      - in: query
        name: prerequisite
        schema: {type: string}
        required: true
      tags: [members]
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {type: string, format: binary}
              required: [file]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Evidence'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members, act-for-firm]
  /api/v1/auctions/:
    get:
      operationId: auctions_list
      description: The specific terms of the auctions that you take part in.
      parameters:
      - in: query
        name: currency
        schema: {type: string}
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: expires_on
        schema: {type: string, format: date}
      - in: query
        name: group
        schema:
          type: string
          x-spec-enum-id: 84eb387d16122859
          title: Liquidation group
          enum: [bonds, currency, interest-rate]
        description: '* `currency` - currency products

          * `interest-rate` - rate swaps

          * `bonds` - bonds'
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      tags: [defaults]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedAuctionList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/auctions/{id}/:
    get:
      operationId: auctions_retrieve
      description: An auction's terms, your duty and your own result.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [defaults]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AuctionDetail'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/auctions/{id}/bids/:
    get:
      operationId: auctions_bids_list
      description: Your own bids, and making one, which is irrevocable. The house's staff get none before the expiry.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [defaults]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items: {$ref: '#/components/schemas/Bid'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
    post:
      operationId: auctions_bids_create
      description: Your own bids, and making one, which is irrevocable. The house's staff get none before the expiry.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [defaults]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NewBidRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Bid'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/auctions/{id}/portfolio/:
    get:
      operationId: auctions_portfolio_list
      description: The payments that are auctioned. After the expiry only a winner gets them.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [defaults]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items: {$ref: '#/components/schemas/PortfolioLine'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/auctions/bids/{id}/revoke/:
    post:
      operationId: auctions_bids_revoke_create
      description: Revoke a bid that was made before a prejudicial change of the terms.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [defaults]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Bid'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/audit/:
    get:
      operationId: audit_list
      description: Who changed what, when and why. Without an actor, the house's timetable acted.
      parameters:
      - in: query
        name: action
        schema: {type: string}
        description: Action begins with
      - in: query
        name: actor
        schema: {type: string}
        description: Username
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: q
        schema: {type: string}
        description: Search
      - in: query
        name: since
        schema: {type: string, format: date}
        description: From
      - in: query
        name: until
        schema: {type: string, format: date}
        description: To
      tags: [audit]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedAuditEntryList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/backloads/:
    get:
      operationId: backloads_list
      description: Old swaps that wait for a backloading cycle, or have been through one. Send them to `trades/`.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
        description: Cycle of
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: state
        schema:
          type: string
          enum: [cancelled, novated, pending, received, rejected]
        description: 'State


          * `received` - Received

          * `pending` - Pending for margin

          * `novated` - Novated

          * `rejected` - Rejected

          * `cancelled` - Cancelled'
      - in: query
        name: trade_id
        schema: {type: string}
        description: Trade id
      tags: [novation]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedBackloadList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/backloads/{trade}/:
    get:
      operationId: backloads_retrieve
      description: A backloaded trade, and the day of its cycle.
      parameters:
      - in: path
        name: trade
        schema: {type: integer}
        description: A unique value identifying this backload.
        required: true
      tags: [novation]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Backload'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/backloads/{trade}/cancel/:
    post:
      operationId: backloads_cancel_create
      description: Ask to cancel the submission, or consent to that. It takes both members, before the last report.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: trade
        schema: {type: integer}
        description: A unique value identifying this backload.
        required: true
      tags: [novation]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Backload'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/backtests/:
    get:
      operationId: backtests_list
      description: Each close's Additional Margin against what that portfolio lost over the next five business days.
      parameters:
      - in: query
        name: breached
        schema:
          type: boolean
          enum: ['', 'false', 'true']
        description: 'Result


          * `` - Any

          * `true` - Breached

          * `false` - Covered'
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
        description: Close of
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: pool
        schema: {type: string}
        description: Pool
      tags: [risk]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedBacktestList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/bank-events/{id}/resolve/:
    post:
      operationId: bank_events_resolve_create
      description: Resolve an event, which lifts its flag.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [members]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ResolutionRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankEvent'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members]
  /api/v1/bank-files/:
    get:
      operationId: bank_files_list
      description: The files that banks have sent.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: q
        schema: {type: string}
        description: Name
      - in: query
        name: received_on
        schema: {type: string, format: date}
        description: Received on
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 4c465943e33ae946
          enum: [applied, unbalanced, unreadable]
        description: '* `applied` - Applied

          * `unbalanced` - Unbalanced

          * `unreadable` - Unreadable'
      tags: [payments]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedBankFileList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
    post:
      operationId: bank_files_create
      description: Apply a notification, a statement or a rejection. The same content again changes nothing.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      tags: [payments]
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {type: string, format: binary}
              required: [file]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankFile'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [submit-bank-files]
  /api/v1/bank-files/{id}/:
    get:
      operationId: bank_files_retrieve
      description: One bank file, with the booked entries that were new in it.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [payments]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankFileDetail'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/bank-questions/{id}/answer/:
    post:
      operationId: bank_questions_answer_create
      description: Record a bank's answer.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [members]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AnswerRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Question'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members]
  /api/v1/breaks/:
    get:
      operationId: breaks_list
      description: Bank entries that no payment explains.
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum: [CHF, EUR, GBP, USD]
        description: 'Currency


          * `CHF` - CHF

          * `EUR` - EUR

          * `GBP` - GBP

          * `USD` - USD'
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 75b5915a4c33ac09
          enum: [ambiguous, duplicated, odd-amount, overpaid, reversed, unknown-account, unmatched]
        description: '* `unmatched` - Unmatched

          * `ambiguous` - Ambiguous

          * `duplicated` - Duplicated

          * `overpaid` - Overpaid

          * `reversed` - Reversed

          * `unknown-account` - Unknown account

          * `odd-amount` - Not a payable amount'
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: state
        schema:
          type: string
          enum: [open, resolved]
        description: 'State


          * `open` - Open

          * `resolved` - Resolved'
      tags: [payments]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedBreakList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/breaks/{id}/:
    get:
      operationId: breaks_retrieve
      description: One break.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [payments]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Break'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/charges/:
    get:
      operationId: charges_list
      description: Penalties, costs, spreads, differences and shares of losses. Positive where the member receives.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      tags: [settlement]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedChargeList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/charges/{id}/:
    get:
      operationId: charges_retrieve
      description: One charge.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [settlement]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Charge'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/circular-responses/:
    get:
      operationId: circular_responses_list
      description: What firms have said to circulars, and the house's answers.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: c78c759476bb1376
          enum: [comment, objection, prolongation]
        description: '* `comment` - Comment

          * `prolongation` - Request for a prolonged notice

          * `objection` - Objection'
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      tags: [circulars]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedCircularResponseList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/circular-responses/{id}/answer/:
    post:
      operationId: circular_responses_answer_create
      description: Answer a firm's comment or objection.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [circulars]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/HouseAnswerRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CircularResponse'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-risk]
  /api/v1/circulars/:
    get:
      operationId: circulars_list
      description: Every published change to a parameter.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 011074c25b16a769
          enum: [emergency, ordinary, special]
        description: '* `ordinary` - Ordinary change

          * `special` - Special provision

          * `emergency` - Emergency resolution'
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: d0397c39869f221f
          enum: [announced, in-force, revoked, withdrawn]
        description: '* `announced` - Announced

          * `in-force` - In force

          * `withdrawn` - Withdrawn

          * `revoked` - Revoked'
      tags: [circulars]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedCircularList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/circulars/{id}/:
    get:
      operationId: circulars_retrieve
      description: A circular with its supplements.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [circulars]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Circular'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/circulars/{id}/respond/:
    post:
      operationId: circulars_respond_create
      description: Comment, ask for a prolonged notice, or object.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [circulars]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CircularResponseRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CircularResponse'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/clearing-agents/:
    get:
      operationId: clearing_agents_list
      description: Appointments of clearing agents, past and present.
      parameters:
      - in: query
        name: agent
        schema: {type: string}
        description: Agent
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedClearingAgencyList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/closing-days/:
    get:
      operationId: closing_days_list
      description: Holidays that the published calendars do not know.
      parameters:
      - in: query
        name: centre
        schema: {type: string}
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      tags: [rules]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedClosingDayList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/collateral-movements/:
    get:
      operationId: collateral_movements_list
      description: Deposits, withdrawals, substitutions, transfers and returns of excess.
      parameters:
      - in: query
        name: asset
        schema: {type: string}
        description: Currency or ISIN
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 6066bf50b0ab81e2
          enum: [deposit, return, substitution, transfer, withdrawal]
        description: 'Kind


          * `deposit` - Deposit

          * `withdrawal` - Withdrawal

          * `substitution` - Substitution

          * `transfer` - Transfer

          * `return` - Return of excess'
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: pool
        schema: {type: string}
        description: Pool
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: ffb277a1393e158d
          enum: [awaiting, cancelled, failed, held, rejected, releasing, requested, settled]
        description: 'State


          * `requested` - Requested

          * `awaiting` - Awaiting delivery

          * `held` - Release held

          * `releasing` - Releasing

          * `settled` - Settled

          * `rejected` - Rejected

          * `cancelled` - Cancelled

          * `failed` - Failed'
      tags: [movements]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedMovementList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/collateral-movements/{id}/:
    get:
      operationId: collateral_movements_retrieve
      description: One movement, with its payments and deliveries.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [movements]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Movement'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/collateral-movements/{id}/approve/:
    post:
      operationId: collateral_movements_approve_create
      description: Approve a movement that someone else asked for. It is checked again.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [movements]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Movement'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate, approve]
  /api/v1/collateral-movements/{id}/cancel/:
    post:
      operationId: collateral_movements_cancel_create
      description: Call off a movement that is with no bank or custodian.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [movements]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Movement'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate, act-for-firm]
  /api/v1/collateral-movements/{id}/reject/:
    post:
      operationId: collateral_movements_reject_create
      description: Reject a movement, and say why.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [movements]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NoteRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Movement'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate, approve]
  /api/v1/committee-seats/:
    get:
      operationId: committee_seats_list
      description: The seats for which firms were selected.
      parameters:
      - in: query
        name: committee
        schema: {type: integer}
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      tags: [committees]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedSeatList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/committee-seats/{id}/answer/:
    post:
      operationId: committee_seats_answer_create
      description: Confirm a seat or, with `exemption`, ask to be released from it.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SeatAnswerRequest'}
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Seat'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-firm-access]
  /api/v1/committees/:
    get:
      operationId: committees_list
      description: Each term of each committee.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: group
        schema:
          type: string
          x-spec-enum-id: 7a192163abcb5436
          title: Liquidation group
          enum: [currency, interest-rate]
        description: '* `currency` - Currency products

          * `interest-rate` - Rate swaps'
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: c8370209244c1d4c
          enum: [established, not-established, selecting]
        description: '* `selecting` - Selecting

          * `established` - Established

          * `not-established` - Not established'
      tags: [committees]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedCommitteeList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/committees/{id}/:
    get:
      operationId: committees_retrieve
      description: One term of a committee.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Committee'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/committees/{id}/convene/:
    post:
      operationId: committees_convene_create
      description: Call a meeting. Without `starts_at` it is as early as the notice allows.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ConvocationRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Meeting'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-risk]
  /api/v1/committees/{id}/elect/:
    post:
      operationId: committees_elect_create
      description: Vote for the chair or the deputy chair.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BallotRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Committee'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/committees/{id}/members/:
    get:
      operationId: committees_members_list
      description: A committee's members and their offices. It is empty for a member's user who does not serve on
        it.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items: {$ref: '#/components/schemas/Colleague'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/committees/{id}/volunteer/:
    post:
      operationId: committees_volunteer_create
      description: Volunteer your firm for a seat.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Volunteer'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-firm-access]
  /api/v1/compressions/:
    get:
      operationId: compressions_list
      description: Compression runs, newest first. The house opens one with the request `open-compression`.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: provider
        schema: {type: string}
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedCompressionList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/compressions/{event}/:
    get:
      operationId: compressions_retrieve
      description: A run, with your figures in its proposal. `open-swaps/?locked_by={id}` lists the nominated swaps.
      parameters:
      - in: path
        name: event
        schema: {type: integer}
        description: A unique value identifying this compression run.
        required: true
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WholeCompression'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/compressions/{event}/end/:
    post:
      operationId: compressions_end_create
      description: End a run without effect. Every party reads the note.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: event
        schema: {type: integer}
        description: A unique value identifying this compression run.
        required: true
      tags: [lifecycle]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NoteRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WholeCompression'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate]
  /api/v1/compressions/{event}/nominate/:
    post:
      operationId: compressions_nominate_create
      description: Nominate your own rate swaps, which locks them.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: event
        schema: {type: integer}
        description: A unique value identifying this compression run.
        required: true
      tags: [lifecycle]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CompressionNominationRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WholeCompression'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/compressions/{event}/withdraw/:
    post:
      operationId: compressions_withdraw_create
      description: 'Take swaps out: a member until nominations close, and an operator until there is a proposal.'
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: event
        schema: {type: integer}
        description: A unique value identifying this compression run.
        required: true
      tags: [lifecycle]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CompressionWithdrawalRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WholeCompression'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm, operate]
  /api/v1/contacts/{id}/remove/:
    post:
      operationId: contacts_remove_create
      description: Remove a contact.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204': {description: No response body}
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members, manage-firm-access]
  /api/v1/cycles/:
    get:
      operationId: cycles_list
      description: CLS cycles. A member sees those in which it has an amount.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 35ef6c771bc6d63a
          enum: [cancelled, closed, collecting, paying-out, rolled-over, settled]
        description: '* `collecting` - Collecting

          * `closed` - Past its cut-off

          * `paying-out` - Paying out

          * `settled` - Settled

          * `rolled-over` - Rolled over

          * `cancelled` - Cancelled'
      tags: [settlement]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedCycleList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/cycles/{id}/:
    get:
      operationId: cycles_retrieve
      description: One cycle, with a line for each member and currency. A member sees only its own.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [settlement]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CycleSheet'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/default-fund/:
    get:
      operationId: default_fund_retrieve
      description: The fund's size today, and what each member has in it. A member sees only its own part.
      tags: [fund]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DefaultFund'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/default-fund/contributions/:
    get:
      operationId: default_fund_contributions_list
      description: 'What each sizing asks of each member: `share` in euros, and `amount` in its clearing currency.'
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: sizing
        schema: {type: integer}
      tags: [fund]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedContributionList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/default-fund/sizings/:
    get:
      operationId: default_fund_sizings_list
      description: The approved sizes of the fund, in euros, each with the stress result behind it.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: due_on
        schema: {type: string, format: date}
      - in: query
        name: last_day
        schema: {type: string, format: date}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      tags: [fund]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedSizingList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/default-payments/:
    get:
      operationId: default_payments_list
      description: Auction prices, bonds, assessments and penalties. Positive amounts are paid to the member.
      parameters:
      - in: query
        name: currency
        schema: {type: string}
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: purpose
        schema: {type: string}
      tags: [defaults]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedDefaultPaymentList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/defaults/:
    get:
      operationId: defaults_list
      description: The defaults of members.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: ground
        schema:
          type: string
          x-spec-enum-id: e7fd0daf6dd44228
          enum: [failure-to-pay, insolvency, margin, other]
        description: '* `failure-to-pay` - Failure to pay

          * `margin` - Failure to deliver margin

          * `insolvency` - Insolvency

          * `other` - Another termination event'
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      tags: [defaults]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedCaseList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/defaults/{id}/:
    get:
      operationId: defaults_retrieve
      description: A default's steps, what was done with its portfolio and, once it is applied, its waterfall.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [defaults]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CaseDetail'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/defaults/{id}/bonds/:
    post:
      operationId: defaults_bonds_create
      description: Load the table of the defaulter's bond transactions, or that of the members who deal in bonds.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: query
        name: code_page
        schema:
          enum: [cp1252, cp1250, cp1251, cp1253, cp1254, cp1255, cp1256, cp1257, cp932, cp936, cp949, cp950]
          type: string
          x-spec-enum-id: c016e9b29aa67abe
          minLength: 1
        description: '* `cp1252` - Western (cp1252)

          * `cp1250` - Central European (cp1250)

          * `cp1251` - Cyrillic (cp1251)

          * `cp1253` - Greek (cp1253)

          * `cp1254` - Turkish (cp1254)

          * `cp1255` - Hebrew (cp1255)

          * `cp1256` - Arabic (cp1256)

          * `cp1257` - Baltic (cp1257)

          * `cp932` - Japanese (cp932)

          * `cp936` - Simplified Chinese (cp936)

          * `cp949` - Korean (cp949)

          * `cp950` - Traditional Chinese (cp950)'
      - in: query
        name: date_order
        schema:
          enum: [dmy, mdy]
          type: string
          x-spec-enum-id: 55bc37fc2008f0d6
          minLength: 1
        description: '* `dmy` - Day first: 31/03/2026

          * `mdy` - Month first: 03/31/2026'
      - in: query
        name: decimal_mark
        schema:
          enum: [., ',']
          type: string
          x-spec-enum-id: 8cb29699e86c0d06
          minLength: 1
        description: '* `.` - Point: 1,234.56

          * `,` - Comma: 1.234,56'
      - in: query
        name: filename
        schema: {type: string, minLength: 1}
        description: A name for a file that is sent as the body.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [defaults]
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {type: string, format: binary}
              required: [file]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CaseDetail'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate, manage-risk]
  /api/v1/defaults/what-if/:
    get:
      operationId: defaults_what_if_retrieve
      description: The waterfall if two members defaulted today, in a stress scenario. Nothing is stored.
      parameters:
      - in: query
        name: first
        schema: {type: string, minLength: 1}
        required: true
      - in: query
        name: scenario
        schema: {type: string, minLength: 1}
      - in: query
        name: second
        schema: {type: string, minLength: 1}
        required: true
      tags: [defaults]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Supposition'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-risk]
  /api/v1/delegates/:
    get:
      operationId: delegates_list
      description: Committee members, deputies and market advisors.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: group
        schema:
          type: string
          x-spec-enum-id: 7a192163abcb5436
          title: Liquidation group
          enum: [currency, interest-rate]
        description: '* `currency` - Currency products

          * `interest-rate` - Rate swaps'
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: role
        schema:
          type: string
          x-spec-enum-id: 80c2ccf87668704c
          enum: [advisor, deputy, member]
        description: '* `member` - Committee member

          * `deputy` - Deputy

          * `advisor` - Market advisor'
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: ef2dbfd77c893c72
          enum: [accepted, ended, nominated, rejected, serving, suspended]
        description: '* `nominated` - Nominated

          * `accepted` - Accepted

          * `serving` - Serving

          * `suspended` - Suspended

          * `rejected` - Rejected

          * `ended` - Ended'
      tags: [committees]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedDelegateList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
    post:
      operationId: delegates_create
      description: Nominate one of your firm's users.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DelegateRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Delegate'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-firm-access]
  /api/v1/delegates/{id}/:
    get:
      operationId: delegates_retrieve
      description: One committee member, deputy or market advisor.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Delegate'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/delegates/{id}/contact/:
    post:
      operationId: delegates_contact_create
      description: Replace a delegate's contact details.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DelegateContactRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Delegate'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/delegates/{id}/recall/:
    post:
      operationId: delegates_recall_create
      description: Take your firm's delegate off, for an important reason or because they have left the firm.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RecallRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Delegate'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-firm-access]
  /api/v1/delegates/{id}/reinstate/:
    post:
      operationId: delegates_reinstate_create
      description: End a suspension.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ReasonRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Delegate'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-risk]
  /api/v1/delegates/{id}/reject/:
    post:
      operationId: delegates_reject_create
      description: Reject a nominee. Except for a market advisor, name the criterion and say why.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NomineeRejectionRequest'}
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Delegate'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-risk]
  /api/v1/delegates/{id}/resign/:
    post:
      operationId: delegates_resign_create
      description: Give your notice.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ReasonRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Delegate'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/delegates/{id}/suspend/:
    post:
      operationId: delegates_suspend_create
      description: Suspend someone at once.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ReasonRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Delegate'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-risk]
  /api/v1/delegates/{id}/undertaking/:
    post:
      operationId: delegates_undertaking_create
      description: Sign your undertaking of secrecy as a market advisor.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Delegate'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/deliveries/:
    get:
      operationId: deliveries_list
      description: Instructions to the custodian, which polls those with the status `instructed`.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: isin
        schema: {type: string}
        description: ISIN
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: pool
        schema: {type: string}
        description: Pool
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 908ddf2a422a679c
          enum: [failed, instructed, settled]
        description: 'State


          * `instructed` - Instructed

          * `settled` - Settled

          * `failed` - Failed'
      tags: [movements]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedCustodyDeliveryList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read, confirm-deliveries]
  /api/v1/deliveries/{id}/confirm/:
    post:
      operationId: deliveries_confirm_create
      description: Confirm that the securities have moved. The same confirmation again changes nothing.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [movements]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CustodyConfirmationRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CustodyDelivery'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [confirm-deliveries]
  /api/v1/deliveries/{id}/fail/:
    post:
      operationId: deliveries_fail_create
      description: Report that the instruction is cancelled for good.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [movements]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NoteRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CustodyDelivery'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [confirm-deliveries]
  /api/v1/drawings/:
    get:
      operationId: drawings_list
      description: The trade records of swaps under members' swap lines.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      tags: [settlement]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedDrawingList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/drawings/{id}/:
    get:
      operationId: drawings_retrieve
      description: One swap under a swap line.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [settlement]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Drawing'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/eligible-collateral/:
    get:
      operationId: eligible_collateral_retrieve
      description: The currencies and securities that the house takes today, and the changes that are to come.
      tags: [collateral]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Eligible'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/events/:
    get:
      operationId: events_list
      description: Post-trade events, newest first. `awaiting=true` gives those that wait for your consent.
      parameters:
      - in: query
        name: awaiting
        schema: {type: boolean}
        description: Awaits your consent
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
        description: Takes effect on
      - in: query
        name: kind
        schema: {type: string}
        description: Kind
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 0c3c5525dad5efbf
          enum: [accepted, cancelled, effective, lapsed, pending, proposed, refused]
        description: 'State


          * `proposed` - Awaiting consent

          * `pending` - Pending for margin

          * `accepted` - Accepted

          * `effective` - Effective

          * `refused` - Refused

          * `cancelled` - Cancelled

          * `lapsed` - Lapsed'
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedEventList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/events/{id}/:
    get:
      operationId: events_retrieve
      description: An event with its consents, and your side of its transactions and cash.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WholeEvent'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/events/{id}/cancel/:
    post:
      operationId: events_cancel_create
      description: Ask to cancel. The event is cancelled once every member that has consented has asked.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WholeEvent'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/events/{id}/consent/:
    post:
      operationId: events_consent_create
      description: Consent to an event. With the last consent, margin is checked.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [lifecycle]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EventConsentRequest'}
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WholeEvent'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/events/{id}/refuse/:
    post:
      operationId: events_refuse_create
      description: Withhold your consent, or as an operator the house's. Every party reads the note.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [lifecycle]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NoteRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WholeEvent'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm, operate]
  /api/v1/evidence/{id}/:
    get:
      operationId: evidence_retrieve
      description: A document, as it was handed in.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema: {type: string, format: binary}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/evidence/{id}/review/:
    post:
      operationId: evidence_review_create
      description: Accept a document, or refuse it with a note.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [members]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ReviewRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Evidence'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members]
  /api/v1/failures/:
    get:
      operationId: failures_list
      description: Pay-ins that were not made in full by the cut-off.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      tags: [settlement]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedFailureList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/failures/{id}/:
    get:
      operationId: failures_retrieve
      description: One failure to pay.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [settlement]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Failure'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/feed/:
    get:
      operationId: feed_retrieve
      description: What has happened to the records that you may read, oldest first. No event is ever skipped.
      parameters:
      - in: query
        name: cursor
        schema: {type: string, minLength: 1, default: '0', pattern: '^([0-9]{1,18}|now)$'}
        description: That of your last answer. Without one the feed starts at its beginning, or with `now` at its
          end.
      - in: query
        name: limit
        schema: {type: integer, maximum: 1000, minimum: 1, default: 100}
        description: How many a page holds.
      - in: query
        name: topic
        schema:
          type: array
          items:
            enum: [acceptance, auction, circular, collateral-movement, cycle, margin-call, notice, payment, post-trade-event,
              prefunding, report, request, trade]
            type: string
            description: '* `acceptance` - acceptance

              * `auction` - auction

              * `circular` - circular

              * `collateral-movement` - collateral-movement

              * `cycle` - cycle

              * `margin-call` - margin-call

              * `notice` - notice

              * `payment` - payment

              * `post-trade-event` - post-trade-event

              * `prefunding` - prefunding

              * `report` - report

              * `request` - request

              * `trade` - trade'
            x-spec-enum-id: ec87cd5237670080
        description: It may be repeated.
      tags: [feed]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Feed'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read, submit-trades]
  /api/v1/house-accounts/:
    get:
      operationId: house_accounts_list
      description: The house's cash accounts, present and replaced.
      parameters:
      - in: query
        name: currency
        schema: {type: string}
      - in: query
        name: current
        schema: {type: boolean}
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: use
        schema:
          type: string
          x-spec-enum-id: 42747ed26203a904
          enum: [bank, cls]
        description: '* `cls` - At CLS

          * `bank` - Outside CLS'
      tags: [payments]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedHouseAccountList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/index-changes/:
    get:
      operationId: index_changes_list
      description: Conversions, successor indices, cash settlements and discounting switches, newest first.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - in: query
        name: index
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: procedure
        schema:
          type: string
          x-spec-enum-id: a800d401e716411c
          enum: [discounting-switch, index-cash-settlement, index-conversion, successor-index]
        description: '* `index-conversion` - Index conversion

          * `successor-index` - Successor index

          * `index-cash-settlement` - Cash settlement

          * `discounting-switch` - Discounting switch'
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 462eb65af1eb6a66
          enum: [announced, effective, withdrawn]
        description: '* `announced` - Announced

          * `effective` - Effective

          * `withdrawn` - Withdrawn'
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedIndexChangeList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/index-changes/{id}/:
    get:
      operationId: index_changes_retrieve
      description: An index change. Once it has taken effect, `event` has your side of what was booked.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IndexChange'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/index-changes/{id}/preview/:
    get:
      operationId: index_changes_preview_retrieve
      description: What an announced change would do to your transactions at the prices of this moment.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      - in: query
        name: member
        schema: {type: string}
        description: A member's code, to narrow it.
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IndexChangePreview'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/jobs/:
    get:
      operationId: jobs_list
      description: The jobs of each business day that has begun.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - in: query
        name: job
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: de714bef77c1b551
          enum: [done, failed, waiting]
        description: '* `waiting` - Waiting

          * `done` - Done

          * `failed` - Failed'
      tags: [timetable]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedJobRunList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/jobs/{id}/run-again/:
    post:
      operationId: jobs_run_again_create
      description: Hand a failed job back to the next tick.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [timetable]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/JobRun'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate]
  /api/v1/ledger-balances/:
    get:
      operationId: ledger_balances_list
      description: The balance of each ledger account.
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum: [CHF, EUR, GBP, USD]
        description: '* `CHF` - CHF

          * `EUR` - EUR

          * `GBP` - GBP

          * `USD` - USD'
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: f2276657abf15343
          enum: [bank, charges, clearing, close-out, cls, collateral, default-fund, frozen, in-transit, income,
            lost, near-legs, own-funds, position, prefunding, settlement, suspense, swap-cash, trapped]
        description: 'Account


          * `settlement` - Due through CLS

          * `near-legs` - Swap-line near legs

          * `prefunding` - Prefunding held

          * `charges` - Due outside CLS

          * `swap-cash` - Due under rate swaps

          * `collateral` - Cash collateral

          * `trapped` - Member''s cash trapped at CLS

          * `default-fund` - Default fund contribution

          * `clearing` - House as counterparty

          * `position` - House currency position

          * `own-funds` - Own funds

          * `income` - Income and costs

          * `cls` - Cash at CLS

          * `bank` - Cash at the house''s bank

          * `in-transit` - Cash in transit

          * `suspense` - Unexplained cash

          * `frozen` - House''s cash trapped at CLS

          * `lost` - Cash lost at a bank

          * `close-out` - Close-out of defaults'
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: until
        schema: {type: string, format: date}
        description: At the end of this day
      tags: [ledger]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedBalanceList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/ledger-entries/:
    get:
      operationId: ledger_entries_list
      description: Ledger entries, each with its two postings.
      parameters:
      - in: query
        name: cause
        schema: {type: string}
      - in: query
        name: currency
        schema:
          type: string
          enum: [CHF, EUR, GBP, USD]
        description: 'Currency


          * `CHF` - CHF

          * `EUR` - EUR

          * `GBP` - GBP

          * `USD` - USD'
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: due
        schema: {type: string, format: date}
        description: Due on
      - in: query
        name: kind
        schema:
          type: string
          enum: [bank, charges, clearing, close-out, cls, collateral, default-fund, frozen, in-transit, income,
            lost, near-legs, own-funds, position, prefunding, settlement, suspense, swap-cash, trapped]
        description: 'Account


          * `settlement` - Due through CLS

          * `near-legs` - Swap-line near legs

          * `prefunding` - Prefunding held

          * `charges` - Due outside CLS

          * `swap-cash` - Due under rate swaps

          * `collateral` - Cash collateral

          * `trapped` - Member''s cash trapped at CLS

          * `default-fund` - Default fund contribution

          * `clearing` - House as counterparty

          * `position` - House currency position

          * `own-funds` - Own funds

          * `income` - Income and costs

          * `cls` - Cash at CLS

          * `bank` - Cash at the house''s bank

          * `in-transit` - Cash in transit

          * `suspense` - Unexplained cash

          * `frozen` - House''s cash trapped at CLS

          * `lost` - Cash lost at a bank

          * `close-out` - Close-out of defaults'
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: value_date
        schema: {type: string, format: date}
      tags: [ledger]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedLedgerEntryList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/ledger-entries/{id}/:
    get:
      operationId: ledger_entries_retrieve
      description: One ledger entry.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [ledger]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LedgerEntry'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/liquidity/:
    get:
      operationId: liquidity_retrieve
      description: The two largest payers and the largest nostro bank against own funds and swap lines, for ten
        days.
      tags: [settlement]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Liquidity'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/margin-assessments/:
    get:
      operationId: margin_assessments_list
      description: What each preliminary report and each call window found.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      tags: [margin]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedAssessmentList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/margin-calls/:
    get:
      operationId: margin_calls_list
      description: Margin calls, each with its assessments and its direct debit.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
        description: Day
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 40b8abea8fc3a17d
          enum: [cancelled, missed, open, paid, refused, replaced]
        description: 'Debit


          * `open` - Open

          * `paid` - Paid

          * `refused` - Refused

          * `missed` - Missed

          * `replaced` - Replaced

          * `cancelled` - Cancelled'
      tags: [margin]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedMarginCallList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/margin-calls/{id}/:
    get:
      operationId: margin_calls_retrieve
      description: One margin call.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [margin]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MarginCall'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/margin-pools/:
    get:
      operationId: margin_pools_list
      description: Margin pools.
      parameters:
      - in: query
        name: code
        schema: {type: string}
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      tags: [margin]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedPoolOfMemberList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/margin-pools/{code}/:
    get:
      operationId: margin_pools_retrieve
      description: A pool's requirement against its collateral, now. Without the market data for it, the answer
        is 422.
      parameters:
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [margin]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PoolNow'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/margin-pools/{code}/coverage/:
    get:
      operationId: margin_pools_coverage_retrieve
      description: A pool's breaches in the last 250 business days' backtests, and the Kupiec test.
      parameters:
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [risk]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Coverage'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/margin-pools/{code}/deposits/:
    post:
      operationId: margin_pools_deposits_create
      description: Ask to deposit. For cash in the clearing currency, `payment_in` says at once where to pay.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [movements]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DepositRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Movement'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate, act-for-firm]
  /api/v1/margin-pools/{code}/explanation/:
    get:
      operationId: margin_pools_explanation_retrieve
      description: A pool's requirement, its scenarios, its heaviest trades and its change, in the clearing currency.
      parameters:
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [risk]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Explanation'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/margin-pools/{code}/substitutions/:
    post:
      operationId: margin_pools_substitutions_create
      description: Ask to replace one asset by another. The old one is released once the new one is in.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [movements]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CollateralSubstitutionRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Movement'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate, act-for-firm]
  /api/v1/margin-pools/{code}/transfers/:
    post:
      operationId: margin_pools_transfers_create
      description: Ask to move cash from the member's own pool to a client's, or between one client's sub pools.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [movements]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TransferRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Movement'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate, act-for-firm]
  /api/v1/margin-pools/{code}/withdrawals/:
    post:
      operationId: margin_pools_withdrawals_create
      description: Ask to withdraw. The asset is reserved at once, or the answer is 422.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [movements]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/WithdrawalRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Movement'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate, act-for-firm]
  /api/v1/market-data/:
    get:
      operationId: market_data_list
      description: Every stored value.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: first
        schema: {type: string, format: date}
        description: From
      - in: query
        name: last
        schema: {type: string, format: date}
        description: To
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: name
        schema: {type: string}
        description: Series
      - in: query
        name: only
        schema:
          type: string
          enum: [jumps, revisions]
        description: 'Only


          * `jumps` - Jumps

          * `revisions` - Overrides and replacements'
      tags: [market]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedObservationList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
    post:
      operationId: market_data_create
      description: Load a file. Known values are skipped; one that contradicts a stored value gives 409 for all.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: query
        name: code_page
        schema:
          enum: [cp1252, cp1250, cp1251, cp1253, cp1254, cp1255, cp1256, cp1257, cp932, cp936, cp949, cp950]
          type: string
          x-spec-enum-id: c016e9b29aa67abe
          minLength: 1
        description: '* `cp1252` - Western (cp1252)

          * `cp1250` - Central European (cp1250)

          * `cp1251` - Cyrillic (cp1251)

          * `cp1253` - Greek (cp1253)

          * `cp1254` - Turkish (cp1254)

          * `cp1255` - Hebrew (cp1255)

          * `cp1256` - Arabic (cp1256)

          * `cp1257` - Baltic (cp1257)

          * `cp932` - Japanese (cp932)

          * `cp936` - Simplified Chinese (cp936)

          * `cp949` - Korean (cp949)

          * `cp950` - Traditional Chinese (cp950)'
      - in: query
        name: date_order
        schema:
          enum: [dmy, mdy]
          type: string
          x-spec-enum-id: 55bc37fc2008f0d6
          minLength: 1
        description: '* `dmy` - Day first: 31/03/2026

          * `mdy` - Month first: 03/31/2026'
      - in: query
        name: decimal_mark
        schema:
          enum: [., ',']
          type: string
          x-spec-enum-id: 8cb29699e86c0d06
          minLength: 1
        description: '* `.` - Point: 1,234.56

          * `,` - Comma: 1.234,56'
      - in: query
        name: filename
        schema: {type: string, minLength: 1}
        description: A name for a file that is sent as the body.
      - in: query
        name: illustrative
        schema: {type: boolean, default: false}
        description: Generated for show, not observed.
      tags: [market]
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {type: string, format: binary}
              required: [file]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Loaded'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [load-market-data]
  /api/v1/market-data/curves/:
    get:
      operationId: market_data_curves_list
      description: The curves that price now, each with its quotes repriced.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: name
        schema: {type: string}
      tags: [market]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedCurveList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/market-data/curves/{id}/:
    get:
      operationId: market_data_curves_retrieve
      description: One curve of any snapshot.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [market]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Curve'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/market-data/deliveries/:
    get:
      operationId: market_data_deliveries_list
      description: Each file or message that brought new values.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: received_on
        schema: {type: string, format: date}
      - in: query
        name: source
        schema: {type: string}
      tags: [market]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedMarketDeliveryList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/market-data/flags/:
    get:
      operationId: market_data_flags_list
      description: Values that have jumped, are missing or are stale.
      tags: [market]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items: {$ref: '#/components/schemas/MarketFlag'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/market-data/latest/:
    get:
      operationId: market_data_latest_list
      description: The latest value of each series.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: q
        schema: {type: string}
        description: Series
      tags: [market]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedQuoteList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/market-data/snapshots/:
    get:
      operationId: market_data_snapshots_list
      description: The snapshots on which figures were worked out.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - in: query
        name: fix
        schema:
          type: string
          x-spec-enum-id: a8d5496310534360
          enum: [close, morning]
        description: 'Used as


          * `morning` - Morning

          * `close` - Close'
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      tags: [market]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedBasisList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/market-data/snapshots/{id}/:
    get:
      operationId: market_data_snapshots_retrieve
      description: One snapshot, with its quotes.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [market]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Snapshot'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/marks/:
    get:
      operationId: marks_list
      description: Each transaction's daily mark, positive where the member gains.
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum: [CHF, CZK, DKK, EUR, GBP, HUF, JPY, NOK, PLN, SEK, USD]
        description: 'Of its variation margin.


          * `CHF` - CHF

          * `CZK` - CZK

          * `DKK` - DKK

          * `EUR` - EUR

          * `GBP` - GBP

          * `HUF` - HUF

          * `JPY` - JPY

          * `NOK` - NOK

          * `PLN` - PLN

          * `SEK` - SEK

          * `USD` - USD'
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: pair
        schema:
          type: string
          x-spec-enum-id: 7186b2c31d94c20c
          enum: [EURUSD, GBPUSD]
        description: 'A rate swap has none.


          * `EURUSD` - EUR/USD

          * `GBPUSD` - GBP/USD'
      - in: query
        name: trade
        schema: {type: integer}
      tags: [margin]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedMarkList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/maximum-amounts/:
    get:
      operationId: maximum_amounts_list
      description: 'Maximum amounts: past, present and announced.'
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          x-spec-enum-id: a8330e061bc42535
          enum: [GBP, USD]
        description: '* `USD` - USD

          * `GBP` - GBP'
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedMaximumAmountList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/meetings/:
    get:
      operationId: meetings_list
      description: Meetings. A member's user gets those to which they are invited.
      parameters:
      - in: query
        name: committee
        schema: {type: integer}
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: purpose
        schema:
          type: string
          x-spec-enum-id: e978d7e914fde483
          enum: [advice, default, simulation]
        description: '* `default` - A member''s default

          * `simulation` - A default simulation

          * `advice` - Advice'
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 44e67469a3ef2c16
          enum: [cancelled, closed, convened, open]
        description: '* `convened` - Convened

          * `open` - In session

          * `closed` - Closed

          * `cancelled` - Cancelled'
      tags: [committees]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedMeetingList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/meetings/{id}/:
    get:
      operationId: meetings_retrieve
      description: One meeting.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Meeting'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/meetings/{id}/attend/:
    post:
      operationId: meetings_attend_create
      description: Take your firm's seat.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Meeting'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/meetings/{id}/cancel/:
    post:
      operationId: meetings_cancel_create
      description: Cancel a meeting that has not been opened.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ReasonRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Meeting'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-risk]
  /api/v1/meetings/{id}/excuse/:
    post:
      operationId: meetings_excuse_create
      description: Say why you cannot attend.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ReasonRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Meeting'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/meetings/{id}/files/:
    post:
      operationId: meetings_files_create
      description: Add an entry to the record, with a file.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: query
        name: filename
        schema: {type: string, minLength: 1}
        description: A name for a file that is sent as the body.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      - in: query
        name: kind
        schema:
          enum: [agenda, briefing, guest, remark, statement]
          type: string
          x-spec-enum-id: 7fa20718efc043fa
          minLength: 1
        description: '* `agenda` - Agenda

          * `briefing` - Briefing

          * `guest` - Guest, who has signed the undertaking

          * `remark` - Remark

          * `statement` - Statement of the committee'
        required: true
      - in: query
        name: text
        schema: {type: string, minLength: 1, maxLength: 2000}
        required: true
      tags: [committees]
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {type: string, format: binary}
              required: [file]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Paper'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-risk, act-for-firm]
  /api/v1/meetings/{id}/minutes/:
    post:
      operationId: meetings_minutes_create
      description: Sign the minutes, which closes the meeting.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/MinutesRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Minutes'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-risk]
  /api/v1/meetings/{id}/motions/:
    post:
      operationId: meetings_motions_create
      description: Put a question to the vote.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/MotionRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Motion'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-risk, act-for-firm]
  /api/v1/meetings/{id}/open/:
    post:
      operationId: meetings_open_create
      description: 'Open the meeting: by whoever is in the chair, or else by the secretary.'
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Meeting'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-risk, act-for-firm]
  /api/v1/meetings/{id}/papers/:
    post:
      operationId: meetings_papers_create
      description: Add an entry to the record.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PaperRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Paper'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-risk, act-for-firm]
  /api/v1/meetings/{id}/proceedings/:
    get:
      operationId: meetings_proceedings_retrieve
      description: 'Papers, motions and minutes: for the secretary and, once the meeting is open, for those invited.'
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Proceedings'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/members/:
    get:
      operationId: members_list
      description: Members and applicants. A member's user sees its own firm.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: search
        schema: {type: string}
        description: Search
      - in: query
        name: standing
        schema:
          type: string
          enum: [admitted, applicant, licensed, restricted, suspended, terminated]
        description: 'Standing


          * `suspended` - Suspended

          * `restricted` - Restricted

          * `licensed` - Licensed

          * `admitted` - Starts later

          * `terminated` - Terminated

          * `applicant` - Applicant'
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedMemberList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
    post:
      operationId: members_create
      description: Register a firm. It clears nothing until a licence is granted.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      tags: [members]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/MemberRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Member'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members]
  /api/v1/members/{code}/:
    get:
      operationId: members_retrieve
      description: One member, with its contacts.
      parameters:
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Member'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/members/{code}/applications/:
    post:
      operationId: members_applications_create
      description: Apply for a licence. `currencies` is for interest rate derivatives only.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [members]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ApplicationRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Application'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members, act-for-firm]
  /api/v1/members/{code}/contacts/:
    post:
      operationId: members_contacts_create
      description: Add a contact. A new coordinator or deputy replaces the present one.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [members]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ContactRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Contact'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members, manage-firm-access]
  /api/v1/members/{code}/dues/:
    get:
      operationId: members_dues_retrieve
      description: 'What a member has to pay or will be debited: to which account, under which reference and by
        when.'
      parameters:
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [settlement]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Dues'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/members/{code}/headroom/:
    get:
      operationId: members_headroom_retrieve
      description: A member's margin now, and its payments against its maximum amounts on the next two business
        days.
      parameters:
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [settlement]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Headroom'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/members/{code}/projected-payments/:
    get:
      operationId: members_projected_payments_retrieve
      description: A member's USD and GBP payments against its maximum amounts, on every business day up to its
        last.
      parameters:
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [settlement]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ProjectedPayments'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/members/{code}/substitutions/:
    post:
      operationId: members_substitutions_create
      description: Give notice of a change of nostro bank in one currency.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [members]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SubstitutionNoticeRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Substitution'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members, act-for-firm]
  /api/v1/members/{code}/terms/:
    get:
      operationId: members_terms_retrieve
      description: The terms that apply today or later. `valid_to` is the first day on which one no longer applies.
      parameters:
      - in: path
        name: code
        schema: {type: string}
        required: true
      - in: query
        name: since
        schema: {type: string, format: date}
        description: A day to take instead of today.
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Terms'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/motions/{id}/close/:
    post:
      operationId: motions_close_create
      description: End a vote. Whoever has not voted abstains.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Motion'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-risk, act-for-firm]
  /api/v1/motions/{id}/vote/:
    post:
      operationId: motions_vote_create
      description: Vote on a motion. On one that is tied, this is the chair's casting vote.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/VoteRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Motion'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/netting-agreements/:
    get:
      operationId: netting_agreements_list
      description: Netting agreements. Ask for one with the request `agree-netting`.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedNettingAgreementList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/netting-agreements/{id}/notice/:
    post:
      operationId: netting_agreements_notice_create
      description: End a netting agreement from the next business day.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/NettingAgreement'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/netting-choices/:
    get:
      operationId: netting_choices_list
      description: The netting level of each account that has chosen one, and what is done each night.
      parameters:
      - in: query
        name: account
        schema: {type: string}
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedNettingChoiceList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/netting-designations/:
    get:
      operationId: netting_designations_list
      description: Swaps that wait for the night's netting. One that is designated after the cut-off waits a day.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: method
        schema:
          type: string
          x-spec-enum-id: 674038de91176235
          enum: [accumulation, both, netting]
        description: '* `both` - Netting and accumulation

          * `netting` - Netting only

          * `accumulation` - Accumulation only'
      - in: query
        name: transaction
        schema: {type: integer}
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedDesignationList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
    post:
      operationId: netting_designations_create
      description: Swaps that wait for the night's netting. One that is designated after the cut-off waits a day.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: method
        schema:
          type: string
          x-spec-enum-id: 674038de91176235
          enum: [accumulation, both, netting]
        description: '* `both` - Netting and accumulation

          * `netting` - Netting only

          * `accumulation` - Accumulation only'
      - in: query
        name: transaction
        schema: {type: integer}
      tags: [lifecycle]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DesignatingRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedDesignationList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/netting-designations/{id}/withdraw/:
    post:
      operationId: netting_designations_withdraw_create
      description: Withdraw a designation before the cut-off.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Designation'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/nostro-banks/:
    get:
      operationId: nostro_banks_list
      description: Nostro banks, with their tests, questions and events.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: search
        schema: {type: string}
        description: Search
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedBankList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
    post:
      operationId: nostro_banks_create
      description: Register a bank.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      tags: [members]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BankRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Bank'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members]
  /api/v1/nostro-banks/{code}/:
    get:
      operationId: nostro_banks_retrieve
      description: One nostro bank.
      parameters:
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Bank'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/nostro-banks/{code}/events/:
    post:
      operationId: nostro_banks_events_create
      description: Record an event. All but a downgrade flag the bank's members.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [members]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BankEventRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankEvent'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members]
  /api/v1/nostro-banks/{code}/exposure/:
    get:
      operationId: nostro_banks_exposure_retrieve
      description: The house's exposure to a bank today, per currency and member.
      parameters:
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Exposures'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/nostro-banks/{code}/questions/:
    post:
      operationId: nostro_banks_questions_create
      description: Ask a bank for information.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [members]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/QuestionRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Question'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members]
  /api/v1/nostro-banks/{code}/tests/:
    post:
      operationId: nostro_banks_tests_create
      description: Record a test outside the rounds.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [members]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TrialRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Trial'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members]
  /api/v1/notices/:
    get:
      operationId: notices_list
      description: What the house has told a member.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
        description: Sent on
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: q
        schema: {type: string}
        description: Search
      tags: [notices]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedNoticeList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/notices/{id}/:
    get:
      operationId: notices_retrieve
      description: One notice.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [notices]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Notice'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/open-swaps/:
    get:
      operationId: open_swaps_list
      description: Open swaps, whether a trade or an event started them.
      parameters:
      - in: query
        name: account
        schema: {type: string}
        description: Account
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: locked_by
        schema: {type: number}
        description: Locked by event
      - in: query
        name: maturity
        schema: {type: string, format: date}
        description: Last payment on
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: product
        schema:
          type: string
          x-spec-enum-id: f85443144d93e6cc
          enum: [basis, fra, irs, ois, xccy, zcis]
        description: 'Product


          * `irs` - Interest rate swap

          * `basis` - Basis swap

          * `ois` - Overnight index swap

          * `fra` - Forward rate agreement

          * `zcis` - Inflation swap

          * `xccy` - Cross-currency swap'
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedOpenSwapList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/packages/:
    get:
      operationId: packages_list
      description: Trades that pass or fail as one. A member sees the packages in which it has a trade.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: incomplete
        schema: {type: boolean}
        description: Incomplete
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: name
        schema: {type: string}
        description: Package id
      tags: [novation]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedPackageList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/packages/{id}/:
    get:
      operationId: packages_retrieve
      description: One package.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [novation]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Package'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/papers/{id}/:
    get:
      operationId: papers_retrieve
      description: The file of an entry in the record.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [committees]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema: {type: string, format: binary}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/parameters/:
    get:
      operationId: parameters_list
      description: Every parameter with today's value and its scheduled changes.
      tags: [rules]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items: {$ref: '#/components/schemas/Parameter'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/payment-orders/{id}/:
    get:
      operationId: payment_orders_retrieve
      description: The pacs.009 or pacs.010 message of a payment.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [payments]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema: {type: string, format: binary}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/payments/:
    get:
      operationId: payments_list
      description: Payments to and from the house.
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum: [CHF, EUR, GBP, USD]
        description: '* `CHF` - CHF

          * `EUR` - EUR

          * `GBP` - GBP

          * `USD` - USD'
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: purpose
        schema: {type: string}
      - in: query
        name: q
        schema: {type: string}
        description: Reference
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 40b8abea8fc3a17d
          enum: [cancelled, missed, open, paid, refused, replaced]
        description: '* `open` - Open

          * `paid` - Paid

          * `refused` - Refused

          * `missed` - Missed

          * `replaced` - Replaced

          * `cancelled` - Cancelled'
      - in: query
        name: value_date
        schema: {type: string, format: date}
      tags: [payments]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedPaymentList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/payments/{id}/:
    get:
      operationId: payments_retrieve
      description: One payment, with the banks' confirmations and the orders that were sent for it.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [payments]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentDetail'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/porting/:
    get:
      operationId: porting_list
      description: The clients of a terminated member that have asked your firm to take them on.
      parameters:
      - in: query
        name: choice
        schema:
          type: string
          x-spec-enum-id: a3e1e776dc9349d0
          enum: [close-out, interim, replacement]
        description: '* `replacement` - Move to a replacement member

          * `interim` - Take part itself in the interim

          * `close-out` - Be closed out'
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 3239b6b5480543e5
          enum: [asked, declined, firm]
        description: '* `asked` - Waiting for the replacement

          * `firm` - Firm

          * `declined` - Declined'
      tags: [defaults]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedPortingRequestList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/porting/{id}/answer/:
    post:
      operationId: porting_answer_create
      description: Accept or decline a client, with all its sub pools. The answer is final.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [defaults]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PortingAnswerRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PortingRequest'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/prefunding/:
    get:
      operationId: prefunding_list
      description: Portions of prefunding, each with the projection that gave rise to it.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: settles_on
        schema: {type: string, format: date}
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 40b8abea8fc3a17d
          enum: [cancelled, missed, open, paid, refused, replaced]
        description: 'Debit


          * `open` - Open

          * `paid` - Paid

          * `refused` - Refused

          * `missed` - Missed

          * `replaced` - Replaced

          * `cancelled` - Cancelled'
      tags: [settlement]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedPrefundingList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/prefunding/{id}/:
    get:
      operationId: prefunding_retrieve
      description: One portion of prefunding.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [settlement]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Prefunding'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/reports/:
    get:
      operationId: reports_list
      description: Published reports, without their content.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
        description: Business day
      - in: query
        name: kind
        schema: {type: string}
        description: Report
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      tags: [reports]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedReportSummaryList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/reports/{id}/:
    get:
      operationId: reports_retrieve
      description: A report with its content.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [reports]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Report'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/reports/{id}/file/:
    get:
      operationId: reports_file_retrieve
      description: A report as a spreadsheet.
      parameters:
      - in: query
        name: format
        schema:
          enum: [csv, xlsx]
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          minLength: 1
        description: '* `csv` - csv

          * `xlsx` - xlsx'
        required: true
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [reports]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/request-actions/:
    get:
      operationId: request_actions_retrieve
      description: The changes that you may ask for, each with its arguments.
      tags: [approvals]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Offer'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/requests/:
    get:
      operationId: requests_list
      description: Four-eyes requests. A member sees those that its own users made.
      parameters:
      - in: query
        name: action
        schema: {type: string}
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: q
        schema: {type: string}
        description: Search
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 1d3836f4a52cf488
          enum: [approved, expired, pending, rejected, returned, withdrawn]
        description: '* `pending` - Pending

          * `approved` - Approved

          * `rejected` - Rejected

          * `withdrawn` - Withdrawn

          * `returned` - Returned

          * `expired` - Expired'
      tags: [approvals]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedRequestList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
    post:
      operationId: requests_create
      description: Ask for a change. This also needs the action's own right.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      tags: [approvals]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AskRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Request'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/requests/{id}/:
    get:
      operationId: requests_retrieve
      description: One request, with what it would change.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [approvals]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Request'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/requests/{id}/approve/:
    post:
      operationId: requests_approve_create
      description: Approve another's request. If its facts have changed or it is too late, `status` says so.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [approvals]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Request'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [approve]
  /api/v1/requests/{id}/reject/:
    post:
      operationId: requests_reject_create
      description: Reject a request, and say why.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [approvals]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NoteRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Request'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [approve]
  /api/v1/requests/{id}/withdraw/:
    post:
      operationId: requests_withdraw_create
      description: Withdraw your own request.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [approvals]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Request'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/security-prices/:
    get:
      operationId: security_prices_list
      description: Securities' prices, in percent of nominal with accrued interest.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - in: query
        name: isin
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      tags: [collateral]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedSecurityPriceList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
    post:
      operationId: security_prices_create
      description: Load a table of date, isin and price. One that contradicts a stored price gives 409 for all.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: query
        name: code_page
        schema:
          enum: [cp1252, cp1250, cp1251, cp1253, cp1254, cp1255, cp1256, cp1257, cp932, cp936, cp949, cp950]
          type: string
          x-spec-enum-id: c016e9b29aa67abe
          minLength: 1
        description: '* `cp1252` - Western (cp1252)

          * `cp1250` - Central European (cp1250)

          * `cp1251` - Cyrillic (cp1251)

          * `cp1253` - Greek (cp1253)

          * `cp1254` - Turkish (cp1254)

          * `cp1255` - Hebrew (cp1255)

          * `cp1256` - Arabic (cp1256)

          * `cp1257` - Baltic (cp1257)

          * `cp932` - Japanese (cp932)

          * `cp936` - Simplified Chinese (cp936)

          * `cp949` - Korean (cp949)

          * `cp950` - Traditional Chinese (cp950)'
      - in: query
        name: date_order
        schema:
          enum: [dmy, mdy]
          type: string
          x-spec-enum-id: 55bc37fc2008f0d6
          minLength: 1
        description: '* `dmy` - Day first: 31/03/2026

          * `mdy` - Month first: 03/31/2026'
      - in: query
        name: decimal_mark
        schema:
          enum: [., ',']
          type: string
          x-spec-enum-id: 8cb29699e86c0d06
          minLength: 1
        description: '* `.` - Point: 1,234.56

          * `,` - Comma: 1.234,56'
      - in: query
        name: filename
        schema: {type: string, minLength: 1}
        description: A name for a file that is sent as the body.
      tags: [collateral]
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {type: string, format: binary}
              required: [file]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Loaded'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [load-market-data]
  /api/v1/spokespeople/:
    get:
      operationId: spokespeople_list
      description: The users who speak for their firm in consultations.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      tags: [circulars]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedSpokespersonList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
    post:
      operationId: spokespeople_create
      description: Appoint one of your firm's users.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      tags: [circulars]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SpokespersonRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Spokesperson'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-firm-access]
  /api/v1/spokespeople/{id}/discharge/:
    post:
      operationId: spokespeople_discharge_create
      description: End an appointment.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [circulars]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Spokesperson'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-firm-access]
  /api/v1/stress-results/:
    get:
      operationId: stress_results_list
      description: Each member's loss in its worst scenario at each close, and what its margin leaves of it, in
        euros.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      tags: [risk]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedMemberStressList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/stress-scenarios/:
    get:
      operationId: stress_scenarios_list
      description: Stress scenarios. Exchange rates move in percent, and curves in basis points at terms in months.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: name
        schema: {type: string}
      tags: [risk]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedStressScenarioList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/stress-tests/:
    get:
      operationId: stress_tests_list
      description: 'Each close''s stress test: by scenario, the two largest members'' loss beyond margin, in euros.'
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      tags: [risk]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedStressTestList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
  /api/v1/substitutions/:
    get:
      operationId: substitutions_list
      description: Changes of nostro bank, each with the earliest day on which it can take effect.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: fe51e912dcda6aec
          enum: [approved, cancelled, demanded, effective, notified, scheduled]
        description: '* `demanded` - Awaiting new bank

          * `notified` - Awaiting approval

          * `approved` - Waiting on the bank

          * `scheduled` - Scheduled

          * `effective` - In effect

          * `cancelled` - Cancelled'
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedSubstitutionList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/substitutions/{id}/:
    get:
      operationId: substitutions_retrieve
      description: One change of nostro bank.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Substitution'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/substitutions/{id}/cancel/:
    post:
      operationId: substitutions_cancel_create
      description: Drop a notice that is not yet approved.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [members]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ReasonRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Substitution'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members, act-for-firm]
  /api/v1/swap-cash/:
    get:
      operationId: swap_cash_list
      description: What each close instructs under a pool's rate swaps, positive where the member receives.
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum: [CHF, CZK, DKK, EUR, GBP, HUF, JPY, NOK, PLN, SEK, USD]
        description: '* `CHF` - CHF

          * `CZK` - CZK

          * `DKK` - DKK

          * `EUR` - EUR

          * `GBP` - GBP

          * `HUF` - HUF

          * `JPY` - JPY

          * `NOK` - NOK

          * `PLN` - PLN

          * `SEK` - SEK

          * `USD` - USD'
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: settles_on
        schema: {type: string, format: date}
        description: Settles on
      tags: [margin]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedDailyCashList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/swap-cash/{id}/:
    get:
      operationId: swap_cash_retrieve
      description: One close's cash under a pool's rate swaps.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [margin]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DailyCash'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/swap-lines/:
    get:
      operationId: swap_lines_retrieve
      description: What is agreed, drawn and free on each swap line today, and in total.
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SwapLines'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/testing-rounds/:
    get:
      operationId: testing_rounds_list
      description: Rounds of testing, with each member's and bank's result.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: due_on
        schema: {type: string, format: date}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: starts_on
        schema: {type: string, format: date}
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedRoundList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house]
    post:
      operationId: testing_rounds_create
      description: Plan a round, and invite the members.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      tags: [members]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RoundRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Round'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members]
  /api/v1/tests/{id}/result/:
    post:
      operationId: tests_result_create
      description: Record a member's or a bank's result.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [members]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TrialRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Trial'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members]
  /api/v1/tokens/:
    get:
      operationId: tokens_list
      description: Tokens, without their secrets.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: owner
        schema: {type: string}
      tags: [access]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedTokenList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house, manage-firm-access]
  /api/v1/tokens/{id}/revoke/:
    post:
      operationId: tokens_revoke_create
      description: Revoke a token. Whatever uses it is refused from that moment.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [access]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Token'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members, manage-firm-access]
  /api/v1/trades/:
    get:
      operationId: trades_list
      description: Trades and the decisions on them. A member sees its own, and a trade source those that it sent.
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum: [CHF, CZK, DKK, EUR, GBP, HUF, JPY, NOK, PLN, SEK, USD]
        description: 'Currency


          * `CHF` - CHF

          * `CZK` - CZK

          * `DKK` - DKK

          * `EUR` - EUR

          * `GBP` - GBP

          * `HUF` - HUF

          * `JPY` - JPY

          * `NOK` - NOK

          * `PLN` - PLN

          * `SEK` - SEK

          * `USD` - USD'
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: decided_on
        schema: {type: string, format: date}
        description: Decided on
      - in: query
        name: ends_by
        schema: {type: string, format: date}
        description: Ends by
      - in: query
        name: index
        schema:
          type: string
          enum: [BUBOR, CIBOR, DESTR, EFFR, ESTR, EURIBOR, FRCPIX, GBP-LIBOR, HICPXT, NIBOR, PRIBOR, SARON, SOFR,
            SONIA, STIBOR, TONA, UKRPI, USD-LIBOR, WIBOR]
        description: 'Cleared on index


          * `BUBOR` - BUBOR

          * `CIBOR` - CIBOR

          * `DESTR` - DESTR

          * `EFFR` - EFFR

          * `ESTR` - ESTR

          * `EURIBOR` - EURIBOR

          * `FRCPIX` - FRCPIX

          * `GBP-LIBOR` - GBP-LIBOR

          * `HICPXT` - HICPXT

          * `NIBOR` - NIBOR

          * `PRIBOR` - PRIBOR

          * `SARON` - SARON

          * `SOFR` - SOFR

          * `SONIA` - SONIA

          * `STIBOR` - STIBOR

          * `TONA` - TONA

          * `UKRPI` - UKRPI

          * `USD-LIBOR` - USD-LIBOR

          * `WIBOR` - WIBOR'
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: pair
        schema:
          type: string
          enum: [EURUSD, GBPUSD]
        description: 'Pair


          * `EURUSD` - EUR/USD

          * `GBPUSD` - GBP/USD'
      - in: query
        name: party
        schema: {type: string}
        description: Party
      - in: query
        name: product
        schema:
          type: string
          x-spec-enum-id: f85443144d93e6cc
          enum: [basis, fra, fx-forward, fx-spot, fx-swap, irs, ois, other, xccy, zcis]
        description: '* `fx-spot` - FX spot

          * `fx-forward` - FX forward

          * `fx-swap` - FX swap

          * `xccy` - Cross-currency swap

          * `irs` - Interest rate swap

          * `basis` - Basis swap

          * `ois` - Overnight index swap

          * `fra` - Forward rate agreement

          * `zcis` - Inflation swap

          * `other` - Other'
      - in: query
        name: q
        schema: {type: string}
        description: Trade id or reference
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: ae63c35d9ae4c166
          enum: [novated, queued, rejected]
        description: '* `queued` - Queued

          * `novated` - Novated

          * `rejected` - Rejected'
      - in: query
        name: submission
        schema: {type: integer}
      - in: query
        name: trade_id
        schema: {type: string}
      - in: query
        name: value_date
        schema: {type: string, format: date}
        description: Value, start or end date
      tags: [novation]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedTradeList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read, submit-trades]
    post:
      operationId: trades_create
      description: 'Send one JSON trade, a JSON list, or an FpML, CSV or XLSX file. The answer is 201 if any trade
        is new, and 200 if all came before with the same content. An id that came with other content gives 409,
        and nothing is stored. Poll for those that are `queued`. With `Accept: application/xml`, a single trade
        is answered in FpML.'
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: query
        name: code_page
        schema:
          enum: [cp1252, cp1250, cp1251, cp1253, cp1254, cp1255, cp1256, cp1257, cp932, cp936, cp949, cp950]
          type: string
          x-spec-enum-id: c016e9b29aa67abe
          minLength: 1
        description: '* `cp1252` - Western (cp1252)

          * `cp1250` - Central European (cp1250)

          * `cp1251` - Cyrillic (cp1251)

          * `cp1253` - Greek (cp1253)

          * `cp1254` - Turkish (cp1254)

          * `cp1255` - Hebrew (cp1255)

          * `cp1256` - Arabic (cp1256)

          * `cp1257` - Baltic (cp1257)

          * `cp932` - Japanese (cp932)

          * `cp936` - Simplified Chinese (cp936)

          * `cp949` - Korean (cp949)

          * `cp950` - Traditional Chinese (cp950)'
      - in: query
        name: date_order
        schema:
          enum: [dmy, mdy]
          type: string
          x-spec-enum-id: 55bc37fc2008f0d6
          minLength: 1
        description: '* `dmy` - Day first: 31/03/2026

          * `mdy` - Month first: 03/31/2026'
      - in: query
        name: decimal_mark
        schema:
          enum: [., ',']
          type: string
          x-spec-enum-id: 8cb29699e86c0d06
          minLength: 1
        description: '* `.` - Point: 1,234.56

          * `,` - Comma: 1.234,56'
      - in: query
        name: filename
        schema: {type: string, minLength: 1}
        description: A name for a file that is sent as the body.
      tags: [novation]
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {type: string, format: binary}
              required: [file]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Receipt'}
            application/xml:
              schema: {type: string}
          description: ''
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Receipt'}
            application/xml:
              schema: {type: string}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [submit-trades]
  /api/v1/trades/{id}/:
    get:
      operationId: trades_retrieve
      description: One trade with its record, its decision and the caller's own transactions.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [trades]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TradeDetail'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read, submit-trades]
  /api/v1/trades/{id}/fpml/:
    get:
      operationId: trades_fpml_retrieve
      description: 'The decision in FpML: `clearingConfirmed`, `clearingRefused`, or `clearingStatus` while it waits.'
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [trades]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema: {type: string}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read, submit-trades]
  /api/v1/transaction-accounts/:
    get:
      operationId: transaction_accounts_list
      description: Transaction accounts. Opening and closing one are asked for at `requests/`.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 5cbcf3e6fdd522af
          enum: [fcm-client, fcm-client-excess, individual, omnibus, own]
        description: 'Kind


          * `own` - Own

          * `omnibus` - Omnibus

          * `individual` - Individually segregated

          * `fcm-client` - FCM client without excess

          * `fcm-client-excess` - FCM client with excess'
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: search
        schema: {type: string}
        description: Search
      - in: query
        name: status
        schema:
          type: string
          enum: [active, closed]
        description: 'Status


          * `active` - Active

          * `closed` - Closed'
      tags: [members]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedTransactionAccountList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/transaction-accounts/{code}/netting/:
    post:
      operationId: transaction_accounts_netting_create
      description: Choose an account's netting level, and whether all its swaps are netted each night.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [lifecycle]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ChoosingRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/NettingChoice'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/transaction-accounts/{code}/transfer/:
    post:
      operationId: transaction_accounts_transfer_create
      description: Transfer every open swap in an account.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: code
        schema: {type: string}
        required: true
      tags: [lifecycle]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AccountTransferRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WholeEvent'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/transactions/{id}/:
    get:
      operationId: transactions_retrieve
      description: One transaction, open or ended, with its terms.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AnyTransaction'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/transactions/{id}/allocate/:
    post:
      operationId: transactions_allocate_create
      description: Allocate a bunched order from a suspension account to clients.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [lifecycle]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AllocationRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WholeEvent'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/transactions/{id}/convert/:
    post:
      operationId: transactions_convert_create
      description: Ask the house to make a client's swap your own.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [lifecycle]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ConversionRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WholeEvent'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/transactions/{id}/lineage/:
    get:
      operationId: transactions_lineage_retrieve
      description: Where a transaction came from, what became of it, and any event that locks it.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [lifecycle]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Lineage'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/transactions/{id}/payments/:
    get:
      operationId: transactions_payments_retrieve
      description: 'One side of a swap: each payment, instructed, known or forecast, with its periods and fixings.'
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [trades]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SwapPayments'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/transactions/{id}/split/:
    post:
      operationId: transactions_split_create
      description: Split a swap within its account, and give the parts new references.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [lifecycle]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SplitRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WholeEvent'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/transactions/{id}/terminate/:
    post:
      operationId: transactions_terminate_create
      description: Propose to terminate a swap early, with the other side of its trade.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [lifecycle]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TerminationRequest'}
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WholeEvent'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/transactions/{id}/value/:
    get:
      operationId: transactions_value_retrieve
      description: 'One side of a swap: its value now, and its sensitivities. Without the curves, the answer is
        422.'
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [trades]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SwapValue'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/transfers/:
    post:
      operationId: transfers_create
      description: Transfer a swap, a part of one or a portfolio, to another member or account.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      tags: [lifecycle]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SwapTransferRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WholeEvent'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [act-for-firm]
  /api/v1/uploads/:
    get:
      operationId: uploads_list
      description: Your uploads.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: kind
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: q
        schema: {type: string}
        description: Search
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: ce9f2887fb5bc44c
          enum: [ambiguous, discarded, loaded, loading, reading, ready, refused]
        description: '* `reading` - Reading

          * `ambiguous` - Needs a choice

          * `ready` - Ready to load

          * `loading` - Loading

          * `loaded` - Loaded

          * `refused` - Refused

          * `discarded` - Discarded'
      tags: [uploads]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedUploadRunList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate, manage-risk, submit-trades, submit-bank-files, load-market-data, act-for-firm]
    post:
      operationId: uploads_create
      description: Send a file for a preview. Poll while it is `reading`. Nothing is loaded until you confirm.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: query
        name: code_page
        schema:
          enum: [cp1252, cp1250, cp1251, cp1253, cp1254, cp1255, cp1256, cp1257, cp932, cp936, cp949, cp950]
          type: string
          x-spec-enum-id: c016e9b29aa67abe
          minLength: 1
        description: '* `cp1252` - Western (cp1252)

          * `cp1250` - Central European (cp1250)

          * `cp1251` - Cyrillic (cp1251)

          * `cp1253` - Greek (cp1253)

          * `cp1254` - Turkish (cp1254)

          * `cp1255` - Hebrew (cp1255)

          * `cp1256` - Arabic (cp1256)

          * `cp1257` - Baltic (cp1257)

          * `cp932` - Japanese (cp932)

          * `cp936` - Simplified Chinese (cp936)

          * `cp949` - Korean (cp949)

          * `cp950` - Traditional Chinese (cp950)'
      - in: query
        name: date_order
        schema:
          enum: [dmy, mdy]
          type: string
          x-spec-enum-id: 55bc37fc2008f0d6
          minLength: 1
        description: '* `dmy` - Day first: 31/03/2026

          * `mdy` - Month first: 03/31/2026'
      - in: query
        name: decimal_mark
        schema:
          enum: [., ',']
          type: string
          x-spec-enum-id: 8cb29699e86c0d06
          minLength: 1
        description: '* `.` - Point: 1,234.56

          * `,` - Comma: 1.234,56'
      - in: query
        name: filename
        schema: {type: string, minLength: 1}
        description: A name for a file that is sent as the body.
      - in: query
        name: kind
        schema:
          enum: [bank-file, bonds, compression-proposal, market-data, security-prices, trades]
          type: string
          x-spec-enum-id: 8150f5ccd489407a
          minLength: 1
        description: '* `bank-file` - bank-file

          * `bonds` - bonds

          * `compression-proposal` - compression-proposal

          * `market-data` - market-data

          * `security-prices` - security-prices

          * `trades` - trades'
        required: true
      - in: query
        name: subject
        schema: {type: integer, maximum: 9223372036854775807, minimum: 1, format: int64}
        description: For bonds, the default case's id.
      tags: [uploads]
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {type: string, format: binary}
              required: [file]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UploadRun'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate, manage-risk, submit-trades, submit-bank-files, load-market-data, act-for-firm]
  /api/v1/uploads/{id}/:
    get:
      operationId: uploads_retrieve
      description: 'One of your uploads: its progress, its preview or its faults by row, and its result.'
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [uploads]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UploadRun'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate, manage-risk, submit-trades, submit-bank-files, load-market-data, act-for-firm]
  /api/v1/uploads/{id}/choose/:
    post:
      operationId: uploads_choose_create
      description: Say how the table writes its dates, numbers or letters, and have it read again.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [uploads]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ConventionsRequest'}
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UploadRun'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate, manage-risk, submit-trades, submit-bank-files, load-market-data, act-for-firm]
  /api/v1/uploads/{id}/confirm/:
    post:
      operationId: uploads_confirm_create
      description: Load an upload that is `ready`. Poll while it is `loading`; it ends as `loaded` or `refused`.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [uploads]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UploadRun'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate, manage-risk, submit-trades, submit-bank-files, load-market-data, act-for-firm]
  /api/v1/uploads/{id}/discard/:
    post:
      operationId: uploads_discard_create
      description: Drop an upload that has not been confirmed.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [uploads]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UploadRun'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [operate, manage-risk, submit-trades, submit-bank-files, load-market-data, act-for-firm]
  /api/v1/users/:
    get:
      operationId: users_list
      description: Who may sign in or call the API.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: q
        schema: {type: string}
        description: Search
      - in: query
        name: role
        schema:
          type: string
          enum: [approver, auditor, bank, custodian, licence-administrator, member-administrator, member-user, operator,
            risk, trade-source]
        description: 'Role


          * `operator` - Operator

          * `approver` - Approver

          * `risk` - Risk manager

          * `licence-administrator` - Licence administrator

          * `auditor` - Auditor

          * `member-user` - Member user

          * `member-administrator` - Member administrator

          * `trade-source` - Trade source

          * `bank` - Bank gateway

          * `custodian` - Custodian'
      tags: [access]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedUserList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house, manage-firm-access]
    post:
      operationId: users_create
      description: Add a user to your firm, who is mailed a link for choosing a password.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      tags: [access]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FirmUserRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/User'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-firm-access]
  /api/v1/users/{id}/:
    get:
      operationId: users_retrieve
      description: One user.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [access]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/User'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read-house, manage-firm-access]
  /api/v1/users/{id}/deactivate/:
    post:
      operationId: users_deactivate_create
      description: End a user's logins and revoke their tokens.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [access]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AccessReasonRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/User'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members, manage-firm-access]
  /api/v1/users/{id}/reset/:
    post:
      operationId: users_reset_create
      description: Void a user's password, authenticator and tokens, and mail them a new link.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [access]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AccessReasonRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/User'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-members, manage-firm-access]
  /api/v1/users/{id}/role/:
    post:
      operationId: users_role_create
      description: Give a user of your firm a role. One who was deactivated is let in again.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [access]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FirmRoleRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/User'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-firm-access]
  /api/v1/users/{id}/tokens/:
    post:
      operationId: users_tokens_create
      description: Issue a token to a user of your firm, with no right that your own token lacks.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [access]
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NewTokenRequest'}
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IssuedToken'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [manage-firm-access]
  /api/v1/variation-margin/:
    get:
      operationId: variation_margin_list
      description: Variation margin and interest by pool, day and segment, positive where the member gains.
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum: [CHF, CZK, DKK, EUR, GBP, HUF, JPY, NOK, PLN, SEK, USD]
        description: 'Currency


          * `CHF` - CHF

          * `CZK` - CZK

          * `DKK` - DKK

          * `EUR` - EUR

          * `GBP` - GBP

          * `HUF` - HUF

          * `JPY` - JPY

          * `NOK` - NOK

          * `PLN` - PLN

          * `SEK` - SEK

          * `USD` - USD'
      - name: cursor
        required: false
        in: query
        description: As it is in `next` or `previous`.
        schema: {type: string}
      - in: query
        name: day
        schema: {type: string, format: date}
        description: Valued on
      - name: limit
        required: false
        in: query
        description: How many a page holds.
        schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      - in: query
        name: member
        schema: {type: string}
        description: Member
      - in: query
        name: pair
        schema:
          type: string
          x-spec-enum-id: 7186b2c31d94c20c
          enum: [EURUSD, GBPUSD]
        description: 'Pair


          * `EURUSD` - EUR/USD

          * `GBPUSD` - GBP/USD'
      - in: query
        name: settles_on
        schema: {type: string, format: date}
        description: Settles on
      tags: [margin]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaginatedPoolVariationList'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/variation-margin/{id}/:
    get:
      operationId: variation_margin_retrieve
      description: One pool's variation margin for a day and a segment. `marks/` has its transactions.
      parameters:
      - in: path
        name: id
        schema: {type: integer}
        required: true
      tags: [margin]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PoolVariation'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
  /api/v1/what-if/:
    post:
      operationId: what_if_create
      description: Try trades, in any form that novation takes, and store nothing. A member's side alone is judged.
      parameters:
      - in: header
        name: Idempotency-Key
        schema: {type: string, pattern: '^[!-~]{1,200}$'}
        description: With the same key, the same request gets the first answer again, and another gets 409.
      - in: query
        name: code_page
        schema:
          enum: [cp1252, cp1250, cp1251, cp1253, cp1254, cp1255, cp1256, cp1257, cp932, cp936, cp949, cp950]
          type: string
          x-spec-enum-id: c016e9b29aa67abe
          minLength: 1
        description: '* `cp1252` - Western (cp1252)

          * `cp1250` - Central European (cp1250)

          * `cp1251` - Cyrillic (cp1251)

          * `cp1253` - Greek (cp1253)

          * `cp1254` - Turkish (cp1254)

          * `cp1255` - Hebrew (cp1255)

          * `cp1256` - Arabic (cp1256)

          * `cp1257` - Baltic (cp1257)

          * `cp932` - Japanese (cp932)

          * `cp936` - Simplified Chinese (cp936)

          * `cp949` - Korean (cp949)

          * `cp950` - Traditional Chinese (cp950)'
      - in: query
        name: date_order
        schema:
          enum: [dmy, mdy]
          type: string
          x-spec-enum-id: 55bc37fc2008f0d6
          minLength: 1
        description: '* `dmy` - Day first: 31/03/2026

          * `mdy` - Month first: 03/31/2026'
      - in: query
        name: decimal_mark
        schema:
          enum: [., ',']
          type: string
          x-spec-enum-id: 8cb29699e86c0d06
          minLength: 1
        description: '* `.` - Point: 1,234.56

          * `,` - Comma: 1.234,56'
      - in: query
        name: filename
        schema: {type: string, minLength: 1}
        description: A name for a file that is sent as the body.
      tags: [risk]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WhatIf'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {type: string, format: binary}
              required: [file]
      x-rights: [read]
  /api/v1/why/{subject}/{key}/{figure}/:
    get:
      operationId: why_retrieve
      description: An amount's formula, inputs, market snapshot and clause. The address and its query are those
        of the amount's link in the console.
      parameters:
      - in: path
        name: figure
        schema: {type: string}
        description: Which of its amounts, such as `amount` or `paid`.
        required: true
      - in: path
        name: key
        schema: {type: integer}
        description: The record's id.
        required: true
      - in: path
        name: subject
        schema: {type: string}
        description: The kind of record, such as `payments.payment`.
        required: true
      tags: [explaining]
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Why'}
          description: ''
        4XX:
          description: A refusal.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
        '503':
          description: A server of the house is away.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Error'}
      x-rights: [read]
components:
  schemas:
    Acceptance:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        trade_id: {type: string}
        trade_status: {type: string}
        member: {type: string}
        account: {type: string}
        side:
          enum: [buy, sell]
          type: string
          description: '* `buy` - Buy

            * `sell` - Sell'
          x-spec-enum-id: 920814eb0ee9f573
        client: {type: string, description: As the trade record names it.}
        token: {type: string, title: Credit limit token}
        asked_at: {type: string, format: date-time}
        due_at: {type: string, format: date-time, nullable: true, description: The last moment at which it is in
            time.}
        status:
          enum: [waiting, overdue, explained, pre-approved, accepted, refused, expired, void]
          type: string
          description: '* `waiting` - Waiting

            * `overdue` - Overdue

            * `explained` - Late, with reasons

            * `pre-approved` - Accepted by token

            * `accepted` - Accepted

            * `refused` - Refused

            * `expired` - Expired

            * `void` - No longer needed'
          x-spec-enum-id: 8df28cd925c6e7d6
        expires_at: {type: string, format: date-time, nullable: true, description: Set once it is late.}
        answered_at: {type: string, format: date-time, nullable: true}
        note: {type: string, description: 'Why the member refused, or was late.'}
        ruling: {type: string, description: What the house made of the reasons for being late.}
        trade: {type: integer}
      required: [account, asked_at, client, id, member, side, trade, trade_id, trade_status]
    AccessReasonRequest:
      type: object
      properties:
        reason: {type: string, minLength: 1, maxLength: 2000}
      required: [reason]
    AccountTransferRequest:
      type: object
      properties:
        ground:
          enum: [same-owner, affiliates, asset-purchase, merger, booking]
          type: string
          description: '* `same-owner` - The beneficial owner stays the same

            * `affiliates` - The entities before and after are affiliates

            * `asset-purchase` - An asset purchase

            * `merger` - An acquisition, a merger or a consolidation

            * `booking` - A wrong booking, or account management'
          x-spec-enum-id: 81f600af01911689
        to_member: {type: string, description: Another member's code., maxLength: 12}
        to_account: {type: string, description: Or another of your own accounts., maxLength: 40}
        priced: {type: boolean, default: true, description: The receiver pays the price of the day before.}
        additional_amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'Paid
            by the transferor, or if negative by the receiver.'}
        additional_currency: {type: string, description: Needed only if the swaps settle in several currencies.,
          maxLength: 3}
      required: [ground]
    Action:
      type: object
      properties:
        name: {type: string}
        title: {type: string}
        arguments:
          type: array
          items: {$ref: '#/components/schemas/Argument'}
      required: [arguments, name, title]
    Alert:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        title: {type: string}
        detail: {type: string}
        link: {type: string, maxLength: 200}
        raised_at: {type: string, format: date-time}
        cleared_at: {type: string, format: date-time, nullable: true}
      required: [id, raised_at, title]
    AllocatedPartRequest:
      type: object
      properties:
        notional: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        account: {type: string, description: 'The code, client identifier or client LEI of an account.', maxLength: 40}
        member: {type: string, description: 'The client''s member, if that is not you.', maxLength: 12}
        reference: {type: string, maxLength: 100}
      required: [notional]
    AllocationRequest:
      type: object
      properties:
        parts:
          type: array
          items: {$ref: '#/components/schemas/AllocatedPartRequest'}
          maxItems: 1000
      required: [parts]
    AnswerRequest:
      type: object
      properties:
        answer: {type: string, minLength: 1, maxLength: 2000}
      required: [answer]
    AnyTransaction:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        trade: {type: integer, nullable: true}
        account: {type: string}
        product: {type: string}
        side:
          enum: [buy, sell]
          type: string
          description: '* `buy` - Buy

            * `sell` - Sell'
          x-spec-enum-id: 920814eb0ee9f573
        description: {type: string, readOnly: true}
        terms: {description: Between BUYER and SELLER.}
        novated_on: {type: string, format: date}
        maturity: {type: string, format: date}
        ended_on: {type: string, format: date, nullable: true}
      required: [account, description, id, maturity, novated_on, product, side, terms]
    Application:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string, readOnly: true, nullable: true}
        currencies:
          type: array
          items:
            enum: [CHF, CZK, DKK, EUR, GBP, HUF, JPY, NOK, PLN, SEK, USD]
            type: string
            description: '* `CHF` - CHF

              * `CZK` - CZK

              * `DKK` - DKK

              * `EUR` - EUR

              * `GBP` - GBP

              * `HUF` - HUF

              * `JPY` - JPY

              * `NOK` - NOK

              * `PLN` - PLN

              * `SEK` - SEK

              * `USD` - USD'
            x-spec-enum-id: 0b2ee68e0c34c35b
        cross_currency_swaps: {type: boolean, default: false}
        products:
          enum: [currency, interest-rate]
          type: string
          description: '* `currency` - Currency products

            * `interest-rate` - Interest rate derivatives'
          x-spec-enum-id: 2ea7c8e9352e57a8
        kind:
          enum: [general, direct, basic, fcm]
          type: string
          description: '* `general` - General

            * `direct` - Direct

            * `basic` - Basic

            * `fcm` - FCM'
          x-spec-enum-id: fe4c0f29584018bf
        applied_on: {type: string, format: date, readOnly: true}
        status:
          enum: [open, granted, closed]
          type: string
          description: '* `open` - Open

            * `granted` - Granted

            * `closed` - Closed'
          x-spec-enum-id: 8d94a8fdcdc37f4b
          readOnly: true
      required: [applied_on, id, kind, member, products, status]
    ApplicationRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        currencies:
          type: array
          items:
            enum: [CHF, CZK, DKK, EUR, GBP, HUF, JPY, NOK, PLN, SEK, USD]
            type: string
            description: '* `CHF` - CHF

              * `CZK` - CZK

              * `DKK` - DKK

              * `EUR` - EUR

              * `GBP` - GBP

              * `HUF` - HUF

              * `JPY` - JPY

              * `NOK` - NOK

              * `PLN` - PLN

              * `SEK` - SEK

              * `USD` - USD'
            x-spec-enum-id: 0b2ee68e0c34c35b
        cross_currency_swaps: {type: boolean, default: false}
        products:
          enum: [currency, interest-rate]
          type: string
          description: '* `currency` - Currency products

            * `interest-rate` - Interest rate derivatives'
          x-spec-enum-id: 2ea7c8e9352e57a8
        kind:
          enum: [general, direct, basic, fcm]
          type: string
          description: '* `general` - General

            * `direct` - Direct

            * `basic` - Basic

            * `fcm` - FCM'
          x-spec-enum-id: fe4c0f29584018bf
      required: [kind, products]
    Argument:
      type: object
      properties:
        name: {type: string}
        title: {type: string}
        needed: {type: boolean}
        help: {type: string}
        choices:
          type: array
          items: {type: string}
          readOnly: true
          description: Those that the console offers you, if any.
      required: [choices, help, name, needed, title]
    AskRequest:
      type: object
      properties:
        action:
          enum: [accept-market-jumps, accept-nominee, add-closing-day, add-own-funds, add-user, admit-interim-participant,
            admit-security, adopt-emergency-resolution, adopt-standard-scenarios, agree-netting, allocate-portfolio,
            amend-auction, amend-circular, announce-auction, announce-bond-auction, announce-discounting-switch,
            announce-index-cash-settlement, announce-index-conversion, announce-successor-index, apply-waterfall,
            appoint-clearing-agent, approve-substitution, award-auction, begin-journal-again, call-margin-now, call-shortage-amount,
            cancel-auction, cancel-payment, change-bank-limit, change-eligibility, change-maximum-amount, change-member,
            change-parameter, change-roles, change-swap-line, charge-failure-costs, charge-residual-exposure, claim-costs,
            close-account, close-default, close-lost-order, close-position, cls-recovery, cls-unavailable, consent-to-event,
            convert-deferred-payment, correct-security, demand-settlement-compensation, determine-investment-loss,
            force-substitution, grant-licence, hedge-with-forward, hedge-with-swap, invite-bidder, lift-suspension,
            limit-issuer, make-suspension-account, nominate-account, open-client-account, open-compression, open-further-account,
            open-sub-pool, override-market-value, plan-committee, port-client, postpone-index-change, ratify-emergency-resolution,
            realise-collateral, recognise-bank, record-election, record-investment-loss, refuse-exemption, reject-bid,
            release-bidder, release-clearing-agent, release-seat, remove-delegate, resolve-break, restrict-licence,
            retire-scenario, return-surplus, revoke-emergency-resolution, revoke-substitution, roll-over, select-committee,
            sell-collateral, send-order-again, set-historical-scenario, set-house-account, set-hypothetical-scenario,
            set-security-price, set-supplementary-margin, settle-bonds-in-cash, settle-portfolio-in-cash, settle-residual-units,
            share-investment-recovery, size-default-fund, step-in, suspend-bidder, suspend-licence, terminate-in-error,
            terminate-licence, terminate-member, trade-bonds, trade-portfolio, withdraw-circular, withdraw-index-change,
            withdraw-recognition, write-off-position]
          type: string
          description: '* `accept-market-jumps` - accept-market-jumps

            * `accept-nominee` - accept-nominee

            * `add-closing-day` - add-closing-day

            * `add-own-funds` - add-own-funds

            * `add-user` - add-user

            * `admit-interim-participant` - admit-interim-participant

            * `admit-security` - admit-security

            * `adopt-emergency-resolution` - adopt-emergency-resolution

            * `adopt-standard-scenarios` - adopt-standard-scenarios

            * `agree-netting` - agree-netting

            * `allocate-portfolio` - allocate-portfolio

            * `amend-auction` - amend-auction

            * `amend-circular` - amend-circular

            * `announce-auction` - announce-auction

            * `announce-bond-auction` - announce-bond-auction

            * `announce-discounting-switch` - announce-discounting-switch

            * `announce-index-cash-settlement` - announce-index-cash-settlement

            * `announce-index-conversion` - announce-index-conversion

            * `announce-successor-index` - announce-successor-index

            * `apply-waterfall` - apply-waterfall

            * `appoint-clearing-agent` - appoint-clearing-agent

            * `approve-substitution` - approve-substitution

            * `award-auction` - award-auction

            * `begin-journal-again` - begin-journal-again

            * `call-margin-now` - call-margin-now

            * `call-shortage-amount` - call-shortage-amount

            * `cancel-auction` - cancel-auction

            * `cancel-payment` - cancel-payment

            * `change-bank-limit` - change-bank-limit

            * `change-eligibility` - change-eligibility

            * `change-maximum-amount` - change-maximum-amount

            * `change-member` - change-member

            * `change-parameter` - change-parameter

            * `change-roles` - change-roles

            * `change-swap-line` - change-swap-line

            * `charge-failure-costs` - charge-failure-costs

            * `charge-residual-exposure` - charge-residual-exposure

            * `claim-costs` - claim-costs

            * `close-account` - close-account

            * `close-default` - close-default

            * `close-lost-order` - close-lost-order

            * `close-position` - close-position

            * `cls-recovery` - cls-recovery

            * `cls-unavailable` - cls-unavailable

            * `consent-to-event` - consent-to-event

            * `convert-deferred-payment` - convert-deferred-payment

            * `correct-security` - correct-security

            * `demand-settlement-compensation` - demand-settlement-compensation

            * `determine-investment-loss` - determine-investment-loss

            * `force-substitution` - force-substitution

            * `grant-licence` - grant-licence

            * `hedge-with-forward` - hedge-with-forward

            * `hedge-with-swap` - hedge-with-swap

            * `invite-bidder` - invite-bidder

            * `lift-suspension` - lift-suspension

            * `limit-issuer` - limit-issuer

            * `make-suspension-account` - make-suspension-account

            * `nominate-account` - nominate-account

            * `open-client-account` - open-client-account

            * `open-compression` - open-compression

            * `open-further-account` - open-further-account

            * `open-sub-pool` - open-sub-pool

            * `override-market-value` - override-market-value

            * `plan-committee` - plan-committee

            * `port-client` - port-client

            * `postpone-index-change` - postpone-index-change

            * `ratify-emergency-resolution` - ratify-emergency-resolution

            * `realise-collateral` - realise-collateral

            * `recognise-bank` - recognise-bank

            * `record-election` - record-election

            * `record-investment-loss` - record-investment-loss

            * `refuse-exemption` - refuse-exemption

            * `reject-bid` - reject-bid

            * `release-bidder` - release-bidder

            * `release-clearing-agent` - release-clearing-agent

            * `release-seat` - release-seat

            * `remove-delegate` - remove-delegate

            * `resolve-break` - resolve-break

            * `restrict-licence` - restrict-licence

            * `retire-scenario` - retire-scenario

            * `return-surplus` - return-surplus

            * `revoke-emergency-resolution` - revoke-emergency-resolution

            * `revoke-substitution` - revoke-substitution

            * `roll-over` - roll-over

            * `select-committee` - select-committee

            * `sell-collateral` - sell-collateral

            * `send-order-again` - send-order-again

            * `set-historical-scenario` - set-historical-scenario

            * `set-house-account` - set-house-account

            * `set-hypothetical-scenario` - set-hypothetical-scenario

            * `set-security-price` - set-security-price

            * `set-supplementary-margin` - set-supplementary-margin

            * `settle-bonds-in-cash` - settle-bonds-in-cash

            * `settle-portfolio-in-cash` - settle-portfolio-in-cash

            * `settle-residual-units` - settle-residual-units

            * `share-investment-recovery` - share-investment-recovery

            * `size-default-fund` - size-default-fund

            * `step-in` - step-in

            * `suspend-bidder` - suspend-bidder

            * `suspend-licence` - suspend-licence

            * `terminate-in-error` - terminate-in-error

            * `terminate-licence` - terminate-licence

            * `terminate-member` - terminate-member

            * `trade-bonds` - trade-bonds

            * `trade-portfolio` - trade-portfolio

            * `withdraw-circular` - withdraw-circular

            * `withdraw-index-change` - withdraw-index-change

            * `withdraw-recognition` - withdraw-recognition

            * `write-off-position` - write-off-position'
          x-spec-enum-id: ee2e117c3c9f4410
        arguments:
          type: object
          additionalProperties: {}
        reason: {type: string, minLength: 1, maxLength: 2000}
      required: [action, arguments, reason]
    Assessment:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        pool: {type: string}
        day: {type: string, format: date}
        step: {type: string, description: 'The timetable''s job, such as first-call.', maxLength: 40}
        at: {type: string, format: date-time}
        snapshot: {$ref: '#/components/schemas/Basis'}
        cover: {$ref: '#/components/schemas/Cover'}
      required: [at, cover, day, id, pool, snapshot, step]
    Auction:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        liquidation_group: {type: string}
        unit: {type: string, description: 'The currency, the pair or the ISIN.', maxLength: 12}
        units: {type: integer, maximum: 2147483647, minimum: 0}
        unit_nominal: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true}
        format: {type: string}
        currency: {type: string, maxLength: 3}
        maximum_spread: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true}
        commences_at: {type: string, format: date-time, title: Commencement}
        expires_at: {type: string, format: date-time, title: Expiration}
        accepts_at: {type: string, format: date-time, title: Acceptance}
        settles_at: {type: string, format: date-time, title: Settlement}
        further_terms: {type: string}
        revision: {type: integer, maximum: 2147483647, minimum: 0}
        stage: {type: string, readOnly: true}
      required: [accepts_at, commences_at, currency, expires_at, format, id, liquidation_group, settles_at, stage,
        unit, units]
    AuctionDetail:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        liquidation_group: {type: string}
        unit: {type: string, description: 'The currency, the pair or the ISIN.', maxLength: 12}
        units: {type: integer, maximum: 2147483647, minimum: 0}
        unit_nominal: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true}
        format: {type: string}
        currency: {type: string, maxLength: 3}
        maximum_spread: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true}
        commences_at: {type: string, format: date-time, title: Commencement}
        expires_at: {type: string, format: date-time, title: Expiration}
        accepts_at: {type: string, format: date-time, title: Acceptance}
        settles_at: {type: string, format: date-time, title: Settlement}
        further_terms: {type: string}
        revision: {type: integer, maximum: 2147483647, minimum: 0}
        stage: {type: string, readOnly: true}
        participation:
          allOf:
          - {$ref: '#/components/schemas/Participation'}
          nullable: true
          readOnly: true
      required: [accepts_at, commences_at, currency, expires_at, format, id, liquidation_group, participation, settles_at,
        stage, unit, units]
    AuditEntry:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        actor: {type: string, nullable: true}
        subject_type: {type: string}
        at: {type: string, format: date-time}
        action: {type: string, maxLength: 60}
        subject_id: {type: integer, maximum: 9223372036854775807, minimum: -9223372036854775808, format: int64}
        subject_label: {type: string}
        reason: {type: string}
        before: {}
        after: {}
      required: [action, actor, at, id, subject_id, subject_label, subject_type]
    Backload:
      type: object
      properties:
        id: {type: integer}
        trade_id: {type: string}
        state: {type: string, description: 'received, pending, novated, rejected, cancelled'}
        day: {type: string, format: date, description: 'The business day of its next cycle, or of its last.'}
        buyer_cancelled_at: {type: string, format: date-time, nullable: true}
        seller_cancelled_at: {type: string, format: date-time, nullable: true}
      required: [day, id, state, trade_id]
    Backtest:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        pool: {type: string}
        day: {type: string, format: date}
        held_until: {type: string, format: date}
        currency: {type: string, maxLength: 3}
        margin: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', title: Additional Margin}
        loss: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        breached: {type: boolean}
      required: [breached, currency, day, held_until, id, loss, margin, pool]
    Balance:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        kind:
          enum: [settlement, near-legs, prefunding, charges, swap-cash, collateral, trapped, default-fund, clearing,
            position, own-funds, income, cls, bank, in-transit, suspense, frozen, lost, close-out]
          type: string
          description: '* `settlement` - Due through CLS

            * `near-legs` - Swap-line near legs

            * `prefunding` - Prefunding held

            * `charges` - Due outside CLS

            * `swap-cash` - Due under rate swaps

            * `collateral` - Cash collateral

            * `trapped` - Member''s cash trapped at CLS

            * `default-fund` - Default fund contribution

            * `clearing` - House as counterparty

            * `position` - House currency position

            * `own-funds` - Own funds

            * `income` - Income and costs

            * `cls` - Cash at CLS

            * `bank` - Cash at the house''s bank

            * `in-transit` - Cash in transit

            * `suspense` - Unexplained cash

            * `frozen` - House''s cash trapped at CLS

            * `lost` - Cash lost at a bank

            * `close-out` - Close-out of defaults'
          x-spec-enum-id: f2276657abf15343
        currency: {type: string, maxLength: 3}
        member: {type: string, nullable: true}
        pool: {type: string, nullable: true}
        balance: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'Positive for
            a debit: the house holds it, or is owed it.'}
      required: [balance, currency, id, kind, member, pool]
    BallotRequest:
      type: object
      properties:
        office:
          enum: [chair, deputy_chair]
          type: string
          description: '* `chair` - Chair

            * `deputy_chair` - Deputy Chair'
          x-spec-enum-id: 7bdf35db0a3c1ccc
        candidate: {type: integer}
      required: [candidate, office]
    Bank:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        code: {type: string, pattern: '^[A-Z][A-Z0-9]{1,11}$', maxLength: 12}
        name: {type: string, maxLength: 140}
        bic: {type: string, maxLength: 11}
        recognised_on: {type: string, format: date, readOnly: true, nullable: true}
        tests:
          type: array
          items: {$ref: '#/components/schemas/Trial'}
          readOnly: true
        questions:
          type: array
          items: {$ref: '#/components/schemas/Question'}
          readOnly: true
        events:
          type: array
          items: {$ref: '#/components/schemas/BankEvent'}
          readOnly: true
      required: [bic, code, events, name, questions, recognised_on, tests]
    BankEntry:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        account: {type: string, description: As the bank states it.}
        currency: {type: string, maxLength: 3}
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,5})?$'}
        value_date: {type: string, format: date, nullable: true}
        booked_at: {type: string, format: date-time, description: 'The bank''s time where it gives one, else when
            the file came.'}
        references:
          type: array
          items: {type: string}
        bank_reference: {type: string}
        batch_reference: {type: string}
        reversal: {type: boolean}
        in_statement: {type: boolean}
        file: {type: integer}
        house_account: {type: integer, nullable: true}
      required: [account, amount, booked_at, currency, file, id, in_statement, references, reversal]
    BankEvent:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        kind:
          enum: [testing, information, service, insolvency, resolution, downgrade]
          type: string
          description: '* `testing` - Failure to test

            * `information` - Failure to inform

            * `service` - Payments below the customary standard

            * `insolvency` - Insolvency

            * `resolution` - Recovery or resolution measure

            * `downgrade` - Downgrade or other credit news'
          x-spec-enum-id: 2b199b5adec93108
        occurred_on: {type: string, format: date}
        detail: {type: string, maxLength: 2000}
        resolved_on: {type: string, format: date, readOnly: true, nullable: true}
        resolution: {type: string, readOnly: true, maxLength: 2000}
      required: [detail, id, kind, occurred_on, resolution, resolved_on]
    BankEventRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        kind:
          enum: [testing, information, service, insolvency, resolution, downgrade]
          type: string
          description: '* `testing` - Failure to test

            * `information` - Failure to inform

            * `service` - Payments below the customary standard

            * `insolvency` - Insolvency

            * `resolution` - Recovery or resolution measure

            * `downgrade` - Downgrade or other credit news'
          x-spec-enum-id: 2b199b5adec93108
        occurred_on: {type: string, format: date}
        detail: {type: string, minLength: 1, maxLength: 2000}
      required: [detail, kind, occurred_on]
    BankFile:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        sent_by: {type: string, nullable: true}
        name: {type: string, maxLength: 255}
        digest: {type: string, maxLength: 64}
        status:
          enum: [applied, unbalanced, unreadable]
          type: string
          description: '* `applied` - Applied

            * `unbalanced` - Unbalanced

            * `unreadable` - Unreadable'
          x-spec-enum-id: 4c465943e33ae946
        warnings:
          type: array
          items: {type: string}
        received_at: {type: string, format: date-time}
      required: [digest, id, name, received_at, sent_by, status]
    BankFileDetail:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        sent_by: {type: string, nullable: true}
        entries:
          type: array
          items: {$ref: '#/components/schemas/BankEntry'}
        name: {type: string, maxLength: 255}
        digest: {type: string, maxLength: 64}
        status:
          enum: [applied, unbalanced, unreadable]
          type: string
          description: '* `applied` - Applied

            * `unbalanced` - Unbalanced

            * `unreadable` - Unreadable'
          x-spec-enum-id: 4c465943e33ae946
        warnings:
          type: array
          items: {type: string}
        received_at: {type: string, format: date-time}
      required: [digest, entries, id, name, received_at, sent_by, status]
    BankFileRequest:
      type: object
      properties:
        sent_by: {type: string, nullable: true, minLength: 1}
        name: {type: string, minLength: 1, maxLength: 255}
        digest: {type: string, minLength: 1, maxLength: 64}
        status:
          enum: [applied, unbalanced, unreadable]
          type: string
          description: '* `applied` - Applied

            * `unbalanced` - Unbalanced

            * `unreadable` - Unreadable'
          x-spec-enum-id: 4c465943e33ae946
        warnings:
          type: array
          items: {type: string, minLength: 1}
        received_at: {type: string, format: date-time}
      required: [digest, name, received_at, sent_by, status]
    BankRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        code: {type: string, minLength: 1, pattern: '^[A-Z][A-Z0-9]{1,11}$', maxLength: 12}
        name: {type: string, minLength: 1, maxLength: 140}
        bic: {type: string, minLength: 1, maxLength: 11}
      required: [bic, code, name]
    Basis:
      type: object
      description: The snapshot on which a figure was worked out.
      properties:
        id: {type: integer, readOnly: true}
        day: {type: string, format: date}
        taken_at: {type: string, format: date-time}
        illustrative: {type: boolean}
      required: [day, id, illustrative, taken_at]
    Bid:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string}
        invitee: {type: string, nullable: true}
        units: {type: integer, maximum: 2147483647, minimum: 0}
        price: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'In a two-way
            bid, for portfolio A.'}
        price_b: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true}
        received_at: {type: string, format: date-time}
        status: {type: string}
        units_won: {type: integer, nullable: true}
      required: [id, invitee, member, price, received_at, status, units, units_won]
    Bond:
      type: object
      properties:
        name: {type: string}
        currency: {type: string}
        issuer: {type: string}
        maturity: {type: string, format: date}
        denomination: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        most: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true, description: The
            nominal that counts in one pool.}
        price: {type: string, format: decimal, pattern: '^-?\d{0,3}(?:\.\d{0,6})?$', nullable: true}
        priced_on: {type: string, format: date, nullable: true}
      required: [currency, denomination, issuer, maturity, most, name, price, priced_on]
    Break:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        entry: {$ref: '#/components/schemas/BankEntry'}
        kind:
          enum: [unmatched, ambiguous, duplicated, overpaid, reversed, unknown-account, odd-amount]
          type: string
          description: '* `unmatched` - Unmatched

            * `ambiguous` - Ambiguous

            * `duplicated` - Duplicated

            * `overpaid` - Overpaid

            * `reversed` - Reversed

            * `unknown-account` - Unknown account

            * `odd-amount` - Not a payable amount'
          x-spec-enum-id: 75b5915a4c33ac09
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'What is in
            suspense, credits positive.'}
        resolved_at: {type: string, format: date-time, nullable: true}
        way:
          enum: [match, return, offset, income, loss, strike-out, '']
          type: string
          description: '* `match` - Count it for a payment, or take a confirmation back

            * `return` - Return it to its sender

            * `offset` - Offset it against another break

            * `income` - Book it as the house''s income or cost

            * `loss` - Book it against an investment loss

            * `strike-out` - Strike it out, since no cash of the house moved'
          x-spec-enum-id: 1468c90f4b4345b5
        resolution: {type: string}
        payment: {type: integer, nullable: true}
      required: [amount, entry, id, kind]
    Cascade:
      type: object
      description: Amounts are in euros.
      properties:
        loss: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        layers:
          type: array
          items: {$ref: '#/components/schemas/Layer'}
        uncovered: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
      required: [layers, loss, uncovered]
    Case:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string}
        ground: {type: string}
        circumstances: {type: string}
        terminated_at: {type: string, format: date-time}
        election_cut_off: {type: string, format: date-time}
        closed_at: {type: string, format: date-time, nullable: true}
      required: [circumstances, election_cut_off, ground, id, member, terminated_at]
    CaseDetail:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string}
        ground: {type: string}
        circumstances: {type: string}
        terminated_at: {type: string, format: date-time}
        election_cut_off: {type: string, format: date-time}
        closed_at: {type: string, format: date-time, nullable: true}
        steps:
          type: array
          items: {$ref: '#/components/schemas/CaseStep'}
          readOnly: true
        measures:
          type: array
          items: {$ref: '#/components/schemas/Measure'}
        waterfall:
          allOf:
          - {$ref: '#/components/schemas/Cascade'}
          nullable: true
      required: [circumstances, election_cut_off, ground, id, measures, member, steps, terminated_at, waterfall]
    CaseStep:
      type: object
      properties:
        title: {type: string}
        state: {type: string}
        tasks:
          type: array
          items: {$ref: '#/components/schemas/CaseTask'}
      required: [state, tasks, title]
    CaseTask:
      type: object
      properties:
        text: {type: string}
        due: {type: string, format: date-time, nullable: true}
      required: [due, text]
    CashFlow:
      type: object
      properties:
        day: {type: string, format: date}
        currency: {type: string, maxLength: 3}
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        kind:
          enum: [exchange, fee, coupon, mtm-amount, delay-interest, correction, price]
          type: string
          description: '* `exchange` - Exchange

            * `fee` - Fee

            * `coupon` - Coupon

            * `mtm-amount` - MTM amount

            * `delay-interest` - Interest on a delay

            * `correction` - Correction

            * `price` - Price of an event'
          x-spec-enum-id: a3d6afe7c1672abd
      required: [amount, currency, day, kind]
    Charge:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        day: {type: string, format: date, description: Of the failure or loss that caused it.}
        member: {type: string}
        purpose: {type: string, maxLength: 40}
        clause: {type: string}
        currency: {type: string, maxLength: 3}
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        explanation: {type: string}
        state: {type: string, description: 'Its payment''s status, or withdrawn, or set off.'}
        payment: {type: integer, nullable: true}
        made_at: {type: string, format: date-time}
      required: [amount, clause, currency, day, explanation, id, made_at, member, purpose, state]
    Checklist:
      type: object
      properties:
        prerequisites:
          type: array
          items: {$ref: '#/components/schemas/Prerequisite'}
      required: [prerequisites]
    ChoosingRequest:
      type: object
      properties:
        level:
          enum: [1, 2, 3]
          type: integer
          description: '* `1` - 1: All periods match

            * `2` - 2: Unpaid periods match

            * `3` - 3: Unpaid periods match, and fixed rates blend'
          x-spec-enum-id: f68b04db628e6e57
        nightly:
          enum: [both, netting, accumulation, '']
          type: string
          description: '* `both` - Netting and accumulation

            * `netting` - Netting only

            * `accumulation` - Accumulation only'
          x-spec-enum-id: 674038de91176235
      required: [level]
    Circular:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        title: {type: string}
        clause: {type: string}
        awaits_ratification: {type: boolean}
        supplements:
          type: array
          items: {$ref: '#/components/schemas/Supplement'}
        number: {type: string, maxLength: 10}
        kind:
          enum: [ordinary, special, emergency]
          type: string
          description: '* `ordinary` - Ordinary change

            * `special` - Special provision

            * `emergency` - Emergency resolution'
          x-spec-enum-id: 011074c25b16a769
        parameter: {type: string, maxLength: 60}
        old_value: {type: string, maxLength: 40}
        new_value: {type: string, maxLength: 40}
        explanation: {type: string, maxLength: 2000}
        published_at: {type: string, format: date-time}
        consultation_ends_on: {type: string, format: date, nullable: true}
        prolonged: {type: boolean}
        effective_on: {type: string, format: date}
        status:
          enum: [announced, in-force, withdrawn, revoked]
          type: string
          description: '* `announced` - Announced

            * `in-force` - In force

            * `withdrawn` - Withdrawn

            * `revoked` - Revoked'
          x-spec-enum-id: d0397c39869f221f
        ratified_on: {type: string, format: date, nullable: true}
      required: [awaits_ratification, clause, effective_on, id, kind, new_value, number, old_value, parameter, published_at,
        supplements, title]
    CircularResponse:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string, readOnly: true, nullable: true}
        author: {type: string, readOnly: true}
        kind:
          enum: [comment, prolongation, objection]
          type: string
          description: '* `comment` - Comment

            * `prolongation` - Request for a prolonged notice

            * `objection` - Objection'
          x-spec-enum-id: c78c759476bb1376
        text: {type: string, maxLength: 2000}
        sent_at: {type: string, format: date-time, readOnly: true}
        answer: {type: string, readOnly: true, maxLength: 2000}
        answered_at: {type: string, format: date-time, readOnly: true, nullable: true}
        circular: {type: integer, readOnly: true}
      required: [answer, answered_at, author, circular, id, kind, member, sent_at]
    CircularResponseRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        kind:
          enum: [comment, prolongation, objection]
          type: string
          description: '* `comment` - Comment

            * `prolongation` - Request for a prolonged notice

            * `objection` - Objection'
          x-spec-enum-id: c78c759476bb1376
        text: {type: string, maxLength: 2000}
      required: [kind]
    ClearingAgency:
      type: object
      properties:
        member: {type: string, readOnly: true, nullable: true}
        agent: {type: string, readOnly: true, nullable: true}
        agent_pays: {type: boolean, description: Margin moves through the agent's cash accounts.}
        valid_from: {type: string, format: date}
        valid_to: {type: string, format: date, nullable: true, description: The first day on which it no longer
            applies.}
      required: [agent, agent_pays, member, valid_from]
    ClosingDay:
      type: object
      properties:
        centre: {type: string, maxLength: 4}
        day: {type: string, format: date}
      required: [centre, day]
    CollateralPosition:
      type: object
      properties:
        asset: {type: string}
        currency: {type: string}
        held: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        reserved: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        market_value: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true, description: Of
            what is not reserved.}
        haircut: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: In percent.}
        counted: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: In the clearing
            currency.}
        remarks:
          type: array
          items: {type: string}
      required: [asset, counted, currency, haircut, held, market_value, remarks, reserved]
    CollateralSubstitutionRequest:
      type: object
      properties:
        asset_in: {type: string, minLength: 1, description: 'A currency''s code, or an ISIN.'}
        quantity_in: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'Cash,
            or a nominal amount.'}
        asset_out: {type: string, minLength: 1, description: 'A currency''s code, or an ISIN.'}
        quantity_out: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'Cash,
            or a nominal amount.'}
      required: [asset_in, asset_out, quantity_in, quantity_out]
    Colleague:
      type: object
      properties:
        id: {type: integer}
        name: {type: string}
        member: {type: string, readOnly: true, nullable: true}
        office: {type: string, nullable: true, readOnly: true}
      required: [id, member, name, office]
    Committee:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        group:
          enum: [currency, interest-rate]
          type: string
          description: '* `currency` - Currency products

            * `interest-rate` - Rate swaps'
          x-spec-enum-id: 7a192163abcb5436
          title: Liquidation group
        size: {type: integer, maximum: 32767, minimum: 0, title: Seats}
        phase_starts_on: {type: string, format: date}
        volunteer_by: {type: string, format: date}
        second_call_ends_on: {type: string, format: date, nullable: true}
        first_day: {type: string, format: date}
        last_day: {type: string, format: date}
        status:
          enum: [selecting, established, not-established]
          type: string
          description: '* `selecting` - Selecting

            * `established` - Established

            * `not-established` - Not established'
          x-spec-enum-id: c8370209244c1d4c
        predecessor: {type: integer, nullable: true}
      required: [first_day, group, id, last_day, phase_starts_on, size, volunteer_by]
    Compression:
      type: object
      properties:
        id: {type: integer, description: Also the id of its event.}
        provider: {type: string, maxLength: 80}
        stage: {type: string, readOnly: true, description: 'nominating, locked, accepting, pending, effective, ended'}
        nominate_by: {type: string, format: date-time}
        accept_by: {type: string, format: date-time}
        proposal_at: {type: string, format: date-time, nullable: true, description: When the provider's proposal
            was loaded.}
      required: [accept_by, id, nominate_by, provider, stage]
    CompressionNominationRequest:
      type: object
      properties:
        transactions:
          type: array
          items: {type: integer, maximum: 9223372036854775807, minimum: 1, format: int64}
          maxItems: 20000
          minItems: 1
        account: {type: string, minLength: 1, description: Or every rate swap in it., maxLength: 40}
        has_signed: {type: boolean, description: You are a party to the provider's documentation.}
      required: [has_signed]
    CompressionOutcome:
      type: object
      properties:
        member: {type: string}
        currency: {type: string}
        ended: {type: integer}
        started: {type: integer}
        notional_ended: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        notional_started: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        value: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'The change in
            value, at the prices of the upload.'}
        fees: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: Positive where
            the member receives.}
      required: [currency, ended, fees, member, notional_ended, notional_started, started, value]
    CompressionWithdrawalRequest:
      type: object
      properties:
        transactions:
          type: array
          items: {type: integer, maximum: 9223372036854775807, minimum: 1, format: int64}
          maxItems: 20000
          minItems: 1
      required: [transactions]
    Confirmation:
      type: object
      properties:
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        booked_at: {type: string, format: date-time}
        bank_reference: {type: string}
      required: [amount, bank_reference, booked_at]
    Contact:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        role:
          enum: [coordinator, deputy, operations, treasury, risk, legal]
          type: string
          description: '* `coordinator` - Default management coordinator

            * `deputy` - Deputy coordinator

            * `operations` - Operations

            * `treasury` - Treasury

            * `risk` - Risk

            * `legal` - Legal'
          x-spec-enum-id: d149859ca6fa0a75
        name: {type: string, maxLength: 120}
        email: {type: string, format: email, maxLength: 254}
        phone: {type: string, pattern: '^\+[0-9][0-9 ]{5,28}$', maxLength: 30}
      required: [email, id, name, phone, role]
    ContactRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        role:
          enum: [coordinator, deputy, operations, treasury, risk, legal]
          type: string
          description: '* `coordinator` - Default management coordinator

            * `deputy` - Deputy coordinator

            * `operations` - Operations

            * `treasury` - Treasury

            * `risk` - Risk

            * `legal` - Legal'
          x-spec-enum-id: d149859ca6fa0a75
        name: {type: string, minLength: 1, maxLength: 120}
        email: {type: string, format: email, minLength: 1, maxLength: 254}
        phone: {type: string, minLength: 1, pattern: '^\+[0-9][0-9 ]{5,28}$', maxLength: 30}
      required: [email, name, phone, role]
    Contribution:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string}
        due_on: {type: string, format: date}
        average_margin: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        share: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        currency: {type: string, maxLength: 3}
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        joined_later: {type: boolean, description: Its minimum comes on top of the size.}
        sizing: {type: integer}
      required: [amount, average_margin, currency, due_on, id, member, share, sizing]
    ConventionsRequest:
      type: object
      properties:
        date_order:
          enum: [dmy, mdy]
          type: string
          description: '* `dmy` - Day first: 31/03/2026

            * `mdy` - Month first: 03/31/2026'
          x-spec-enum-id: 55bc37fc2008f0d6
        decimal_mark:
          enum: [., ',']
          type: string
          description: '* `.` - Point: 1,234.56

            * `,` - Comma: 1.234,56'
          x-spec-enum-id: 8cb29699e86c0d06
        code_page:
          enum: [cp1252, cp1250, cp1251, cp1253, cp1254, cp1255, cp1256, cp1257, cp932, cp936, cp949, cp950]
          type: string
          description: '* `cp1252` - Western (cp1252)

            * `cp1250` - Central European (cp1250)

            * `cp1251` - Cyrillic (cp1251)

            * `cp1253` - Greek (cp1253)

            * `cp1254` - Turkish (cp1254)

            * `cp1255` - Hebrew (cp1255)

            * `cp1256` - Arabic (cp1256)

            * `cp1257` - Baltic (cp1257)

            * `cp932` - Japanese (cp932)

            * `cp936` - Simplified Chinese (cp936)

            * `cp949` - Korean (cp949)

            * `cp950` - Traditional Chinese (cp950)'
          x-spec-enum-id: c016e9b29aa67abe
    ConversionRequest:
      type: object
      properties:
        notional: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'The part
            that is meant. Without it, the whole.'}
        reason: {type: string, minLength: 1, maxLength: 2000}
        to_account: {type: string, description: Without one it is your first own account., maxLength: 40}
      required: [reason]
    ConvocationRequest:
      type: object
      properties:
        purpose:
          enum: [default, simulation, advice]
          type: string
          description: '* `default` - A member''s default

            * `simulation` - A default simulation

            * `advice` - Advice'
          x-spec-enum-id: e978d7e914fde483
        agenda: {type: string, minLength: 1, maxLength: 2000}
        defaulter: {type: string, minLength: 1}
        place: {type: string, minLength: 1, maxLength: 200}
        starts_at: {type: string, format: date-time}
      required: [agenda, purpose]
    Cover:
      type: object
      properties:
        currency: {type: string}
        value_at_risk: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        size_add_on: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        groups:
          type: array
          items: {$ref: '#/components/schemas/GroupMargin'}
        unpaid_loss: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        settlement_compensation: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        supplementary: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        requirement: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        collateral: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        on_its_way: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        headroom: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        shortfall: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
      required: [collateral, currency, groups, headroom, on_its_way, requirement, settlement_compensation, shortfall,
        size_add_on, supplementary, unpaid_loss, value_at_risk]
    CoverEffect:
      type: object
      properties:
        pool: {type: string}
        before: {$ref: '#/components/schemas/Cover'}
        after:
          allOf:
          - {$ref: '#/components/schemas/Cover'}
          description: With the trades that would be novated.
        with_all:
          allOf:
          - {$ref: '#/components/schemas/Cover'}
          description: With the rejected trades too, as far as they can be valued.
      required: [after, before, pool, with_all]
    Coverage:
      type: object
      properties:
        days: {type: integer}
        breaches: {type: integer}
        percent: {type: string, format: decimal, pattern: '^-?\d{0,3}(?:\.\d{0,2})?$', nullable: true}
        p_value: {type: number, format: double, description: 'Kupiec''s, for the worst of the five series of every
            fifth day.'}
        fails: {type: boolean}
      required: [breaches, days, fails, p_value, percent]
    Curve:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        name: {type: string, maxLength: 30}
        day: {type: string, format: date}
        terms:
          type: array
          items: {type: number, format: double}
          description: In years, on actual/365.
        zero_rates:
          type: array
          items: {type: number, format: double}
          description: Continuously compounded, as fractions.
        fits:
          type: array
          items: {$ref: '#/components/schemas/Fit'}
        illustrative: {type: boolean}
      required: [day, fits, id, illustrative, name, terms, zero_rates]
    CurveSensitivity:
      type: object
      properties:
        curve: {type: string}
        total: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        by_tenor:
          type: object
          additionalProperties: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
      required: [by_tenor, curve, total]
    CustodyConfirmationRequest:
      type: object
      properties:
        isin: {type: string, minLength: 1}
        nominal: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'Cash, or a
            nominal amount.'}
        reference: {type: string, minLength: 1, description: The custodian's own., maxLength: 35}
      required: [isin, nominal, reference]
    CustodyDelivery:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        pool: {type: string}
        member_bic: {type: string}
        isin: {type: string}
        direction:
          enum: [in, out]
          type: string
          description: '* `in` - To the house

            * `out` - From the house'
          x-spec-enum-id: 570d5ca45b687651
        nominal: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        buyer_bic: {type: string, title: BIC of the buyer, description: 'Where they go in a default, and not to
            the member.', maxLength: 11}
        instructed_at: {type: string, format: date-time}
        status:
          enum: [instructed, settled, failed]
          type: string
          description: '* `instructed` - Instructed

            * `settled` - Settled

            * `failed` - Failed'
          x-spec-enum-id: 908ddf2a422a679c
          default: instructed
        answered_at: {type: string, format: date-time, nullable: true}
        custodian_reference: {type: string, default: '', title: Custodian's reference, maxLength: 35}
        note: {type: string, description: Why it failed.}
      required: [direction, id, instructed_at, isin, member_bic, nominal, pool]
    Cycle:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        day: {type: string, format: date}
        status:
          enum: [collecting, closed, paying-out, settled, rolled-over, cancelled]
          type: string
          description: '* `collecting` - Collecting

            * `closed` - Past its cut-off

            * `paying-out` - Paying out

            * `settled` - Settled

            * `rolled-over` - Rolled over

            * `cancelled` - Cancelled'
          x-spec-enum-id: 35ef6c771bc6d63a
        issued_at: {type: string, format: date-time}
        cut_off_at: {type: string, format: date-time}
        pay_out_at: {type: string, format: date-time}
        paid_out_at: {type: string, format: date-time, nullable: true}
        settled_at: {type: string, format: date-time, nullable: true, description: When the last pay-out was confirmed.}
        through_cls: {type: boolean}
        finished: {type: boolean, description: 'All its cash is where it belongs, and no debt is left.'}
      required: [cut_off_at, day, id, issued_at, pay_out_at]
    CycleFailure:
      type: object
      properties:
        member: {type: string}
        currency: {type: string, maxLength: 3}
        due: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        unpaid: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        recorded_at: {type: string, format: date-time}
      required: [currency, due, member, recorded_at, unpaid]
    CycleLine:
      type: object
      description: Amounts are positive where the member receives.
      properties:
        member: {type: string}
        currency: {type: string}
        net: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        paid: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        outstanding: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        state:
          enum: [failed, refused, paid late, withheld, due, instructed, awaiting pay-out, paid in, paid out, nothing
              due]
          type: string
          description: '* `failed` - failed

            * `refused` - refused

            * `paid late` - paid late

            * `withheld` - withheld

            * `due` - due

            * `instructed` - instructed

            * `awaiting pay-out` - awaiting pay-out

            * `paid in` - paid in

            * `paid out` - paid out

            * `nothing due` - nothing due'
          x-spec-enum-id: 645bd6efbce20925
        parts:
          type: array
          items: {$ref: '#/components/schemas/CyclePart'}
        payments:
          type: array
          items: {$ref: '#/components/schemas/Payment'}
      required: [currency, member, net, outstanding, paid, parts, payments, state]
    CyclePart:
      type: object
      properties:
        cause: {type: string}
        clause: {type: string}
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
      required: [amount, cause, clause]
    CycleSheet:
      type: object
      properties:
        cycle: {$ref: '#/components/schemas/Cycle'}
        lines:
          type: array
          items: {$ref: '#/components/schemas/CycleLine'}
        failures:
          type: array
          items: {$ref: '#/components/schemas/CycleFailure'}
        totals:
          type: array
          items: {$ref: '#/components/schemas/CycleTotal'}
          description: Empty for a member.
        obstacles:
          type: array
          items: {type: string}
          description: Empty for a member.
      required: [cycle, failures, lines, obstacles, totals]
    CycleTotal:
      type: object
      properties:
        currency: {type: string}
        due: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        received: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        missing: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        to_pay_out: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
      required: [currency, due, missing, received, to_pay_out]
    DailyCash:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        pool: {type: string}
        status: {type: string}
        payment:
          allOf:
          - {$ref: '#/components/schemas/Payment'}
          nullable: true
        day: {type: string, format: date, title: Instructed on}
        settles_on: {type: string, format: date}
        currency: {type: string, maxLength: 3}
        trade_flows: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'Coupons,
            fees, corrections and the prices of events.'}
        variation_margin: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        settled_to_market: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        price_alignment: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        deadline: {type: string, format: date-time, description: A debit that is not confirmed by then has failed.}
        failed_at: {type: string, format: date-time, nullable: true}
      required: [amount, currency, day, deadline, id, payment, pool, price_alignment, settled_to_market, settles_on,
        status, trade_flows, variation_margin]
    DefaultFund:
      type: object
      properties:
        size: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true, description: In
            euros. Null before the first sizing.}
        holdings:
          type: array
          items: {$ref: '#/components/schemas/FundHolding'}
      required: [holdings, size]
    DefaultPayment:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string}
        purpose: {type: string, maxLength: 40}
        currency: {type: string}
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        explanation: {type: string}
        made_at: {type: string, format: date-time}
        payment: {type: string, nullable: true}
        state: {type: string}
      required: [amount, currency, explanation, id, made_at, member, payment, purpose, state]
    Delegate:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string, readOnly: true, nullable: true}
        user: {type: string}
        group:
          enum: [currency, interest-rate]
          type: string
          description: '* `currency` - Currency products

            * `interest-rate` - Rate swaps'
          x-spec-enum-id: 7a192163abcb5436
          title: Liquidation group
        role:
          enum: [member, deputy, advisor]
          type: string
          description: '* `member` - Committee member

            * `deputy` - Deputy

            * `advisor` - Market advisor'
          x-spec-enum-id: 80c2ccf87668704c
        phone: {type: string, pattern: '^\+[0-9][0-9 ]{5,28}$', maxLength: 30}
        affiliate: {type: string, description: 'The employer, if it is not the firm.', maxLength: 140}
        experience: {type: string, description: A short CV that shows how the criteria are met., maxLength: 2000}
        compliance_email:
          title: Compliance officer's address
          description: Is told the time and place of each meeting.
          oneOf:
          - {type: string, format: email, maxLength: 254}
          - {type: string, maxLength: 0}
        nominated_at: {type: string, format: date-time, readOnly: true}
        status:
          enum: [nominated, accepted, serving, suspended, rejected, ended]
          type: string
          description: '* `nominated` - Nominated

            * `accepted` - Accepted

            * `serving` - Serving

            * `suspended` - Suspended

            * `rejected` - Rejected

            * `ended` - Ended'
          x-spec-enum-id: ef2dbfd77c893c72
          readOnly: true
        leaves_on: {type: string, format: date, readOnly: true, nullable: true, description: The first day on which
            they need not serve.}
        awaits_successor: {type: boolean, readOnly: true}
        note: {type: string, readOnly: true, description: 'Why they were rejected or suspended, or why they leave.',
          maxLength: 2000}
      required: [awaits_successor, experience, group, id, leaves_on, member, nominated_at, note, phone, role, status,
        user]
    DelegateContactRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        phone: {type: string, minLength: 1, pattern: '^\+[0-9][0-9 ]{5,28}$', maxLength: 30}
        compliance_email:
          title: Compliance officer's address
          description: Is told the time and place of each meeting.
          oneOf:
          - {type: string, format: email, maxLength: 254}
          - {type: string, maxLength: 0}
      required: [phone]
    DelegateRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        user: {type: string, minLength: 1}
        meets_criteria: {type: boolean, writeOnly: true}
        group:
          enum: [currency, interest-rate]
          type: string
          description: '* `currency` - Currency products

            * `interest-rate` - Rate swaps'
          x-spec-enum-id: 7a192163abcb5436
          title: Liquidation group
        role:
          enum: [member, deputy, advisor]
          type: string
          description: '* `member` - Committee member

            * `deputy` - Deputy

            * `advisor` - Market advisor'
          x-spec-enum-id: 80c2ccf87668704c
        phone: {type: string, minLength: 1, pattern: '^\+[0-9][0-9 ]{5,28}$', maxLength: 30}
        affiliate: {type: string, description: 'The employer, if it is not the firm.', maxLength: 140}
        experience: {type: string, minLength: 1, description: A short CV that shows how the criteria are met., maxLength: 2000}
        compliance_email:
          title: Compliance officer's address
          description: Is told the time and place of each meeting.
          oneOf:
          - {type: string, format: email, maxLength: 254}
          - {type: string, maxLength: 0}
      required: [experience, group, meets_criteria, phone, role, user]
    DepositRequest:
      type: object
      properties:
        asset_in: {type: string, minLength: 1, description: 'A currency''s code, or an ISIN.'}
        quantity_in: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'Cash,
            or a nominal amount.'}
      required: [asset_in, quantity_in]
    DesignatingRequest:
      type: object
      properties:
        transactions:
          type: array
          items: {type: integer, maximum: 9223372036854775807, minimum: 1, format: int64}
          maxItems: 20000
          minItems: 1
        method:
          enum: [both, netting, accumulation]
          type: string
          description: '* `both` - Netting and accumulation

            * `netting` - Netting only

            * `accumulation` - Accumulation only'
          x-spec-enum-id: 674038de91176235
      required: [transactions]
    Designation:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        day: {type: string, format: date}
        method:
          enum: [both, netting, accumulation]
          type: string
          description: '* `both` - Netting and accumulation

            * `netting` - Netting only

            * `accumulation` - Accumulation only'
          x-spec-enum-id: 674038de91176235
        transaction: {type: integer}
      required: [day, id, method, transaction]
    Drawing:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        day: {type: string, format: date}
        member: {type: string}
        drawn:
          allOf:
          - {$ref: '#/components/schemas/Money'}
          description: What the member pays on the near leg.
        given:
          allOf:
          - {$ref: '#/components/schemas/Money'}
          description: What it receives.
        spread: {$ref: '#/components/schemas/Money'}
        corresponds_to: {type: integer, nullable: true}
        near_leg_reference: {type: string}
        near_leg_deadline: {type: string, format: date-time}
        far_day: {type: string, format: date}
        status: {type: string, description: 'awaited, drawn, settled, missed, void'}
      required: [day, drawn, far_day, given, id, member, near_leg_deadline, near_leg_reference, spread, status]
    Dues:
      type: object
      properties:
        payments:
          type: array
          items: {$ref: '#/components/schemas/Payment'}
      required: [payments]
    Eligibility:
      type: object
      properties:
        valid_from: {type: string, format: date}
        valid_to: {type: string, format: date, nullable: true, description: The first day on which it no longer
            applies.}
        asset: {type: string, description: 'A currency''s code, or an ISIN.', maxLength: 12}
        haircut: {type: string, format: decimal, pattern: '^-?\d{0,2}(?:\.\d{0,2})?$', nullable: true, description: In
            percent. Without one it is not eligible.}
        most: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true, description: The
            nominal amount that counts in one pool.}
      required: [asset, valid_from]
    Eligible:
      type: object
      properties:
        assets:
          type: array
          items: {$ref: '#/components/schemas/Listing'}
        coming_changes:
          type: array
          items: {$ref: '#/components/schemas/Eligibility'}
      required: [assets, coming_changes]
    Error:
      type: object
      properties:
        error: {$ref: '#/components/schemas/Fault'}
      required: [error]
    Event:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        kind: {type: string, maxLength: 40}
        title: {type: string, maxLength: 80}
        status:
          enum: [proposed, pending, accepted, effective, refused, cancelled, lapsed]
          type: string
          description: '* `proposed` - Awaiting consent

            * `pending` - Pending for margin

            * `accepted` - Accepted

            * `effective` - Effective

            * `refused` - Refused

            * `cancelled` - Cancelled

            * `lapsed` - Lapsed'
          x-spec-enum-id: 0c3c5525dad5efbf
        proposed_at: {type: string, format: date-time}
        awaits_house: {type: boolean}
        house_consented_at: {type: string, format: date-time, nullable: true}
        expires_at: {type: string, format: date-time, nullable: true, description: 'It lapses then, unless all have
            consented.'}
        day: {type: string, format: date, nullable: true, description: The business day on which it takes effect.}
        closed_at: {type: string, format: date-time, nullable: true}
        reported_on: {type: string, format: date, nullable: true, description: The day of the summary that has it.}
        note: {type: string, description: 'Why it came to nothing, in words for every party.'}
      required: [id, kind, proposed_at, title]
    EventCash:
      type: object
      properties:
        purpose: {type: string}
        account: {type: string}
        money:
          allOf:
          - {$ref: '#/components/schemas/Money'}
          description: Positive where the member receives. Indicative until the event's effect.
        settles_on: {type: string, format: date, nullable: true}
      required: [account, money, purpose, settles_on]
    EventConsentRequest:
      type: object
      properties:
        account: {type: string, description: 'For a transfer, your account. Without one it is your first own account.',
          maxLength: 40}
    EventOverview:
      type: object
      properties:
        next_step: {type: string}
        facts:
          type: object
          additionalProperties: {type: string}
        parties:
          type: array
          items: {$ref: '#/components/schemas/EventParty'}
        transactions:
          type: array
          items: {$ref: '#/components/schemas/Line'}
        cash:
          type: array
          items: {$ref: '#/components/schemas/EventCash'}
      required: [cash, facts, next_step, parties, transactions]
    EventParty:
      type: object
      properties:
        member: {type: string}
        awaited: {type: boolean, description: Its consent is needed and not yet given.}
        consented_at: {type: string, format: date-time, nullable: true}
        cancelled_at: {type: string, format: date-time, nullable: true, description: When it asked or agreed to
            cancel.}
      required: [member]
    Evidence:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        prerequisite: {type: string, maxLength: 30}
        name: {type: string, maxLength: 100}
        size: {type: integer, maximum: 2147483647, minimum: 0}
        uploaded_at: {type: string, format: date-time}
        status:
          enum: [received, accepted, refused]
          type: string
          description: '* `received` - Received

            * `accepted` - Accepted

            * `refused` - Refused'
          x-spec-enum-id: db410af9bb9329d1
        note: {type: string, maxLength: 2000}
      required: [id, name, prerequisite, size, uploaded_at]
    EvidenceRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        prerequisite: {type: string, minLength: 1, maxLength: 30}
        name: {type: string, minLength: 1, maxLength: 100}
        size: {type: integer, maximum: 2147483647, minimum: 0}
        uploaded_at: {type: string, format: date-time}
        status:
          enum: [received, accepted, refused]
          type: string
          description: '* `received` - Received

            * `accepted` - Accepted

            * `refused` - Refused'
          x-spec-enum-id: db410af9bb9329d1
        note: {type: string, maxLength: 2000}
      required: [name, prerequisite, size, uploaded_at]
    Explanation:
      type: object
      properties:
        pool: {type: string}
        snapshot: {$ref: '#/components/schemas/Basis'}
        cover: {$ref: '#/components/schemas/Cover'}
        since: {type: string, format: date, nullable: true, description: The last close before today.}
        changes:
          type: array
          items: {$ref: '#/components/schemas/LineChange'}
        groups:
          type: array
          items: {$ref: '#/components/schemas/GroupRisk'}
      required: [changes, cover, groups, pool, since, snapshot]
    Exposure:
      type: object
      properties:
        currency: {type: string}
        limit:
          allOf:
          - {$ref: '#/components/schemas/Money'}
          nullable: true
        maximum:
          allOf:
          - {$ref: '#/components/schemas/Money'}
          nullable: true
        projected: {$ref: '#/components/schemas/Money'}
        is_over_limit: {type: boolean}
        members:
          type: array
          items: {$ref: '#/components/schemas/Share'}
      required: [currency, is_over_limit, limit, maximum, members, projected]
    Exposures:
      type: object
      properties:
        exposures:
          type: array
          items: {$ref: '#/components/schemas/Exposure'}
      required: [exposures]
    Failure:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        day: {type: string, format: date}
        member: {type: string}
        currency: {type: string, maxLength: 3}
        due: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        unpaid: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        carried: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        state: {type: string, description: 'owing, cleared or withdrawn'}
        late_payment_reference: {type: string, nullable: true}
        recorded_at: {type: string, format: date-time}
        cleared_at: {type: string, format: date-time, nullable: true, description: 'When the debt was paid, or rolled
            over.'}
      required: [currency, day, due, id, member, recorded_at, state, unpaid]
    Fault:
      type: object
      properties:
        code: {type: string}
        message: {type: string}
        line: {type: integer, nullable: true}
        field: {type: string, nullable: true}
      required: [code, field, line, message]
    Feed:
      type: object
      properties:
        results:
          type: array
          items: {$ref: '#/components/schemas/FeedEvent'}
        cursor: {type: string, description: Keep it once you have dealt with the results.}
        more: {type: boolean, description: 'Ask again at once, even if there were no results.'}
      required: [cursor, more, results]
    FeedEvent:
      type: object
      properties:
        cursor: {type: string, description: Its own. Poll with it to go on after it.}
        topic:
          enum: [acceptance, auction, circular, collateral-movement, cycle, margin-call, notice, payment, post-trade-event,
            prefunding, report, request, trade]
          type: string
          description: '* `acceptance` - acceptance

            * `auction` - auction

            * `circular` - circular

            * `collateral-movement` - collateral-movement

            * `cycle` - cycle

            * `margin-call` - margin-call

            * `notice` - notice

            * `payment` - payment

            * `post-trade-event` - post-trade-event

            * `prefunding` - prefunding

            * `report` - report

            * `request` - request

            * `trade` - trade'
          x-spec-enum-id: ec87cd5237670080
        change: {type: string, description: 'The record''s new status, or how it came about.'}
        record: {type: integer, maximum: 9223372036854775807, minimum: -9223372036854775808, format: int64}
        url: {type: string, readOnly: true, description: 'Where the record is, as it stands now.'}
        recorded_at: {type: string, format: date-time}
      required: [change, cursor, record, recorded_at, topic, url]
    FirmRoleRequest:
      type: object
      properties:
        role:
          enum: [member-user, member-administrator]
          type: string
          description: '* `member-user` - member-user

            * `member-administrator` - member-administrator'
          x-spec-enum-id: cb02fdfd1953d343
      required: [role]
    FirmUserRequest:
      type: object
      properties:
        role:
          enum: [member-user, member-administrator]
          type: string
          description: '* `member-user` - member-user

            * `member-administrator` - member-administrator'
          x-spec-enum-id: cb02fdfd1953d343
        username: {type: string, minLength: 1, pattern: '^[\w.@+-]+$', maxLength: 60}
        name: {type: string, minLength: 1, maxLength: 120}
        email: {type: string, format: email, minLength: 1, maxLength: 254}
      required: [email, name, role, username]
    Fit:
      type: object
      properties:
        name: {type: string}
        quoted: {type: string}
        repriced: {type: number, format: double, nullable: true, description: 'What the curve gives, in the quote''s
            unit.'}
        unused: {type: string, description: 'Why the quote was left out, if it was.'}
      required: [name, quoted, repriced, unused]
    FundHolding:
      type: object
      properties:
        member: {type: string}
        currency: {type: string}
        contribution: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        held: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        coming: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'Debited, and
            not yet confirmed.'}
        leaving: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'Returned,
            and not yet confirmed.'}
        held_by_group:
          type: object
          additionalProperties: {$ref: '#/components/schemas/Money'}
      required: [coming, contribution, currency, held, held_by_group, leaving, member]
    GroupMargin:
      type: object
      properties:
        group:
          enum: [currency, interest-rate]
          type: string
          description: '* `currency` - currency products

            * `interest-rate` - rate swaps'
          x-spec-enum-id: 1b95165664d38bca
        value_at_risk: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        size_add_on: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
      required: [group, size_add_on, value_at_risk]
    GroupRisk:
      type: object
      properties:
        group: {type: string}
        value_at_risk: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        heaviest:
          type: array
          items: {$ref: '#/components/schemas/TradePart'}
        other_trades: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: The rest
            of the value at risk.}
        scenarios:
          type: array
          items: {$ref: '#/components/schemas/ScenarioOutcome'}
          description: The worst first.
      required: [group, heaviest, other_trades, scenarios, value_at_risk]
    Headroom:
      type: object
      properties:
        snapshot: {$ref: '#/components/schemas/Basis'}
        projections:
          type: array
          items: {$ref: '#/components/schemas/Projection'}
        pools:
          type: array
          items: {$ref: '#/components/schemas/PoolCover'}
      required: [pools, projections, snapshot]
    HouseAccount:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        use:
          enum: [cls, bank]
          type: string
          description: '* `cls` - At CLS

            * `bank` - Outside CLS'
          x-spec-enum-id: 42747ed26203a904
        currency: {type: string, maxLength: 3}
        bank_bic: {type: string, title: BIC of the bank, maxLength: 11}
        number: {type: string, maxLength: 34}
        current: {type: boolean, default: true}
      required: [bank_bic, currency, id, number, use]
    HouseAnswerRequest:
      type: object
      properties:
        answer: {type: string, minLength: 1, maxLength: 2000}
      required: [answer]
    IndexChange:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        procedure: {type: string, description: 'index-conversion, successor-index, index-cash-settlement, discounting-switch'}
        status: {type: string, description: 'announced, effective, withdrawn'}
        currency: {type: string, maxLength: 3}
        index: {type: string, description: 'The series that ceases, or that stops discounting.', maxLength: 30}
        successor: {type: string, maxLength: 30}
        spreads_bp:
          type: object
          additionalProperties: {type: string}
          readOnly: true
          description: By tenor, or under `all`.
        ceases_on: {type: string, format: date, nullable: true, description: The first day for which the index is
            not fixed.}
        day: {type: string, format: date, description: The business day at whose end it takes effect.}
        announced_at: {type: string, format: date-time}
        statement: {type: string, description: 'The grounds, in words for every member.'}
        note: {type: string, description: 'Why it was last postponed, or withdrawn.'}
        event: {type: integer, nullable: true}
      required: [announced_at, currency, day, id, index, procedure, spreads_bp, statement, status]
    IndexChangeLine:
      type: object
      properties:
        account: {type: string}
        before:
          allOf:
          - {$ref: '#/components/schemas/Money'}
          description: The value without what is instructed.
        after: {$ref: '#/components/schemas/Money'}
        cash:
          allOf:
          - {$ref: '#/components/schemas/Money'}
          description: Positive where the member receives.
        transaction: {type: integer}
        terms: {type: string, description: As they would be afterwards.}
      required: [account, after, before, cash, terms, transaction]
    IndexChangePreview:
      type: object
      properties:
        change: {$ref: '#/components/schemas/IndexChange'}
        totals:
          type: array
          items: {$ref: '#/components/schemas/IndexChangeTotal'}
        lines:
          type: array
          items: {$ref: '#/components/schemas/IndexChangeLine'}
      required: [change, lines, totals]
    IndexChangeTotal:
      type: object
      properties:
        account: {type: string}
        before:
          allOf:
          - {$ref: '#/components/schemas/Money'}
          description: The value without what is instructed.
        after: {$ref: '#/components/schemas/Money'}
        cash:
          allOf:
          - {$ref: '#/components/schemas/Money'}
          description: Positive where the member receives.
        transactions: {type: integer}
      required: [account, after, before, cash, transactions]
    Input:
      type: object
      properties:
        name: {type: string}
        money:
          allOf:
          - {$ref: '#/components/schemas/Money'}
          nullable: true
        text: {type: string, nullable: true, description: An input that is not money.}
        sign: {type: integer, description: '1 or -1 for a term of a sum, or else 0.'}
        why: {type: string, nullable: true, description: Where this input is explained in its turn.}
      required: [money, name, sign, text, why]
    IssuedToken:
      type: object
      properties:
        token: {$ref: '#/components/schemas/Token'}
        secret: {type: string, nullable: true, description: 'It is not kept, so a replay has null here.'}
      required: [secret, token]
    JobRun:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        day: {type: string, format: date}
        job: {type: string, maxLength: 60}
        title: {type: string, readOnly: true}
        due_at: {type: string, format: date-time}
        status:
          enum: [waiting, done, failed]
          type: string
          description: '* `waiting` - Waiting

            * `done` - Done

            * `failed` - Failed'
          x-spec-enum-id: de714bef77c1b551
        started_at: {type: string, format: date-time, nullable: true}
        late: {type: boolean, readOnly: true}
        outcome: {type: string, description: 'What it did, or why it failed.'}
      required: [day, due_at, id, job, late, title]
    LateNoteRequest:
      type: object
      properties:
        note: {type: string, default: '', description: Why you are late. Needed after `due_at`., maxLength: 2000}
    Layer:
      type: object
      properties:
        layer: {type: string}
        available: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        used: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
      required: [available, layer, used]
    LedgerAccount:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        kind:
          enum: [settlement, near-legs, prefunding, charges, swap-cash, collateral, trapped, default-fund, clearing,
            position, own-funds, income, cls, bank, in-transit, suspense, frozen, lost, close-out]
          type: string
          description: '* `settlement` - Due through CLS

            * `near-legs` - Swap-line near legs

            * `prefunding` - Prefunding held

            * `charges` - Due outside CLS

            * `swap-cash` - Due under rate swaps

            * `collateral` - Cash collateral

            * `trapped` - Member''s cash trapped at CLS

            * `default-fund` - Default fund contribution

            * `clearing` - House as counterparty

            * `position` - House currency position

            * `own-funds` - Own funds

            * `income` - Income and costs

            * `cls` - Cash at CLS

            * `bank` - Cash at the house''s bank

            * `in-transit` - Cash in transit

            * `suspense` - Unexplained cash

            * `frozen` - House''s cash trapped at CLS

            * `lost` - Cash lost at a bank

            * `close-out` - Close-out of defaults'
          x-spec-enum-id: f2276657abf15343
        currency: {type: string, maxLength: 3}
        member: {type: string, nullable: true}
        pool: {type: string, nullable: true}
      required: [currency, id, kind, member, pool]
    LedgerEntry:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string, nullable: true}
        source_type: {type: string}
        postings:
          type: array
          items: {$ref: '#/components/schemas/Posting'}
          description: The debit, and then the credit.
        cause: {type: string, maxLength: 40}
        title: {type: string, maxLength: 100}
        clause: {type: string, maxLength: 40}
        value_date: {type: string, format: date}
        recorded_at: {type: string, format: date-time}
        pair: {type: string, description: The pair whose business days it follows., maxLength: 6}
        source_id: {type: integer, maximum: 9223372036854775807, minimum: -9223372036854775808, format: int64}
        reverses: {type: integer, nullable: true}
      required: [cause, clause, id, member, postings, recorded_at, source_id, source_type, title, value_date]
    Licence:
      type: object
      properties:
        valid_from: {type: string, format: date}
        valid_to: {type: string, format: date, nullable: true}
        products: {type: string}
        kind: {type: string}
        currencies:
          type: array
          items: {type: string}
        cross_currency_swaps: {type: boolean}
        is_restricted: {type: boolean}
      required: [cross_currency_swaps, currencies, is_restricted, kind, products, valid_from, valid_to]
    Limit:
      type: object
      properties:
        valid_from: {type: string, format: date}
        valid_to: {type: string, format: date, nullable: true}
        amount: {$ref: '#/components/schemas/Money'}
      required: [amount, valid_from, valid_to]
    Line:
      type: object
      properties:
        role: {type: string, description: 'ends, starts, ended, started, held or released'}
        transaction: {type: integer, nullable: true}
        account: {type: string}
        terms: {type: string}
        reference: {type: string}
      required: [account, reference, role, terms, transaction]
    LineChange:
      type: object
      description: '`then` and the three changes add up to `now`.'
      properties:
        item: {type: string}
        then: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        house: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'Parameters,
            and margin that the house has set.'}
        market: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'Prices, scenarios
            and the passing of time.'}
        trades: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        now: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
      required: [house, item, market, now, then, trades]
    LineTotal:
      type: object
      properties:
        amount: {$ref: '#/components/schemas/Money'}
        drawn: {$ref: '#/components/schemas/Money'}
        free: {$ref: '#/components/schemas/Money'}
      required: [amount, drawn, free]
    LineUse:
      type: object
      properties:
        amount: {$ref: '#/components/schemas/Money'}
        drawn: {$ref: '#/components/schemas/Money'}
        free: {$ref: '#/components/schemas/Money'}
        member: {type: string, readOnly: true, nullable: true}
      required: [amount, drawn, free, member]
    Lineage:
      type: object
      properties:
        trade_id: {type: string, nullable: true}
        reference: {type: string}
        origin:
          allOf:
          - {$ref: '#/components/schemas/LineageStep'}
          nullable: true
        fate:
          allOf:
          - {$ref: '#/components/schemas/LineageStep'}
          nullable: true
        locked_by:
          allOf:
          - {$ref: '#/components/schemas/Event'}
          nullable: true
      required: [fate, locked_by, origin, reference, trade_id]
    LineageStep:
      type: object
      properties:
        event: {$ref: '#/components/schemas/Event'}
        transactions:
          type: array
          items: {$ref: '#/components/schemas/Line'}
      required: [event, transactions]
    Liquidity:
      type: object
      properties:
        snapshot: {$ref: '#/components/schemas/Basis'}
        days:
          type: array
          items: {$ref: '#/components/schemas/LiquidityDay'}
      required: [days, snapshot]
    LiquidityDay:
      type: object
      properties:
        day: {type: string, format: date}
        currency: {type: string}
        two_largest_payers: {$ref: '#/components/schemas/Strain'}
        largest_bank: {$ref: '#/components/schemas/Strain'}
      required: [currency, day, largest_bank, two_largest_payers]
    Listing:
      type: object
      properties:
        asset: {type: string}
        haircut: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true, description: In
            percent.}
        issuer_share: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true, description: In
            percent of a pool's collateral.}
        bond:
          allOf:
          - {$ref: '#/components/schemas/Bond'}
          nullable: true
        stale: {type: boolean}
        objection: {type: string, nullable: true, description: Why it counts for nothing today.}
      required: [asset, bond, haircut, issuer_share, objection, stale]
    Loaded:
      type: object
      properties:
        read: {type: integer}
        new: {type: integer}
      required: [new, read]
    MarginCall:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        assessment: {$ref: '#/components/schemas/Assessment'}
        preliminary:
          allOf:
          - {$ref: '#/components/schemas/Assessment'}
          nullable: true
        payment: {$ref: '#/components/schemas/Payment'}
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: In the clearing
            currency.}
        rate: {type: string, format: decimal, pattern: '^-?\d{0,6}(?:\.\d{0,14})?$', nullable: true, description: 'Dollars
            for one unit, if the debit was converted.'}
        failed_at: {type: string, format: date-time, nullable: true}
        made_good_at: {type: string, format: date-time, nullable: true}
      required: [amount, assessment, id, payment, preliminary]
    Mark:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        trade: {type: integer, nullable: true}
        trade_id: {type: string, nullable: true}
        currency: {type: string}
        account: {type: string}
        day: {type: string, format: date}
        settles_on: {type: string, format: date}
        present_value: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        mark: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        variation_margin: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        interest: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', title: Price alignment
            interest}
        interest_base: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        transaction: {type: integer}
      required: [account, currency, day, id, interest, interest_base, mark, present_value, settles_on, trade, trade_id,
        transaction, variation_margin]
    MarketDelivery:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        sent_by: {type: string, nullable: true}
        approved_by: {type: string, nullable: true}
        source: {type: string, maxLength: 255}
        illustrative: {type: boolean, description: 'Generated for show, not observed in any market.'}
        values: {type: integer, maximum: 2147483647, minimum: 0, title: New values}
        received_at: {type: string, format: date-time}
        reason: {type: string, description: Why a value was overridden.}
      required: [approved_by, id, illustrative, received_at, sent_by, source, values]
    MarketFlag:
      type: object
      properties:
        trouble:
          enum: [jump, missing, stale]
          type: string
          description: '* `jump` - jump

            * `missing` - missing

            * `stale` - stale'
          x-spec-enum-id: 1da8f2338370f7b8
        series: {type: string}
        detail: {type: string}
        observation: {type: integer, nullable: true}
      required: [detail, observation, series, trouble]
    MaximumAmount:
      type: object
      properties:
        valid_from: {type: string, format: date}
        valid_to: {type: string, format: date, nullable: true}
        amount: {$ref: '#/components/schemas/Money'}
        member: {type: string, readOnly: true, nullable: true}
      required: [amount, member, valid_from, valid_to]
    Measure:
      type: object
      description: The margins are the unit's Additional Margin.
      properties:
        id: {type: integer, readOnly: true}
        kind: {type: string}
        made_at: {type: string, format: date-time}
        takers:
          type: array
          items: {type: string}
        price_source: {type: string}
        currency: {type: string}
        unit: {type: string, maxLength: 12}
        margin_before: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true, description: Empty
            if there was no market to work it out in.}
        margin_after: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true}
        event: {type: integer}
        auction: {type: integer, nullable: true}
      required: [currency, event, id, kind, made_at, price_source, takers, unit]
    Meeting:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        purpose:
          enum: [default, simulation, advice]
          type: string
          description: '* `default` - A member''s default

            * `simulation` - A default simulation

            * `advice` - Advice'
          x-spec-enum-id: e978d7e914fde483
        place: {type: string, maxLength: 200}
        convened_at: {type: string, format: date-time}
        starts_at: {type: string, format: date-time}
        status:
          enum: [convened, open, closed, cancelled]
          type: string
          description: '* `convened` - Convened

            * `open` - In session

            * `closed` - Closed

            * `cancelled` - Cancelled'
          x-spec-enum-id: 44e67469a3ef2c16
        opened_at: {type: string, format: date-time, nullable: true}
        closed_at: {type: string, format: date-time, nullable: true}
        committee: {type: integer}
      required: [committee, convened_at, id, place, purpose, starts_at]
    Member:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        code: {type: string, pattern: '^[A-Z][A-Z0-9]{1,11}$', maxLength: 12}
        name: {type: string, maxLength: 140}
        lei: {type: string, maxLength: 20}
        bic: {type: string, maxLength: 11}
        clearing_currency:
          enum: [CHF, EUR, GBP]
          type: string
          description: '* `CHF` - CHF

            * `EUR` - EUR

            * `GBP` - GBP'
          x-spec-enum-id: b7eb102655f8829a
        standing:
          enum: [suspended, restricted, licensed, admitted, terminated, applicant]
          type: string
          description: '* `suspended` - Suspended

            * `restricted` - Restricted

            * `licensed` - Licensed

            * `admitted` - Starts later

            * `terminated` - Terminated

            * `applicant` - Applicant'
          x-spec-enum-id: 3be1c5dfdff31a1e
          readOnly: true
        flagged: {type: boolean, readOnly: true}
        contacts:
          type: array
          items: {$ref: '#/components/schemas/Contact'}
          readOnly: true
      required: [bic, clearing_currency, code, contacts, flagged, lei, name, standing]
    MemberRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        code: {type: string, minLength: 1, pattern: '^[A-Z][A-Z0-9]{1,11}$', maxLength: 12}
        name: {type: string, minLength: 1, maxLength: 140}
        lei: {type: string, minLength: 1, maxLength: 20}
        bic: {type: string, minLength: 1, maxLength: 11}
        clearing_currency:
          enum: [CHF, EUR, GBP]
          type: string
          description: '* `CHF` - CHF

            * `EUR` - EUR

            * `GBP` - GBP'
          x-spec-enum-id: b7eb102655f8829a
      required: [bic, clearing_currency, code, lei, name]
    MemberStress:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        day: {type: string, format: date}
        member: {type: string}
        scenario: {type: string}
        loss: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        margin: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        uncovered: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
      required: [day, id, loss, margin, member, scenario, uncovered]
    Minutes:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        text: {type: string, readOnly: true, maxLength: 2000}
        digest: {type: string, readOnly: true, title: SHA-256}
        signed_at: {type: string, format: date-time, readOnly: true}
      required: [digest, signed_at, text]
    MinutesRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        deliberations: {type: string, writeOnly: true, minLength: 1, maxLength: 20000}
      required: [deliberations]
    Money:
      type: object
      properties:
        currency: {type: string}
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
      required: [amount, currency]
    Motion:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        text: {type: string, maxLength: 2000}
        mover: {type: string, readOnly: true}
        status:
          enum: [open, tied, carried, lost]
          type: string
          description: '* `open` - Open

            * `tied` - Tied

            * `carried` - Carried

            * `lost` - Lost'
          x-spec-enum-id: 694050a16ce59260
          readOnly: true
        result: {type: string, readOnly: true, description: 'The count, in words.', maxLength: 2000}
        decided_at: {type: string, format: date-time, readOnly: true, nullable: true}
        votes:
          type: array
          items: {$ref: '#/components/schemas/Vote'}
          readOnly: true
      required: [decided_at, id, mover, result, status, text, votes]
    MotionRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        text: {type: string, minLength: 1, maxLength: 2000}
      required: [text]
    Movement:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        pool: {type: string}
        target: {type: string, nullable: true}
        asked_by: {type: string, nullable: true}
        approved_by: {type: string, nullable: true}
        payment_in:
          allOf:
          - {$ref: '#/components/schemas/Payment'}
          nullable: true
        payment_out:
          allOf:
          - {$ref: '#/components/schemas/Payment'}
          nullable: true
        delivery_in:
          allOf:
          - {$ref: '#/components/schemas/CustodyDelivery'}
          nullable: true
        delivery_out:
          allOf:
          - {$ref: '#/components/schemas/CustodyDelivery'}
          nullable: true
        next_step: {type: string, readOnly: true}
        kind:
          enum: [deposit, withdrawal, substitution, transfer, return]
          type: string
          description: '* `deposit` - Deposit

            * `withdrawal` - Withdrawal

            * `substitution` - Substitution

            * `transfer` - Transfer

            * `return` - Return of excess'
          x-spec-enum-id: 6066bf50b0ab81e2
        asset_in: {type: string, maxLength: 12}
        quantity_in: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        asset_out: {type: string, maxLength: 12}
        quantity_out: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        asked_at: {type: string, format: date-time}
        expires_at: {type: string, format: date-time, nullable: true, description: When it lapses if nobody has
            decided.}
        status:
          enum: [requested, awaiting, held, releasing, settled, rejected, cancelled, failed]
          type: string
          description: '* `requested` - Requested

            * `awaiting` - Awaiting delivery

            * `held` - Release held

            * `releasing` - Releasing

            * `settled` - Settled

            * `rejected` - Rejected

            * `cancelled` - Cancelled

            * `failed` - Failed'
          x-spec-enum-id: ffb277a1393e158d
        note: {type: string, description: 'Why it is held, or why it ended.'}
        approved_at: {type: string, format: date-time, nullable: true}
        ended_at: {type: string, format: date-time, nullable: true}
      required: [approved_by, asked_at, asked_by, delivery_in, delivery_out, id, kind, next_step, payment_in, payment_out,
        pool, target]
    NettingAgreement:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string}
        valid_from: {type: string, format: date}
        valid_to: {type: string, format: date, nullable: true, description: The first day on which it no longer
            applies.}
      required: [id, member, valid_from]
    NettingChoice:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        account: {type: string}
        valid_from: {type: string, format: date}
        valid_to: {type: string, format: date, nullable: true, description: The first day on which it no longer
            applies.}
        level:
          enum: [1, 2, 3]
          type: integer
          description: '* `1` - 1: All periods match

            * `2` - 2: Unpaid periods match

            * `3` - 3: Unpaid periods match, and fixed rates blend'
          x-spec-enum-id: f68b04db628e6e57
          minimum: 0
          maximum: 32767
        nightly:
          enum: [both, netting, accumulation, '']
          type: string
          description: '* `both` - Netting and accumulation

            * `netting` - Netting only

            * `accumulation` - Accumulation only'
          x-spec-enum-id: 674038de91176235
      required: [account, id, level, valid_from]
    NewBidRequest:
      type: object
      properties:
        price: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'For one unit;
            positive if you pay. In a two-way auction, for portfolio A.'}
        price_b: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true, description: For
            portfolio B of a two-way auction.}
        units: {type: integer, maximum: 1000, minimum: 1, default: 1}
        invitee: {type: string, default: '', description: A customer's LEI., maxLength: 20}
      required: [price]
    NewTokenRequest:
      type: object
      properties:
        name: {type: string, minLength: 1, maxLength: 60}
        rights:
          type: array
          items:
            enum: [act-for-firm, manage-firm-access, read]
            type: string
            description: '* `act-for-firm` - act-for-firm

              * `manage-firm-access` - manage-firm-access

              * `read` - read'
            x-spec-enum-id: d0bccb60f442104e
        days: {type: integer, maximum: 366, minimum: 1}
      required: [days, name, rights]
    Nomination:
      type: object
      properties:
        valid_from: {type: string, format: date}
        valid_to: {type: string, format: date, nullable: true}
        currency: {type: string}
        bank: {type: string, readOnly: true, nullable: true}
        account: {type: string}
      required: [account, bank, currency, valid_from, valid_to]
    NomineeRejectionRequest:
      type: object
      properties:
        criterion:
          enum: [a, b, c, d, e, f]
          type: string
          description: '* `a` - a

            * `b` - b

            * `c` - c

            * `d` - d

            * `e` - e

            * `f` - f'
          x-spec-enum-id: f828ed97de5e3e4a
        reason: {type: string, minLength: 1, maxLength: 2000}
    NoteRequest:
      type: object
      properties:
        note: {type: string, minLength: 1, maxLength: 2000}
      required: [note]
    Notice:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string}
        subject: {type: string}
        body: {type: string}
        link: {type: string, maxLength: 200}
        sent_at: {type: string, format: date-time}
      required: [body, id, member, sent_at, subject]
    Observation:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        value: {type: string, format: decimal}
        jumped_from: {type: string, format: decimal, nullable: true}
        is_replaced: {type: boolean, description: A later revision has taken its place.}
        illustrative: {type: boolean}
        name: {type: string, maxLength: 100}
        date: {type: string, format: date}
        time: {type: string, pattern: '^[0-2][0-9]:[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?$', nullable: true}
        effective_at: {type: string, format: date-time, description: From when it prices anything.}
        revision: {type: integer, maximum: 32767, minimum: 0}
        held: {type: boolean, description: 'It jumped, and prices nothing.'}
        delivery: {type: integer}
      required: [date, delivery, effective_at, held, id, illustrative, is_replaced, jumped_from, name, revision,
        value]
    ObservationRequest:
      type: object
      properties:
        value: {type: string, format: decimal}
        jumped_from: {type: string, format: decimal, nullable: true}
        is_replaced: {type: boolean, description: A later revision has taken its place.}
        illustrative: {type: boolean}
        name: {type: string, minLength: 1, maxLength: 100}
        date: {type: string, format: date}
        time: {type: string, pattern: '^[0-2][0-9]:[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?$', nullable: true}
        effective_at: {type: string, format: date-time, description: From when it prices anything.}
        revision: {type: integer, maximum: 32767, minimum: 0}
        held: {type: boolean, description: 'It jumped, and prices nothing.'}
        delivery: {type: integer}
      required: [date, delivery, effective_at, held, illustrative, is_replaced, jumped_from, name, revision, value]
    Offer:
      type: object
      properties:
        actions:
          type: array
          items: {$ref: '#/components/schemas/Action'}
      required: [actions]
    OpenSwap:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        trade: {type: integer, nullable: true}
        account: {type: string}
        product: {type: string}
        side:
          enum: [buy, sell]
          type: string
          description: '* `buy` - Buy

            * `sell` - Sell'
          x-spec-enum-id: 920814eb0ee9f573
        description: {type: string, readOnly: true}
        terms: {description: Between BUYER and SELLER.}
        novated_on: {type: string, format: date}
        maturity: {type: string, format: date}
      required: [account, description, id, maturity, novated_on, product, side, terms]
    Order:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        name: {type: string, maxLength: 60}
        spooled_at: {type: string, format: date-time, nullable: true}
        withdrawn_at: {type: string, format: date-time, nullable: true, description: Its payment had changed before
            it could leave.}
      required: [id, name]
    Package:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        name: {type: string, title: Package id, maxLength: 100}
        size: {type: integer, maximum: 2147483647, minimum: 0}
        arrived: {type: integer, maximum: 2147483647, minimum: 0}
        due_at: {type: string, format: date-time, description: It is rejected unless it is whole before this.}
        status: {type: string, description: '`incomplete`, or else the status of its trades.'}
      required: [due_at, id, name, size, status]
    PaginatedAcceptanceList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Acceptance'}
    PaginatedAlertList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Alert'}
    PaginatedApplicationList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Application'}
    PaginatedAssessmentList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Assessment'}
    PaginatedAuctionList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Auction'}
    PaginatedAuditEntryList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/AuditEntry'}
    PaginatedBackloadList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Backload'}
    PaginatedBacktestList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Backtest'}
    PaginatedBalanceList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Balance'}
    PaginatedBankFileList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/BankFile'}
    PaginatedBankList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Bank'}
    PaginatedBasisList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Basis'}
    PaginatedBreakList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Break'}
    PaginatedCaseList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Case'}
    PaginatedChargeList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Charge'}
    PaginatedCircularList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Circular'}
    PaginatedCircularResponseList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/CircularResponse'}
    PaginatedClearingAgencyList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/ClearingAgency'}
    PaginatedClosingDayList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/ClosingDay'}
    PaginatedCommitteeList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Committee'}
    PaginatedCompressionList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Compression'}
    PaginatedContributionList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Contribution'}
    PaginatedCurveList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Curve'}
    PaginatedCustodyDeliveryList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/CustodyDelivery'}
    PaginatedCycleList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Cycle'}
    PaginatedDailyCashList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/DailyCash'}
    PaginatedDefaultPaymentList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/DefaultPayment'}
    PaginatedDelegateList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Delegate'}
    PaginatedDesignationList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Designation'}
    PaginatedDrawingList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Drawing'}
    PaginatedEventList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Event'}
    PaginatedFailureList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Failure'}
    PaginatedHouseAccountList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/HouseAccount'}
    PaginatedIndexChangeList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/IndexChange'}
    PaginatedJobRunList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/JobRun'}
    PaginatedLedgerEntryList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/LedgerEntry'}
    PaginatedMarginCallList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/MarginCall'}
    PaginatedMarkList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Mark'}
    PaginatedMarketDeliveryList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/MarketDelivery'}
    PaginatedMaximumAmountList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/MaximumAmount'}
    PaginatedMeetingList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Meeting'}
    PaginatedMemberList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Member'}
    PaginatedMemberStressList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/MemberStress'}
    PaginatedMovementList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Movement'}
    PaginatedNettingAgreementList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/NettingAgreement'}
    PaginatedNettingChoiceList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/NettingChoice'}
    PaginatedNoticeList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Notice'}
    PaginatedObservationList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Observation'}
    PaginatedOpenSwapList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/OpenSwap'}
    PaginatedPackageList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Package'}
    PaginatedPaymentList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Payment'}
    PaginatedPoolOfMemberList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/PoolOfMember'}
    PaginatedPoolVariationList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/PoolVariation'}
    PaginatedPortingRequestList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/PortingRequest'}
    PaginatedPrefundingList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Prefunding'}
    PaginatedQuoteList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Quote'}
    PaginatedReportSummaryList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/ReportSummary'}
    PaginatedRequestList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Request'}
    PaginatedRoundList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Round'}
    PaginatedSeatList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Seat'}
    PaginatedSecurityPriceList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/SecurityPrice'}
    PaginatedSizingList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Sizing'}
    PaginatedSpokespersonList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Spokesperson'}
    PaginatedStressScenarioList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/StressScenario'}
    PaginatedStressTestList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/StressTest'}
    PaginatedSubstitutionList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Substitution'}
    PaginatedTokenList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Token'}
    PaginatedTradeList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/Trade'}
    PaginatedTransactionAccountList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/TransactionAccount'}
    PaginatedUploadRunList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/UploadRun'}
    PaginatedUserList:
      type: object
      required: [results]
      properties:
        next: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cD00ODY%3D"'}
        previous: {type: string, nullable: true, format: uri, example: 'http://api.example.org/accounts/?cursor=cj0xJnA9NDg3'}
        results:
          type: array
          items: {$ref: '#/components/schemas/User'}
    Paper:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        kind:
          enum: [agenda, briefing, guest, remark, statement]
          type: string
          description: '* `agenda` - Agenda

            * `briefing` - Briefing

            * `guest` - Guest, who has signed the undertaking

            * `remark` - Remark

            * `statement` - Statement of the committee'
          x-spec-enum-id: 7fa20718efc043fa
        text: {type: string, maxLength: 2000}
        file_name: {type: string, readOnly: true}
        author: {type: string, readOnly: true, nullable: true}
        added_at: {type: string, format: date-time, readOnly: true}
      required: [added_at, author, file_name, id, kind, text]
    PaperRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        kind:
          enum: [agenda, briefing, guest, remark, statement]
          type: string
          description: '* `agenda` - Agenda

            * `briefing` - Briefing

            * `guest` - Guest, who has signed the undertaking

            * `remark` - Remark

            * `statement` - Statement of the committee'
          x-spec-enum-id: 7fa20718efc043fa
        text: {type: string, minLength: 1, maxLength: 2000}
      required: [kind, text]
    Parameter:
      type: object
      properties:
        name: {type: string}
        title: {type: string}
        clause: {type: string}
        special: {type: boolean, description: Whether a change needs a consultation.}
        value: {type: string}
        scheduled:
          type: array
          items: {$ref: '#/components/schemas/ScheduledValue'}
      required: [clause, name, scheduled, special, title, value]
    Participation:
      type: object
      properties:
        duty: {type: string}
        minimum: {type: integer, maximum: 2147483647, minimum: 0}
        invitees:
          type: array
          items: {type: string}
          readOnly: true
          description: The LEIs of the customers that you may bid for.
        result:
          type: array
          items: {type: string}
          readOnly: true
          description: Empty until the auction is decided.
      required: [duty, invitees, result]
    Payment:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string, nullable: true}
        clause: {type: string}
        outstanding: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        house_account: {$ref: '#/components/schemas/HouseAccount'}
        reference: {type: string, maxLength: 16}
        uetr: {type: string, format: uuid}
        purpose: {type: string, maxLength: 40}
        method:
          enum: [expected, direct-debit, transfer]
          type: string
          description: '* `expected` - Sent by the payer

            * `direct-debit` - Direct debit

            * `transfer` - Transfer by the house'
          x-spec-enum-id: 33f4cbedd727a5e7
        currency: {type: string, maxLength: 3}
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        paid: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        value_date: {type: string, format: date}
        deadline: {type: string, format: date-time, nullable: true}
        other_bic: {type: string, title: BIC of the other party, maxLength: 11}
        other_account: {type: string, maxLength: 34}
        other_bank_bic: {type: string, title: BIC of the other party's bank, maxLength: 11}
        issued_at: {type: string, format: date-time}
        status:
          enum: [open, paid, refused, missed, replaced, cancelled]
          type: string
          description: '* `open` - Open

            * `paid` - Paid

            * `refused` - Refused

            * `missed` - Missed

            * `replaced` - Replaced

            * `cancelled` - Cancelled'
          x-spec-enum-id: 40b8abea8fc3a17d
        note: {type: string, description: Why it is no longer open.}
      required: [amount, clause, currency, house_account, id, issued_at, member, method, other_bic, outstanding,
        purpose, reference, uetr, value_date]
    PaymentDetail:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string, nullable: true}
        clause: {type: string}
        outstanding: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        house_account: {$ref: '#/components/schemas/HouseAccount'}
        confirmations:
          type: array
          items: {$ref: '#/components/schemas/Confirmation'}
        orders:
          type: array
          items: {$ref: '#/components/schemas/Order'}
        reference: {type: string, maxLength: 16}
        uetr: {type: string, format: uuid}
        purpose: {type: string, maxLength: 40}
        method:
          enum: [expected, direct-debit, transfer]
          type: string
          description: '* `expected` - Sent by the payer

            * `direct-debit` - Direct debit

            * `transfer` - Transfer by the house'
          x-spec-enum-id: 33f4cbedd727a5e7
        currency: {type: string, maxLength: 3}
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        paid: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        value_date: {type: string, format: date}
        deadline: {type: string, format: date-time, nullable: true}
        other_bic: {type: string, title: BIC of the other party, maxLength: 11}
        other_account: {type: string, maxLength: 34}
        other_bank_bic: {type: string, title: BIC of the other party's bank, maxLength: 11}
        issued_at: {type: string, format: date-time}
        status:
          enum: [open, paid, refused, missed, replaced, cancelled]
          type: string
          description: '* `open` - Open

            * `paid` - Paid

            * `refused` - Refused

            * `missed` - Missed

            * `replaced` - Replaced

            * `cancelled` - Cancelled'
          x-spec-enum-id: 40b8abea8fc3a17d
        note: {type: string, description: Why it is no longer open.}
      required: [amount, clause, confirmations, currency, house_account, id, issued_at, member, method, orders,
        other_bic, outstanding, purpose, reference, uetr, value_date]
    PaymentEffect:
      type: object
      description: '`excess` is what would be debited as prefunding.'
      properties:
        member: {type: string}
        before: {$ref: '#/components/schemas/Projection'}
        after:
          allOf:
          - {$ref: '#/components/schemas/Projection'}
          description: With the trades that would be novated.
        with_all:
          allOf:
          - {$ref: '#/components/schemas/Projection'}
          description: With the rejected trades too, as far as they can be valued.
      required: [after, before, member, with_all]
    PoolCover:
      type: object
      properties:
        pool: {type: string}
        snapshot: {$ref: '#/components/schemas/Basis'}
        cover: {$ref: '#/components/schemas/Cover'}
      required: [cover, pool, snapshot]
    PoolNow:
      type: object
      properties:
        pool: {type: string}
        snapshot: {$ref: '#/components/schemas/Basis'}
        cover: {$ref: '#/components/schemas/Cover'}
        holdings:
          type: array
          items: {$ref: '#/components/schemas/CollateralPosition'}
      required: [cover, holdings, pool, snapshot]
    PoolOfMember:
      type: object
      properties:
        code: {type: string, maxLength: 40}
        member: {type: string}
        currency: {type: string}
        kind: {type: string}
        purpose: {type: string, description: What a sub pool is kept apart for., maxLength: 140}
        closed_on: {type: string, format: date, nullable: true}
      required: [code, currency, kind, member]
    PoolVariation:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        pool: {type: string}
        pair: {type: string}
        currency: {type: string}
        day: {type: string, format: date}
        settles_on: {type: string, format: date}
        snapshot: {$ref: '#/components/schemas/Basis'}
        present_value: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        mark: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        variation_margin: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        interest: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', title: Price alignment
            interest}
        interest_base: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        transactions: {type: integer, maximum: 2147483647, minimum: 0}
        settled_to_market: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: The
            part of the variation margin that is a settlement.}
      required: [currency, day, id, interest, interest_base, mark, pair, pool, present_value, settled_to_market,
        settles_on, snapshot, transactions, variation_margin]
    PortfolioLine:
      type: object
      properties:
        portfolio: {type: string, description: 'A or, in a two-way auction, also B.'}
        transaction: {type: integer}
        product: {type: string}
        day: {type: string, format: date}
        currency: {type: string}
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true, description: 'Over
            all units, and positive where the winner receives.'}
        side: {type: string, description: 'For a swap, whether the winner is the buyer or the seller of its terms.'}
        terms: {type: string, description: 'A swap''s terms, as JSON.'}
      required: [amount, currency, day, portfolio, product, side, terms, transaction]
    PortingAnswerRequest:
      type: object
      properties:
        accept: {type: boolean}
      required: [accept]
    PortingRequest:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        client_name: {type: string}
        client_lei: {type: string}
        choice: {type: string}
        replacement: {type: string, nullable: true}
        received_at: {type: string, format: date-time}
        answer_by: {type: string, format: date-time}
        status: {type: string}
      required: [answer_by, choice, client_lei, client_name, id, received_at, replacement, status]
    Posting:
      type: object
      properties:
        account: {$ref: '#/components/schemas/LedgerAccount'}
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        due: {type: string, format: date}
      required: [account, amount, due]
    Prefunding:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        payment: {$ref: '#/components/schemas/Payment'}
        projection: {$ref: '#/components/schemas/Projection'}
        snapshot: {$ref: '#/components/schemas/Basis'}
      required: [id, payment, projection, snapshot]
    Prerequisite:
      type: object
      properties:
        code: {type: string, readOnly: true, nullable: true}
        title: {type: string}
        clause: {type: string}
        missing:
          type: array
          items: {type: string}
        evidence:
          type: array
          items: {$ref: '#/components/schemas/Evidence'}
      required: [clause, code, evidence, missing, title]
    PreviewColumn:
      type: object
      properties:
        name: {type: string}
        figures: {type: boolean}
      required: [figures, name]
    PreviewColumnRequest:
      type: object
      properties:
        name: {type: string, minLength: 1}
        figures: {type: boolean}
      required: [figures, name]
    PreviewFact:
      type: object
      properties:
        name: {type: string}
        value: {type: string}
      required: [name, value]
    PreviewFactRequest:
      type: object
      properties:
        name: {type: string, minLength: 1}
        value: {type: string, minLength: 1}
      required: [name, value]
    Proceedings:
      type: object
      properties:
        papers:
          type: array
          items: {$ref: '#/components/schemas/Paper'}
        motions:
          type: array
          items: {$ref: '#/components/schemas/Motion'}
        minutes:
          allOf:
          - {$ref: '#/components/schemas/Minutes'}
          nullable: true
      required: [minutes, motions, papers]
    Progress:
      type: object
      properties:
        step: {type: string}
        done: {type: integer}
        total: {type: integer, description: 0 where the step cannot say how long it is.}
      required: [done, step, total]
    ProjectedPayments:
      type: object
      properties:
        snapshot: {$ref: '#/components/schemas/Basis'}
        projections:
          type: array
          items: {$ref: '#/components/schemas/Projection'}
      required: [projections, snapshot]
    Projection:
      type: object
      description: Amounts are positive where the member pays.
      properties:
        day: {type: string, format: date}
        currency: {type: string}
        trade_flows: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        forecast_variation: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        prefunded: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        obligation: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        maximum: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        excess: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
      required: [currency, day, excess, forecast_variation, maximum, obligation, prefunded, trade_flows]
    Question:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        question: {type: string, maxLength: 2000}
        asked_on: {type: string, format: date, readOnly: true}
        due_on: {type: string, format: date}
        answered_on: {type: string, format: date, readOnly: true, nullable: true}
        answer: {type: string, readOnly: true, maxLength: 2000}
      required: [answer, answered_on, asked_on, due_on, id, question]
    QuestionRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        question: {type: string, minLength: 1, maxLength: 2000}
        due_on: {type: string, format: date}
      required: [due_on, question]
    Quote:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        value: {type: string, format: decimal}
        jumped_from: {type: string, format: decimal, nullable: true}
        is_replaced: {type: boolean, description: A later revision has taken its place.}
        illustrative: {type: boolean}
        is_current: {type: boolean, description: Young enough to price with.}
        name: {type: string, maxLength: 100}
        date: {type: string, format: date}
        time: {type: string, pattern: '^[0-2][0-9]:[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?$', nullable: true}
        effective_at: {type: string, format: date-time, description: From when it prices anything.}
        revision: {type: integer, maximum: 32767, minimum: 0}
        held: {type: boolean, description: 'It jumped, and prices nothing.'}
        delivery: {type: integer}
      required: [date, delivery, effective_at, held, id, illustrative, is_current, is_replaced, jumped_from, name,
        revision, value]
    Reason:
      type: object
      properties:
        code:
          enum: [licence, parties, account, acceptance, package, cancelled, suspended, margin, margin-call, maximum-amount,
            product, currency-pair, payment-type, business-day, business-centre, minimum-term, maximum-term, swap-legs,
            start-date, notional, currency, index, stub, fixing, fixed-rate, payment-lag, spread, calculation-period,
            schedule, day-count, business-day-convention, fra, compounding, cap-floor]
          type: string
          description: '* `licence` - licence

            * `parties` - parties

            * `account` - account

            * `acceptance` - acceptance

            * `package` - package

            * `cancelled` - cancelled

            * `suspended` - suspended

            * `margin` - margin

            * `margin-call` - margin-call

            * `maximum-amount` - maximum-amount

            * `product` - product

            * `currency-pair` - currency-pair

            * `payment-type` - payment-type

            * `business-day` - business-day

            * `business-centre` - business-centre

            * `minimum-term` - minimum-term

            * `maximum-term` - maximum-term

            * `swap-legs` - swap-legs

            * `start-date` - start-date

            * `notional` - notional

            * `currency` - currency

            * `index` - index

            * `stub` - stub

            * `fixing` - fixing

            * `fixed-rate` - fixed-rate

            * `payment-lag` - payment-lag

            * `spread` - spread

            * `calculation-period` - calculation-period

            * `schedule` - schedule

            * `day-count` - day-count

            * `business-day-convention` - business-day-convention

            * `fra` - fra

            * `compounding` - compounding

            * `cap-floor` - cap-floor'
          x-spec-enum-id: ad13e8621542d1cc
        rule: {type: string}
        message: {type: string}
      required: [code, message, rule]
    ReasonRequest:
      type: object
      properties:
        reason: {type: string, minLength: 1, maxLength: 2000}
      required: [reason]
    RecallRequest:
      type: object
      properties:
        reason: {type: string, minLength: 1, maxLength: 2000}
        has_left: {type: boolean, default: false}
      required: [reason]
    Receipt:
      type: object
      properties:
        trades:
          type: array
          items: {$ref: '#/components/schemas/TradeDecision'}
          description: In the order in which they were sent.
      required: [trades]
    Report:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        kind: {type: string, maxLength: 40}
        title: {type: string, readOnly: true}
        clause: {type: string, readOnly: true}
        member: {type: string}
        day: {type: string, format: date, title: Business day}
        due_time: {type: string, pattern: '^[0-2][0-9]:[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?$', description: Its place
            in the timetable.}
        published_at: {type: string, format: date-time}
        headline: {type: string}
        sections: {description: 'Each has a title, columns, types and rows. A cell is a text, or a currency with
            an amount. Any `why` has, by "row,column", the page of the portal that explains an amount.'}
      required: [clause, day, due_time, headline, id, kind, member, published_at, sections, title]
    ReportSummary:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        kind: {type: string, maxLength: 40}
        title: {type: string, readOnly: true}
        clause: {type: string, readOnly: true}
        member: {type: string}
        day: {type: string, format: date, title: Business day}
        due_time: {type: string, pattern: '^[0-2][0-9]:[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?$', description: Its place
            in the timetable.}
        published_at: {type: string, format: date-time}
        headline: {type: string}
      required: [clause, day, due_time, headline, id, kind, member, published_at, title]
    Request:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string, nullable: true}
        maker: {type: string}
        decided_by: {type: string, nullable: true}
        action: {type: string, maxLength: 60}
        arguments: {}
        reason: {type: string}
        summary: {type: string}
        preview: {}
        made_at: {type: string, format: date-time}
        expires_at: {type: string, format: date-time}
        status:
          enum: [pending, approved, rejected, withdrawn, returned, expired]
          type: string
          description: '* `pending` - Pending

            * `approved` - Approved

            * `rejected` - Rejected

            * `withdrawn` - Withdrawn

            * `returned` - Returned

            * `expired` - Expired'
          x-spec-enum-id: 1d3836f4a52cf488
        decided_at: {type: string, format: date-time, nullable: true}
        decision_note: {type: string}
      required: [action, arguments, decided_by, expires_at, id, made_at, maker, member, preview, reason, summary]
    ResolutionRequest:
      type: object
      properties:
        resolution: {type: string, minLength: 1, maxLength: 2000}
      required: [resolution]
    ReviewRequest:
      type: object
      properties:
        accept: {type: boolean}
        note: {type: string, default: '', maxLength: 2000}
      required: [accept]
    Round:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        title: {type: string, maxLength: 100}
        starts_on: {type: string, format: date}
        due_on: {type: string, format: date, title: Last day}
        tests:
          type: array
          items: {$ref: '#/components/schemas/Trial'}
          readOnly: true
      required: [due_on, id, starts_on, tests, title]
    RoundRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        title: {type: string, minLength: 1, maxLength: 100}
        starts_on: {type: string, format: date}
        due_on: {type: string, format: date, title: Last day}
      required: [due_on, starts_on, title]
    RowFault:
      type: object
      properties:
        line: {type: integer, nullable: true}
        field: {type: string, nullable: true}
        message: {type: string}
      required: [field, line, message]
    RowFaultRequest:
      type: object
      properties:
        line: {type: integer, nullable: true}
        field: {type: string, nullable: true, minLength: 1}
        message: {type: string, minLength: 1}
      required: [field, line, message]
    ScenarioOutcome:
      type: object
      properties:
        day: {type: string, format: date, description: The day on which the move ended.}
        stressed: {type: boolean}
        loss: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        weight: {type: number, format: double, description: Its part in the value at risk.}
      required: [day, loss, stressed, weight]
    ScenarioResult:
      type: object
      properties:
        scenario: {type: integer}
        name: {type: string}
        members:
          type: array
          items: {type: string, maxLength: 12}
          description: Their codes, the larger first.
        uncovered: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
      required: [members, name, scenario, uncovered]
    ScheduledValue:
      type: object
      properties:
        valid_from: {type: string, format: date}
        value: {type: string, maxLength: 40}
      required: [valid_from, value]
    Seat:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string, readOnly: true, nullable: true}
        basis:
          enum: [stays, volunteer, volume, second-call, kept]
          type: string
          description: '* `stays` - Stays for another term

            * `volunteer` - Volunteered

            * `volume` - Selected by cleared volume

            * `second-call` - Volunteered at the second call

            * `kept` - Stays for want of a successor'
          x-spec-enum-id: a0973de4c60938b4
        terms_in_a_row: {type: integer, maximum: 32767, minimum: 0}
        confirm_by: {type: string, format: date, nullable: true, description: 'Empty once the firm has answered,
            or if it need not.'}
        exemption: {type: string, description: The firm's case for being released., maxLength: 2000}
        nominate_by: {type: string, format: date}
        rejections: {type: integer, maximum: 32767, minimum: 0}
        ended_on: {type: string, format: date, nullable: true}
        end_reason: {type: string, maxLength: 2000}
        committee: {type: integer}
      required: [basis, committee, id, member, nominate_by, terms_in_a_row]
    SeatAnswerRequest:
      type: object
      properties:
        exemption: {type: string, default: '', maxLength: 2000}
    SecurityPrice:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        isin: {type: string}
        day: {type: string, format: date}
        percent: {type: string, format: decimal, pattern: '^-?\d{0,3}(?:\.\d{0,6})?$'}
        source: {type: string, maxLength: 255}
        recorded_at: {type: string, format: date-time}
      required: [day, id, isin, percent, recorded_at, source]
    SecurityPriceRequest:
      type: object
      properties:
        isin: {type: string, minLength: 1}
        day: {type: string, format: date}
        percent: {type: string, format: decimal, pattern: '^-?\d{0,3}(?:\.\d{0,6})?$'}
        source: {type: string, minLength: 1, maxLength: 255}
        recorded_at: {type: string, format: date-time}
      required: [day, isin, percent, recorded_at, source]
    Share:
      type: object
      properties:
        member: {type: string, readOnly: true, nullable: true}
        maximum:
          allOf:
          - {$ref: '#/components/schemas/Money'}
          nullable: true
        projected: {$ref: '#/components/schemas/Money'}
      required: [maximum, member, projected]
    Sizing:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        peak: {$ref: '#/components/schemas/ScenarioResult'}
        first_day: {type: string, format: date, description: Of the stress tests behind it.}
        last_day: {type: string, format: date}
        size: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        minimum: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', title: Minimum contribution}
        approved_at: {type: string, format: date-time}
        due_on: {type: string, format: date}
      required: [approved_at, due_on, first_day, id, last_day, minimum, peak, size]
    Snapshot:
      type: object
      description: The snapshot on which a figure was worked out.
      properties:
        id: {type: integer, readOnly: true}
        day: {type: string, format: date}
        taken_at: {type: string, format: date-time}
        illustrative: {type: boolean}
        quotes:
          type: object
          additionalProperties:
            type: array
            items: {type: string}
          description: Value and date, by series.
        curve_ids:
          type: array
          items: {type: integer, maximum: 9223372036854775807, minimum: -9223372036854775808, format: int64}
        faults: {description: 'Why a curve could not be built, by its name.'}
      required: [day, id, illustrative, quotes, taken_at]
    SplitPartRequest:
      type: object
      properties:
        notional: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        reference: {type: string, maxLength: 100}
      required: [notional]
    SplitRequest:
      type: object
      properties:
        parts:
          type: array
          items: {$ref: '#/components/schemas/SplitPartRequest'}
          maxItems: 1000
      required: [parts]
    Spokesperson:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        user: {type: string}
        member: {type: string, readOnly: true, nullable: true}
        appointed_at: {type: string, format: date-time, readOnly: true}
      required: [appointed_at, id, member, user]
    SpokespersonRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        user: {type: string, minLength: 1}
      required: [user]
    Strain:
      type: object
      properties:
        members:
          type: array
          items: {type: string}
          description: The largest payer first.
        bank: {type: string}
        unpaid: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        own_funds: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
        swap_lines: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: What is
            free on the others' lines.}
        shortfall: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
      required: [bank, members, own_funds, shortfall, swap_lines, unpaid]
    StressScenario:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        kind:
          enum: [historical, hypothetical]
          type: string
          description: '* `historical` - historical

            * `hypothetical` - hypothetical'
          x-spec-enum-id: 9277bf7a3daf08bf
        name: {type: string, maxLength: 80}
        first_day: {type: string, format: date, nullable: true, description: A historical move runs from this day's
            values.}
        last_day: {type: string, format: date, nullable: true}
        moves: {}
        adopted_at: {type: string, format: date-time}
        retired_at: {type: string, format: date-time, nullable: true}
      required: [adopted_at, id, kind, moves, name]
    StressTest:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        scenarios:
          type: array
          items: {$ref: '#/components/schemas/ScenarioResult'}
          description: The worst first.
        day: {type: string, format: date}
        snapshot: {type: integer}
      required: [day, id, scenarios, snapshot]
    Substitution:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string, readOnly: true, nullable: true}
        old_bank: {type: string, readOnly: true, nullable: true}
        new_bank: {type: string, readOnly: true, nullable: true}
        earliest_day: {type: string, format: date, nullable: true, readOnly: true}
        currency:
          enum: [EUR, GBP, USD]
          type: string
          description: '* `EUR` - EUR

            * `GBP` - GBP

            * `USD` - USD'
          x-spec-enum-id: 9b3a5a872ad0ed07
        account: {type: string, maxLength: 34}
        status:
          enum: [demanded, notified, approved, scheduled, effective, cancelled]
          type: string
          description: '* `demanded` - Awaiting new bank

            * `notified` - Awaiting approval

            * `approved` - Waiting on the bank

            * `scheduled` - Scheduled

            * `effective` - In effect

            * `cancelled` - Cancelled'
          x-spec-enum-id: fe51e912dcda6aec
        demanded_on: {type: string, format: date, nullable: true}
        notice_on: {type: string, format: date, nullable: true}
        notice_ends_on: {type: string, format: date, nullable: true}
        approved_on: {type: string, format: date, nullable: true}
        effective_on: {type: string, format: date, nullable: true}
      required: [currency, earliest_day, id, member, new_bank, old_bank, status]
    SubstitutionNoticeRequest:
      type: object
      properties:
        currency:
          enum: [EUR, GBP, USD]
          type: string
          description: '* `EUR` - EUR

            * `GBP` - GBP

            * `USD` - USD'
          x-spec-enum-id: 9b3a5a872ad0ed07
        bank: {type: string, minLength: 1, description: The new bank's code or BIC., maxLength: 12}
        account: {type: string, minLength: 1}
        received_on: {type: string, format: date, description: For staff who enter a letter.}
      required: [account, bank, currency]
    Supplement:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        title: {type: string, maxLength: 60}
        text: {type: string, maxLength: 2000}
        published_at: {type: string, format: date-time}
      required: [published_at, text, title]
    Supposition:
      type: object
      properties:
        scenario: {type: string}
        cascades:
          type: array
          items: {$ref: '#/components/schemas/Cascade'}
          description: One for each member, in the order given.
        together: {$ref: '#/components/schemas/Cascade'}
      required: [cascades, scenario, together]
    Suspension:
      type: object
      properties:
        valid_from: {type: string, format: date}
        valid_to: {type: string, format: date, nullable: true}
        products: {type: string}
        ground: {type: string}
      required: [ground, products, valid_from, valid_to]
    SwapFixing:
      type: object
      properties:
        series: {type: string}
        day: {type: string, format: date}
      required: [day, series]
    SwapLevel:
      type: object
      properties:
        series: {type: string}
        day: {type: string, format: date}
        level: {type: string, format: decimal}
        stands_in: {type: boolean, description: 'The day''s own was not out, so this is an earlier one.'}
      required: [day, level, series, stands_in]
    SwapLines:
      type: object
      properties:
        lines:
          type: array
          items: {$ref: '#/components/schemas/LineUse'}
        totals:
          type: array
          items: {$ref: '#/components/schemas/LineTotal'}
      required: [lines, totals]
    SwapPayment:
      type: object
      properties:
        day: {type: string, format: date}
        kind: {type: string, description: 'exchange, fee, coupon, mtm-amount, delay-interest, correction, price'}
        currency: {type: string}
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true, description: Positive
            where the member receives.}
        certainty:
          enum: [instructed, known, forecast]
          type: string
          description: '* `instructed` - instructed

            * `known` - known

            * `forecast` - forecast'
          x-spec-enum-id: f40c79893d577c84
        present_value: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true, description: In
            the currency of the value. Null once due.}
        periods:
          type: array
          items: {$ref: '#/components/schemas/SwapPeriod'}
        fixings:
          type: array
          items: {$ref: '#/components/schemas/SwapLevel'}
        next_fixing:
          allOf:
          - {$ref: '#/components/schemas/SwapFixing'}
          nullable: true
      required: [amount, certainty, currency, day, fixings, kind, next_fixing, periods, present_value]
    SwapPayments:
      type: object
      properties:
        snapshot: {type: integer}
        illustrative: {type: boolean}
        payments:
          type: array
          items: {$ref: '#/components/schemas/SwapPayment'}
        missing: {type: string, description: 'Why figures are null, if market data is lacking.'}
      required: [illustrative, missing, payments, snapshot]
    SwapPeriod:
      type: object
      properties:
        start: {type: string, format: date}
        end: {type: string, format: date}
        year_fraction: {type: string, format: decimal, nullable: true}
        notional: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true}
        rate_percent: {type: string, format: decimal, nullable: true, description: Before the spread.}
        spread_bp: {type: string, format: decimal, description: 'For an FRA, minus its agreed rate.'}
        is_fixed: {type: boolean, description: 'Whether the rate is agreed or published, not forecast.'}
        is_notional_fixed: {type: boolean}
      required: [end, is_fixed, is_notional_fixed, notional, rate_percent, spread_bp, start, year_fraction]
    SwapTransferRequest:
      type: object
      properties:
        ground:
          enum: [same-owner, affiliates, asset-purchase, merger, booking]
          type: string
          description: '* `same-owner` - The beneficial owner stays the same

            * `affiliates` - The entities before and after are affiliates

            * `asset-purchase` - An asset purchase

            * `merger` - An acquisition, a merger or a consolidation

            * `booking` - A wrong booking, or account management'
          x-spec-enum-id: 81f600af01911689
        to_member: {type: string, description: Another member's code., maxLength: 12}
        to_account: {type: string, description: Or another of your own accounts., maxLength: 40}
        priced: {type: boolean, default: true, description: The receiver pays the price of the day before.}
        additional_amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'Paid
            by the transferor, or if negative by the receiver.'}
        additional_currency: {type: string, description: Needed only if the swaps settle in several currencies.,
          maxLength: 3}
        notional: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'The part
            that is meant. Without it, the whole.'}
        transactions:
          type: array
          items: {type: integer, maximum: 9223372036854775807, minimum: 1, format: int64}
          maxItems: 20000
          minItems: 1
      required: [ground, transactions]
    SwapValue:
      type: object
      properties:
        snapshot: {type: integer}
        illustrative: {type: boolean}
        present_value: {$ref: '#/components/schemas/Money'}
        curves:
          type: array
          items: {$ref: '#/components/schemas/CurveSensitivity'}
          description: Gains if zero rates rise by a basis point.
        exchange_rate: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true, description: The
            gain if the base currency rises by 1 %.}
      required: [curves, exchange_rate, illustrative, present_value, snapshot]
    TerminationRequest:
      type: object
      properties:
        notional: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'The part
            that is meant. Without it, the whole.'}
    Terms:
      type: object
      properties:
        licences:
          type: array
          items: {$ref: '#/components/schemas/Licence'}
        suspensions:
          type: array
          items: {$ref: '#/components/schemas/Suspension'}
        accounts:
          type: array
          items: {$ref: '#/components/schemas/Nomination'}
        maximum_amounts:
          type: array
          items: {$ref: '#/components/schemas/Limit'}
        swap_lines:
          type: array
          items: {$ref: '#/components/schemas/Limit'}
      required: [accounts, licences, maximum_amounts, suspensions, swap_lines]
    Token:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        owner: {type: string}
        state:
          enum: [active, expired, revoked]
          type: string
          description: '* `active` - active

            * `expired` - expired

            * `revoked` - revoked'
          x-spec-enum-id: 4b9a94689f27aefb
        name: {type: string, maxLength: 60}
        rights:
          type: array
          items: {type: string, maxLength: 30}
        issued_at: {type: string, format: date-time, readOnly: true}
        expires_at: {type: string, format: date-time}
        revoked_at: {type: string, format: date-time, nullable: true}
      required: [expires_at, id, issued_at, name, owner, rights, state]
    Trade:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        reasons:
          type: array
          items: {$ref: '#/components/schemas/Reason'}
          readOnly: true
        buyer: {type: string, nullable: true}
        seller: {type: string, nullable: true}
        trade_id: {type: string, maxLength: 100}
        trade_date: {type: string, format: date}
        reference: {type: string}
        buyer_name: {type: string}
        seller_name: {type: string}
        base_currency: {type: string, maxLength: 3}
        base_amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true}
        counter_currency: {type: string, maxLength: 3}
        counter_amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true}
        value_date: {type: string, format: date, nullable: true}
        far_value_date: {type: string, format: date, nullable: true}
        product:
          enum: [fx-spot, fx-forward, fx-swap, xccy, irs, basis, ois, fra, zcis, other]
          type: string
          description: '* `fx-spot` - FX spot

            * `fx-forward` - FX forward

            * `fx-swap` - FX swap

            * `xccy` - Cross-currency swap

            * `irs` - Interest rate swap

            * `basis` - Basis swap

            * `ois` - Overnight index swap

            * `fra` - Forward rate agreement

            * `zcis` - Inflation swap

            * `other` - Other'
          x-spec-enum-id: f85443144d93e6cc
        status:
          enum: [queued, novated, rejected]
          type: string
          description: '* `queued` - Queued

            * `novated` - Novated

            * `rejected` - Rejected'
          x-spec-enum-id: ae63c35d9ae4c166
        decided_at: {type: string, format: date-time, nullable: true}
        submission: {type: integer}
      required: [buyer, id, product, reasons, seller, submission, trade_date, trade_id]
    TradeDecision:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        trade_id: {type: string, maxLength: 100}
        submission: {type: integer}
        product:
          enum: [fx-spot, fx-forward, fx-swap, xccy, irs, basis, ois, fra, zcis, other]
          type: string
          description: '* `fx-spot` - FX spot

            * `fx-forward` - FX forward

            * `fx-swap` - FX swap

            * `xccy` - Cross-currency swap

            * `irs` - Interest rate swap

            * `basis` - Basis swap

            * `ois` - Overnight index swap

            * `fra` - Forward rate agreement

            * `zcis` - Inflation swap

            * `other` - Other'
          x-spec-enum-id: f85443144d93e6cc
        status:
          enum: [queued, novated, rejected]
          type: string
          description: '* `queued` - Queued

            * `novated` - Novated

            * `rejected` - Rejected'
          x-spec-enum-id: ae63c35d9ae4c166
        decided_at: {type: string, format: date-time, nullable: true}
        reasons:
          type: array
          items: {$ref: '#/components/schemas/Reason'}
          readOnly: true
      required: [id, product, reasons, submission, trade_id]
    TradeDetail:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        reasons:
          type: array
          items: {$ref: '#/components/schemas/Reason'}
          readOnly: true
        buyer: {type: string, nullable: true}
        seller: {type: string, nullable: true}
        record:
          type: object
          additionalProperties: {}
          description: As it came in. Only the house's staff see the parties' accounts and credit limit tokens.
          readOnly: true
        transactions:
          type: array
          items: {$ref: '#/components/schemas/Transaction'}
          readOnly: true
        trade_id: {type: string, maxLength: 100}
        trade_date: {type: string, format: date}
        reference: {type: string}
        buyer_name: {type: string}
        seller_name: {type: string}
        base_currency: {type: string, maxLength: 3}
        base_amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true}
        counter_currency: {type: string, maxLength: 3}
        counter_amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true}
        value_date: {type: string, format: date, nullable: true}
        far_value_date: {type: string, format: date, nullable: true}
        product:
          enum: [fx-spot, fx-forward, fx-swap, xccy, irs, basis, ois, fra, zcis, other]
          type: string
          description: '* `fx-spot` - FX spot

            * `fx-forward` - FX forward

            * `fx-swap` - FX swap

            * `xccy` - Cross-currency swap

            * `irs` - Interest rate swap

            * `basis` - Basis swap

            * `ois` - Overnight index swap

            * `fra` - Forward rate agreement

            * `zcis` - Inflation swap

            * `other` - Other'
          x-spec-enum-id: f85443144d93e6cc
        status:
          enum: [queued, novated, rejected]
          type: string
          description: '* `queued` - Queued

            * `novated` - Novated

            * `rejected` - Rejected'
          x-spec-enum-id: ae63c35d9ae4c166
        decided_at: {type: string, format: date-time, nullable: true}
        submission: {type: integer}
      required: [buyer, id, product, reasons, record, seller, submission, trade_date, trade_id, transactions]
    TradePart:
      type: object
      properties:
        trade: {type: integer, nullable: true}
        trade_id: {type: string, nullable: true}
        side: {type: string}
        amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$'}
      required: [amount, side, trade, trade_id]
    TradeRequest:
      type: object
      properties:
        buyer: {type: string, nullable: true, minLength: 1}
        seller: {type: string, nullable: true, minLength: 1}
        trade_id: {type: string, minLength: 1, maxLength: 100}
        trade_date: {type: string, format: date}
        reference: {type: string}
        buyer_name: {type: string}
        seller_name: {type: string}
        base_currency: {type: string, maxLength: 3}
        base_amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true}
        counter_currency: {type: string, maxLength: 3}
        counter_amount: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', nullable: true}
        value_date: {type: string, format: date, nullable: true}
        far_value_date: {type: string, format: date, nullable: true}
        product:
          enum: [fx-spot, fx-forward, fx-swap, xccy, irs, basis, ois, fra, zcis, other]
          type: string
          description: '* `fx-spot` - FX spot

            * `fx-forward` - FX forward

            * `fx-swap` - FX swap

            * `xccy` - Cross-currency swap

            * `irs` - Interest rate swap

            * `basis` - Basis swap

            * `ois` - Overnight index swap

            * `fra` - Forward rate agreement

            * `zcis` - Inflation swap

            * `other` - Other'
          x-spec-enum-id: f85443144d93e6cc
        status:
          enum: [queued, novated, rejected]
          type: string
          description: '* `queued` - Queued

            * `novated` - Novated

            * `rejected` - Rejected'
          x-spec-enum-id: ae63c35d9ae4c166
        decided_at: {type: string, format: date-time, nullable: true}
        submission: {type: integer}
      required: [buyer, product, seller, submission, trade_date, trade_id]
    Transaction:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        member: {type: string}
        account: {type: string}
        pool: {type: string}
        flows:
          type: array
          items: {$ref: '#/components/schemas/CashFlow'}
          description: Positive where the member receives.
        pair:
          enum: [EURUSD, GBPUSD, '']
          type: string
          x-spec-enum-id: 7186b2c31d94c20c
          description: 'A rate swap has none.


            * `EURUSD` - EUR/USD

            * `GBPUSD` - GBP/USD'
        currency: {type: string, description: Of its variation margin., maxLength: 3}
        side:
          enum: [buy, sell]
          type: string
          description: '* `buy` - Buy

            * `sell` - Sell'
          x-spec-enum-id: 920814eb0ee9f573
        group:
          enum: [currency, interest-rate]
          type: string
          description: '* `currency` - currency products

            * `interest-rate` - rate swaps'
          x-spec-enum-id: 1b95165664d38bca
          title: Liquidation group
        settled_to_market: {type: boolean}
        novated_on: {type: string, format: date}
        maturity: {type: string, format: date}
        ended_on: {type: string, format: date, nullable: true}
      required: [account, currency, flows, group, id, maturity, member, novated_on, pool, side]
    TransactionAccount:
      type: object
      properties:
        member: {type: string, readOnly: true, nullable: true}
        pool: {type: string, readOnly: true, nullable: true}
        agreement: {type: integer, description: Sub pools share it.}
        kind:
          enum: [own, omnibus, individual, fcm-client, fcm-client-excess]
          type: string
          description: '* `own` - Own

            * `omnibus` - Omnibus

            * `individual` - Individually segregated

            * `fcm-client` - FCM client without excess

            * `fcm-client-excess` - FCM client with excess'
          x-spec-enum-id: 5cbcf3e6fdd522af
        client_name: {type: string}
        client_lei: {type: string}
        code: {type: string, maxLength: 40}
        client_identifier: {type: string, description: The member's own name for the client or book., maxLength: 40}
        closed_on: {type: string, format: date, nullable: true}
      required: [agreement, client_lei, client_name, code, kind, member, pool]
    TransferRequest:
      type: object
      properties:
        asset_out: {type: string, minLength: 1, description: 'A currency''s code, or an ISIN.'}
        quantity_out: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'Cash,
            or a nominal amount.'}
        target: {type: string, minLength: 1, description: The code of another of the member's pools., maxLength: 40}
      required: [asset_out, quantity_out, target]
    Trial:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        id: {type: integer, readOnly: true}
        round: {type: integer, readOnly: true, nullable: true}
        member: {type: string, readOnly: true, nullable: true}
        bank: {type: string, readOnly: true, nullable: true}
        result:
          enum: [awaited, passed, failed, absent, excused]
          type: string
          description: '* `awaited` - Awaited

            * `passed` - Passed

            * `failed` - Failed

            * `absent` - Absent

            * `excused` - Excused'
          x-spec-enum-id: 6509874eb5293b71
        note: {type: string, default: '', maxLength: 2000}
        recorded_at: {type: string, format: date-time, readOnly: true, nullable: true}
      required: [bank, id, member, recorded_at, result, round]
    TrialRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        result:
          enum: [awaited, passed, failed, absent, excused]
          type: string
          description: '* `awaited` - Awaited

            * `passed` - Passed

            * `failed` - Failed

            * `absent` - Absent

            * `excused` - Excused'
          x-spec-enum-id: 6509874eb5293b71
        note: {type: string, default: '', maxLength: 2000}
      required: [result]
    UploadChoice:
      type: object
      properties:
        line: {type: integer, nullable: true}
        field: {type: string, nullable: true}
        message: {type: string}
        value: {type: string}
        option: {type: string, description: '`date_order`, `decimal_mark` or `code_page`.'}
        meanings:
          type: object
          additionalProperties: {type: string}
          description: The value under each choice.
      required: [field, line, meanings, message, option, value]
    UploadChoiceRequest:
      type: object
      properties:
        line: {type: integer, nullable: true}
        field: {type: string, nullable: true, minLength: 1}
        message: {type: string, minLength: 1}
        value: {type: string, minLength: 1}
        option: {type: string, minLength: 1, description: '`date_order`, `decimal_mark` or `code_page`.'}
        meanings:
          type: object
          additionalProperties: {type: string, minLength: 1}
          description: The value under each choice.
      required: [field, line, meanings, message, option, value]
    UploadPreview:
      type: object
      properties:
        facts:
          type: array
          items: {$ref: '#/components/schemas/PreviewFact'}
        columns:
          type: array
          items: {$ref: '#/components/schemas/PreviewColumn'}
        rows:
          type: array
          items:
            type: array
            items: {type: string}
        count: {type: integer, description: Of all rows. Only the first are listed.}
        warnings:
          type: array
          items: {type: string}
      required: [columns, count, facts, rows, warnings]
    UploadPreviewRequest:
      type: object
      properties:
        facts:
          type: array
          items: {$ref: '#/components/schemas/PreviewFactRequest'}
        columns:
          type: array
          items: {$ref: '#/components/schemas/PreviewColumnRequest'}
        rows:
          type: array
          items:
            type: array
            items: {type: string, minLength: 1}
        count: {type: integer, description: Of all rows. Only the first are listed.}
        warnings:
          type: array
          items: {type: string, minLength: 1}
      required: [columns, count, facts, rows, warnings]
    UploadRun:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        kind: {type: string, maxLength: 40}
        name: {type: string, maxLength: 200}
        sent_at: {type: string, format: date-time}
        status:
          enum: [reading, ambiguous, ready, loading, loaded, refused, discarded]
          type: string
          description: '* `reading` - Reading

            * `ambiguous` - Needs a choice

            * `ready` - Ready to load

            * `loading` - Loading

            * `loaded` - Loaded

            * `refused` - Refused

            * `discarded` - Discarded'
          x-spec-enum-id: ce9f2887fb5bc44c
        progress:
          allOf:
          - {$ref: '#/components/schemas/Progress'}
          nullable: true
          readOnly: true
        preview:
          allOf:
          - {$ref: '#/components/schemas/UploadPreview'}
          nullable: true
        choice:
          allOf:
          - {$ref: '#/components/schemas/UploadChoice'}
          nullable: true
        faults:
          type: array
          items: {$ref: '#/components/schemas/RowFault'}
        message: {type: string}
      required: [choice, faults, id, kind, name, preview, progress, sent_at]
    UploadRunRequest:
      type: object
      properties:
        kind: {type: string, minLength: 1, maxLength: 40}
        name: {type: string, minLength: 1, maxLength: 200}
        sent_at: {type: string, format: date-time}
        status:
          enum: [reading, ambiguous, ready, loading, loaded, refused, discarded]
          type: string
          description: '* `reading` - Reading

            * `ambiguous` - Needs a choice

            * `ready` - Ready to load

            * `loading` - Loading

            * `loaded` - Loaded

            * `refused` - Refused

            * `discarded` - Discarded'
          x-spec-enum-id: ce9f2887fb5bc44c
        preview:
          allOf:
          - {$ref: '#/components/schemas/UploadPreviewRequest'}
          nullable: true
        choice:
          allOf:
          - {$ref: '#/components/schemas/UploadChoiceRequest'}
          nullable: true
        faults:
          type: array
          items: {$ref: '#/components/schemas/RowFaultRequest'}
        message: {type: string}
      required: [choice, faults, kind, name, preview, sent_at]
    User:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        username: {type: string, pattern: '^[\w.@+-]+$', maxLength: 60}
        name: {type: string, maxLength: 120}
        email:
          oneOf:
          - {type: string, format: email, maxLength: 254}
          - {type: string, maxLength: 0}
        member: {type: string, nullable: true}
        roles:
          type: array
          items:
            enum: [operator, approver, risk, licence-administrator, auditor, member-user, member-administrator,
              trade-source, bank, custodian]
            type: string
            description: '* `operator` - Operator

              * `approver` - Approver

              * `risk` - Risk manager

              * `licence-administrator` - Licence administrator

              * `auditor` - Auditor

              * `member-user` - Member user

              * `member-administrator` - Member administrator

              * `trade-source` - Trade source

              * `bank` - Bank gateway

              * `custodian` - Custodian'
            x-spec-enum-id: 4391c5a5b30c7ffe
        state:
          enum: [invited, active, deactivated]
          type: string
          description: '* `invited` - invited

            * `active` - active

            * `deactivated` - deactivated'
          x-spec-enum-id: 8f734967453c1de5
        last_login: {type: string, format: date-time, nullable: true}
      required: [id, member, name, state, username]
    Verdict:
      type: object
      properties:
        trade_id: {type: string}
        product: {type: string}
        passes: {type: boolean, readOnly: true}
        reasons:
          type: array
          items: {$ref: '#/components/schemas/Reason'}
      required: [passes, product, reasons, trade_id]
    Volunteer:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        committee: {type: integer}
        member: {type: string, readOnly: true, nullable: true}
        at_second_call: {type: boolean}
        offered_at: {type: string, format: date-time}
      required: [at_second_call, committee, member, offered_at]
    Vote:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        voter: {type: string, readOnly: true}
        choice:
          enum: [for, against, abstain]
          type: string
          description: '* `for` - For

            * `against` - Against

            * `abstain` - Abstain'
          x-spec-enum-id: 0c6803ffdc50ab7b
        casting: {type: boolean, readOnly: true}
      required: [casting, choice, voter]
    VoteRequest:
      type: object
      description: Its writable fields are the arguments of the service that makes the record.
      properties:
        choice:
          enum: [for, against, abstain]
          type: string
          description: '* `for` - For

            * `against` - Against

            * `abstain` - Abstain'
          x-spec-enum-id: 0c6803ffdc50ab7b
      required: [choice]
    WhatIf:
      type: object
      properties:
        snapshot: {$ref: '#/components/schemas/Basis'}
        novation_is_open: {type: boolean}
        trades:
          type: array
          items: {$ref: '#/components/schemas/Verdict'}
        known_ids:
          type: array
          items: {type: string}
          description: The house has these already. Here they count as new.
        covers:
          type: array
          items: {$ref: '#/components/schemas/CoverEffect'}
        payments:
          type: array
          items: {$ref: '#/components/schemas/PaymentEffect'}
          description: The USD and GBP payments that would change.
      required: [covers, known_ids, novation_is_open, payments, snapshot, trades]
    WholeCompression:
      type: object
      properties:
        id: {type: integer, description: Also the id of its event.}
        provider: {type: string, maxLength: 80}
        stage: {type: string, readOnly: true, description: 'nominating, locked, accepting, pending, effective, ended'}
        nominate_by: {type: string, format: date-time}
        accept_by: {type: string, format: date-time}
        proposal_at: {type: string, format: date-time, nullable: true, description: When the provider's proposal
            was loaded.}
        locked:
          type: object
          additionalProperties: {type: integer}
          readOnly: true
          description: The number of locked swaps, by member.
        proposal:
          type: array
          items: {$ref: '#/components/schemas/CompressionOutcome'}
          readOnly: true
      required: [accept_by, id, locked, nominate_by, proposal, provider, stage]
    WholeEvent:
      type: object
      properties:
        id: {type: integer, readOnly: true}
        details:
          allOf:
          - {$ref: '#/components/schemas/EventOverview'}
          readOnly: true
        kind: {type: string, maxLength: 40}
        title: {type: string, maxLength: 80}
        status:
          enum: [proposed, pending, accepted, effective, refused, cancelled, lapsed]
          type: string
          description: '* `proposed` - Awaiting consent

            * `pending` - Pending for margin

            * `accepted` - Accepted

            * `effective` - Effective

            * `refused` - Refused

            * `cancelled` - Cancelled

            * `lapsed` - Lapsed'
          x-spec-enum-id: 0c3c5525dad5efbf
        proposed_at: {type: string, format: date-time}
        awaits_house: {type: boolean}
        house_consented_at: {type: string, format: date-time, nullable: true}
        expires_at: {type: string, format: date-time, nullable: true, description: 'It lapses then, unless all have
            consented.'}
        day: {type: string, format: date, nullable: true, description: The business day on which it takes effect.}
        closed_at: {type: string, format: date-time, nullable: true}
        reported_on: {type: string, format: date, nullable: true, description: The day of the summary that has it.}
        note: {type: string, description: 'Why it came to nothing, in words for every party.'}
      required: [details, id, kind, proposed_at, title]
    Why:
      type: object
      properties:
        title: {type: string}
        amount: {$ref: '#/components/schemas/Money'}
        formula: {type: string}
        inputs:
          type: array
          items: {$ref: '#/components/schemas/Input'}
        unexplained:
          allOf:
          - {$ref: '#/components/schemas/Money'}
          description: By how much the terms of a sum miss the amount.
        clause: {type: string}
        snapshot: {type: integer, nullable: true}
      required: [amount, clause, formula, inputs, snapshot, title, unexplained]
    WithdrawalRequest:
      type: object
      properties:
        asset_out: {type: string, minLength: 1, description: 'A currency''s code, or an ISIN.'}
        quantity_out: {type: string, format: decimal, pattern: '^-?\d{0,20}(?:\.\d{0,2})?$', description: 'Cash,
            or a nominal amount.'}
      required: [asset_out, quantity_out]
  securitySchemes:
    cookieAuth: {type: apiKey, in: cookie, name: sessionid}
    token: {type: http, scheme: bearer}
