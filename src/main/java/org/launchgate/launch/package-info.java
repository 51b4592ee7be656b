/** Launch phases: claims checks, the evidence for a name, registrations, and applications from create to allocation. */
@NullMarked
package org.launchgate.launch;

import org.jspecify.annotations.NullMarked;
