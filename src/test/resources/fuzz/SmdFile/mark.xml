<?xml version="1.0" encoding="UTF-8"?>
<smd:signedMark xmlns:smd="urn:ietf:params:xml:ns:signedMark-1.0" id="_05d5c2bf-2f16-41f9-b620-507d0ee4160f"><smd:id>1-65535</smd:id><smd:issuerInfo issuerID="65535"><smd:org>Launchgate test validator</smd:org><smd:email>validator@clearinghouse.example</smd:email></smd:issuerInfo><smd:notBefore>2026-01-01T00:00:00Z</smd:notBefore><smd:notAfter>2047-01-01T00:00:00Z</smd:notAfter><mark:mark xmlns:mark="urn:ietf:params:xml:ns:mark-1.0"><mark:trademark><mark:id>1-65535</mark:id><mark:markName>Fish</mark:markName><mark:holder entitlement="owner"><mark:org>Fish Ltd</mark:org><mark:addr><mark:street>1 Example Street</mark:street><mark:city>Exampleton</mark:city><mark:cc>GB</mark:cc></mark:addr></mark:holder><mark:jurisdiction>GB</mark:jurisdiction><mark:class>35</mark:class><mark:label>fish</mark:label><mark:goodsAndServices>Goods and services for testing</mark:goodsAndServices><mark:regNum>TM-1-65535</mark:regNum><mark:regDate>2026-01-01T00:00:00Z</mark:regDate></mark:trademark></mark:mark><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#">
<ds:SignedInfo>
<ds:CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"></ds:CanonicalizationMethod>
<ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></ds:SignatureMethod>
<ds:Reference URI="#_05d5c2bf-2f16-41f9-b620-507d0ee4160f">
<ds:Transforms>
<ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"></ds:Transform>
<ds:Transform Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"></ds:Transform>
</ds:Transforms>
<ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></ds:DigestMethod>
<ds:DigestValue>EOYA3PjYsUMFzMIkjQNIeAPzLj4GCeoHno0IA5S086I=</ds:DigestValue>
</ds:Reference>
<ds:Reference URI="#_99a61e1a-ad2f-45ca-ad8f-632e10392f58">
<ds:Transforms>
<ds:Transform Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"></ds:Transform>
</ds:Transforms>
<ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></ds:DigestMethod>
<ds:DigestValue>8uaJorIwfJbOgMfACrRjvlDdL1AInaaB6bVKhseBIYg=</ds:DigestValue>
</ds:Reference>
</ds:SignedInfo>
<ds:SignatureValue>
njp19K2J1KTfE87p4EqHG08Dp/OBVAVMxqIqY49uwy6DdSWjT7yCGVgOmeYTbDn3qwcTjV+oh/i2&#xD;
5R/gsJIjZ/y0TVFyTwSsBwKnYQZCUDkFkE88RpPaWVd4piVopu59xR6bsrMVqR8wj3ISUHierWTi&#xD;
ObIfma/1nBJHsk6bj6sbuj0sheVm+hyZcTmR8GhKFAdAm8Pf2StkBVq8EW7qG770EFsqa3N3URHQ&#xD;
es9oI2ZuzbA5rdbli1q94q/0pawj6tG6cTkWBBNWFQchfA/BJx6UJeUpwVp9Xec9kiVzNmT9fN1+&#xD;
wJGocrZn8vQCyQ664DLBQkRgllAOCk01IvMdtA==
</ds:SignatureValue>
<ds:KeyInfo Id="_99a61e1a-ad2f-45ca-ad8f-632e10392f58">
<ds:X509Data>
<ds:X509Certificate>
MIIDDjCCAfagAwIBAgIBAjANBgkqhkiG9w0BAQsFADA9MRswGQYDVQQKDBJMYXVuY2hnYXRlIHNh&#xD;
bmRib3gxHjAcBgNVBAMMFVRlc3QgQ2xlYXJpbmdob3VzZSBDQTAeFw0yNjAxMDEwMDAwMDBaFw00&#xD;
NzAxMDEwMDAwMDBaMDYxGzAZBgNVBAoMEkxhdW5jaGdhdGUgc2FuZGJveDEXMBUGA1UEAwwOVGVz&#xD;
dCBWYWxpZGF0b3IwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCs/w1EqmXKzgf5JW4R&#xD;
AA/5FGI6r+MoumLDtRoSCjNkkbLaS6bLD11wgGpbYOxCV60wiPqEMFfMl68O899yG8Cp3AeYYCnx&#xD;
wKWVSSop2wv3L1n34WM+p3I41ftLBLdv+S7EgwT7RyHtWr7s65BC1/swXOXaFY18mOBL3zgNUqDT&#xD;
WYj52Uzc7zIoIL9oCvgexcbaRwCqnCQ8b6V8GV+fk6PvidXkVX3syim1GI7JfmqvyAXGBCzATKPt&#xD;
6Ran8G9HBBheroBIB48cIdpwgc2I2Jv/chh2OGg2kZG9D7zfBRa9F9gnPg7Qxpees13UtarN5rrn&#xD;
IAYT012f+ZbXGZT0Plk7AgMBAAGjIDAeMAwGA1UdEwEB/wQCMAAwDgYDVR0PAQH/BAQDAgeAMA0G&#xD;
CSqGSIb3DQEBCwUAA4IBAQBXUzsdwWQv/+veMS34BHJlyzJXveeqvvNYvcF9K4TBKric4ro2eBKk&#xD;
6d/M0j/rty7hOvL39yiU1IvIPVhZXPCZzTcJ92H+06Rd6W6GZIyKwK7mTDU5+KaPcPlNUfemfGQL&#xD;
3pCT8x+SKTc3AH6htoXmzn8tOqLz/yDqCeqtEOR5zlt0hMqCmFJ5TRjJ98W8qCzPtz8e/4XAPEhq&#xD;
kU/HMkk9y8daYfStGHJ1h8Vx5HWZekM3+YV/5xJWNdAzoPHevEfQgYD+Y3t24bDwWgnAi3/p5pYe&#xD;
+sJFv4VUv1+q2+sfURBWFldioVvMcV54VQ7GXqWUJ8kXgNKPkiTWCBiIOqPs
</ds:X509Certificate>
</ds:X509Data>
</ds:KeyInfo>
</ds:Signature></smd:signedMark>