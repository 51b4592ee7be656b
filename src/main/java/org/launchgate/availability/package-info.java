/** Whether a name can be had: reserved names, variants, names that await a decision, and the checks that tell. */
@NullMarked
package org.launchgate.availability;

import org.jspecify.annotations.NullMarked;
