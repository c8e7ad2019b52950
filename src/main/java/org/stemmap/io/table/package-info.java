/** Cells from text and workbooks, and tables back to them. Internal. */
package org.stemmap.io.table;
