/** What every door hands to a question and gets back: fields, a request and a response. */
@NullMarked
package dev.kleene.app.request;

import org.jspecify.annotations.NullMarked;
