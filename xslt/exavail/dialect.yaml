# AusRegistry's extended availability check.
namespace: urn:ar:params:xml:ns:exAvail-1.0
schema: exAvail-1.0.xsd
role: availability
