/** The operator's side: the admin API, health and metrics, the audit trail, and the import of existing names. */
@NullMarked
package org.launchgate.admin;

import org.jspecify.annotations.NullMarked;
