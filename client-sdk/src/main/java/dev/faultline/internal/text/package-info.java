/** Tests of characters and short strings. Not part of the API. */
@NullMarked
package dev.faultline.internal.text;

import org.jspecify.annotations.NullMarked;
