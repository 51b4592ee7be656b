# Knipp's Tango launchphase extension.
namespace: http://xmlns.tango-rs.net/epp/launchphase-1.0
schema: launchphase-1.0.xsd
role: launch
