/** One poll queue for each registrar, made of the gateway's messages and then the registry's. */
@NullMarked
package org.launchgate.poll;

import org.jspecify.annotations.NullMarked;
