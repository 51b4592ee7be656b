# RFC 3915, and its draft.
namespace: urn:ietf:params:xml:ns:rgp-1.0
schema: rgp-1.0.xsd
role: grace
