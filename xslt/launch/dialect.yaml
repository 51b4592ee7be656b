# RFC 8334, and its drafts.
namespace: urn:ietf:params:xml:ns:launch-1.0
schema: launch-1.0.xsd
role: launch
# Poll data for a session that declared no launch dialect goes in this one, inside <extValue>.
fallback: true
# Some clients declare these at login too.
companions:
  - urn:ietf:params:xml:ns:mark-1.0
  - urn:ietf:params:xml:ns:signedMark-1.0
