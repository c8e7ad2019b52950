/** Two censuses of one plot: which stems survived, died and came in, how they grew, and what a crew should check. */
package org.stemmap.census;
