/** Cell grids that find close pairs and nearest stems. Internal. */
package org.stemmap.neighbors;
