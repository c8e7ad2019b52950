/** Stem maps on images: their storage, overlays, charts, reports and the stem tool. Internal. */
package org.stemmap.imagej;
