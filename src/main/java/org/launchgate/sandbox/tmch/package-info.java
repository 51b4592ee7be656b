/** A stand-in for the Trademark Clearinghouse: a CA, a validator that issues signed marks, and a TMDB. */
@NullMarked
package org.launchgate.sandbox.tmch;

import org.jspecify.annotations.NullMarked;
