/** From a table to a stem map, and what looks wrong in it. Internal. */
package org.stemmap.io.field;
