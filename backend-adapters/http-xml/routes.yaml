# Each bare frame is posted to backend.url; the registry's cookies are kept for each session.

- route:
    id: http-xml
    from:
      uri: direct:adapter
      steps:
        - to: epp:describe-peer
        - setHeader: {name: Http.Content-Type, constant: application/epp+xml}
        - setHeader: {name: Http.X-SSL-Certificate, header: EppClientDigest}
        - setHeader: {name: Http.X-Forwarded-For, header: EppClientAddress}
        - to: epp:http
