/** What the gateway owns, in SQLite or PostgreSQL: the rows as records, and one class of queries for each table. */
@NullMarked
package org.launchgate.store;

import org.jspecify.annotations.NullMarked;
