/** A stem map on an image: its storage, its overlay, the tool, and the windows of results. Internal. */
package org.stemmap.imagej;
