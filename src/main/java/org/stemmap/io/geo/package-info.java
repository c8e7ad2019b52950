/** Coordinate systems, rasters and layers. Internal. */
package org.stemmap.io.geo;
