<?xml version="1.0" encoding="UTF-8"?>
<!-- Letters, digits and the hyphen. e and é are allocatable variants; o and ö block each other. -->
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <data>
    <char cp="002D"/>
    <range first-cp="0030" last-cp="0039"/>
    <range first-cp="0061" last-cp="0064"/>
    <range first-cp="0066" last-cp="006E"/>
    <range first-cp="0070" last-cp="007A"/>
    <char cp="0065"><var cp="00E9" type="allocatable"/></char>
    <char cp="00E9"><var cp="0065" type="allocatable"/></char>
    <char cp="006F"><var cp="00F6" type="blocked"/></char>
    <char cp="00F6"><var cp="006F" type="blocked"/></char>
  </data>
</lgr>
