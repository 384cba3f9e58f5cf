tickets:
  stage: production
  log-level: warn
  features: [waiting-room, seat-maps]
  labels: team=box-office,tier=1
  http:
    public-url: https://tickets.example.org
    max-body: 4MiB
    allowed-origins:
      - https://www.example.org
      - https://partners.example.org
  db:
    url: jdbc:postgresql://db.example.org:5432/tickets
    user: tickets
    max-connections: 40
  replicas:
    - address: replica-a.example.org:5432
      weight: 3
    - address: replica-b.example.org:5432
  markets:
    norway:
      currency: NOK
      locale: nb-NO
      zone: Europe/Oslo
    new-zealand:
      currency: NZD
      locale: en-NZ
      zone: Pacific/Auckland
      sales-open: "12:00"
  storage:
    type: s3
    bucket: issued-tickets
