/** Summary functions, edge corrections and indices. Internal. */
package org.stemmap.statistics;
