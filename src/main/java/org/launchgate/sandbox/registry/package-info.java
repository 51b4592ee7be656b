/** A small, strict, in-memory EPP registry with no launch phases and no grace periods, whose faults can be scripted. */
@NullMarked
package org.launchgate.sandbox.registry;

import org.jspecify.annotations.NullMarked;
