/** Requests and responses as JSON, and the batch door. */
@NullMarked
package dev.kleene.app.json;

import org.jspecify.annotations.NullMarked;
