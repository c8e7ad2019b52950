/** Many plots: finding them in a folder or a file, and analysing each. Internal. */
package org.stemmap.batch;
