/** The stem map, its marks and its plot. Internal. */
package org.stemmap.stand;
