/** Trademark validators: signed marks, claims notices, their lists and feeds, and the TMDB's LORDN interface. */
@NullMarked
package org.launchgate.tmch;

import org.jspecify.annotations.NullMarked;
