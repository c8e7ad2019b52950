/** One class per growth model's format. Internal. */
package org.stemmap.io.growth;
