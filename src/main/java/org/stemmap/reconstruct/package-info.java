/** Stands that match a real one in who stands next to whom, with no model of it. Internal. */
package org.stemmap.reconstruct;
