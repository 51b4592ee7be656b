/** Operators' CSV files: reading them as people save them, the lists made from them, and safe export. */
@NullMarked
package org.launchgate.tables;

import org.jspecify.annotations.NullMarked;
