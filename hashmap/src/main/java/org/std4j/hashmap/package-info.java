/**
 * {@link org.std4j.hashmap.UnorderedMap} and {@link org.std4j.hashmap.UnorderedSet}: {@code
 * java.util} collections that are also ranges, and whose iterators survive inserts and growth.
 */
@NullMarked
package org.std4j.hashmap;

import org.jspecify.annotations.NullMarked;
