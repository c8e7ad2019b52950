/** Files that the user named: read with their faults in plain words, and written whole or not at all. Internal. */
package org.stemmap.io;
