/**
 * Linear patterns in place of slow ones: small edits are guessed, and those kept that are proved.
 */
@NullMarked
package dev.kleene.repair;

import org.jspecify.annotations.NullMarked;
