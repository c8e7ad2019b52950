/**
 * Calibration and stem detectors, on imglib2 images. Pixel coordinates have (0, 0) at the top left corner. Internal.
 */
package org.stemmap.digitize;
