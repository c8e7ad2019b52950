/** Maps, curves and panels, described once and drawn to pixels, SVG and PDF. Internal. */
package org.stemmap.figure;
