/** The running whole: generations and their reload, the listener, and the work that goes on in the background. */
@NullMarked
package org.launchgate.gateway;

import org.jspecify.annotations.NullMarked;
