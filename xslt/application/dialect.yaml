# AusRegistry's domain applications. Off unless `dialects` lists it.
namespace: urn:ar:params:xml:ns:application-1.0
schema: application-1.0.xsd
role: launch
