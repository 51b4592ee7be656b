# The forms that launchgate.yaml cannot hold as well.
listen: {tls: none}
admin: {token: "${env:TOKEN}"}
store: {url: "jdbc:sqlite:launchgate.db", key: "${file:secret}"}
backend: {adapter: http-xml, url: "https://epp.example/epp", tls: {ca: server.pem}, keepAlive: PT45S}
