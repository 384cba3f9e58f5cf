# Five mistakes, which one bind reports together.
tickets:
  session-key: too-short
  http:
    public-url: http://tickets.example.org
    timeout: 15
  db:
    max-conections: 80
  mail:
    sender: tickets@example.org
