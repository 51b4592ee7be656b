/** Reports sunrise and claims registrations to the Trademark Clearinghouse (RFC 9361). */
@NullMarked
package org.launchgate.lordn;

import org.jspecify.annotations.NullMarked;
