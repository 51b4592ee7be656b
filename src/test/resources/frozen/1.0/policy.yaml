- route:
    id: policy
    from:
      uri: direct:policy
      steps:
        - filter:
            simple: >-
              ${header.EppRegistrar} == 'alpha' && ${header.EppCommand} == 'create' && ${header.EppObject} == 'domain'
              && ${header.EppName} == 'barred.rush' && ${header.EppDialect} == 'launch'
            steps:
              - to: "epp:refuse?code=2308&reason=Not for you"
        - to: epp:pass
