/** Field tables, boundaries, georeferenced images and exports. Internal. */
package org.stemmap.io;
