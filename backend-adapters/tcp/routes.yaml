# RFC 5734: frames over TCP, with TLS unless backend.tls is none.

- route:
    id: tcp
    from:
      uri: direct:adapter
      steps:
        - to: epp:tcp
