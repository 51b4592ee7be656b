/** EPP as RFC 5730 to 5733 define it: commands, responses, result codes and the catalogue of refusals. */
@NullMarked
package org.launchgate.epp;

import org.jspecify.annotations.NullMarked;
