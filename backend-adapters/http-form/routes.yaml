# Each frame is posted as a form, to a path that names its command, as Apache's mod_epp does it.

- route:
    id: http-form
    from:
      uri: direct:adapter
      steps:
        - to: epp:describe-peer
        - setHeader: {name: Http.Cookie, simple: "session=${header.EppRandom}"}   # the session keeps its first
        - setHeader: {name: Http.SSL-CLIENT-CERT, header: EppClientPem}
        - setHeader: {name: Http.SSL-CLIENT-S-DN-CN, header: EppClientName}
        - setHeader: {name: Http.X-Forwarded-For, header: EppClientAddress}
        - choice:
            when:
              - simple: "${header.EppRegistryCommand} == 'hello'"
                steps:
                  - setHeader: {name: EppHttpPath, constant: /session/hello}
                  - setBody: {constant: ""}   # with no body, the request is a GET
              - simple: "${header.EppRegistryCommand} in 'login,logout'"
                steps:
                  - setHeader: {name: EppHttpPath, simple: "/session/${header.EppRegistryCommand}"}
                  - to: epp:form
            otherwise:
              steps:
                - setHeader: {name: EppHttpPath, simple: "/command/${header.EppRegistryCommand}"}
                - to: epp:form
        - to: epp:http
